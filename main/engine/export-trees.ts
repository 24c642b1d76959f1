import { fromBrackets } from '../../core/tree/brackets.ts';
import { readHeadTable } from '../../core/tree/head-table.ts';
import { tokensOf } from '../../core/tree/tree.ts';
import { writeConllu } from '../../core/treebank/conllu.ts';
import type { Written } from '../../core/treebank/entry.ts';
import type { CorpusItem, RunItem } from '../api/items.ts';
import type { TreeFormat } from '../api/treebanks.ts';
import { TREEBANK_WRITERS } from '../files/treebank-formats.ts';
import { showAmount } from '../output/numbers.ts';
import { eachSentenceOf, placesOf } from '../store/corpora.ts';
import { bestParsesOf } from '../store/runs.ts';
import type { Store } from '../store/store.ts';
import { lossesOf, sampling } from './export-losses.ts';
import { languageOf } from './language.ts';
import { fromStored, lacksTrees } from './references.ts';
import type { Watch } from './watch.ts';
import type { Workspace } from './workspace.ts';

/** What parsers print for a sentence without a tree, so that lines stay aligned. */
const NO_PARSE = '(())';

const LIST = new Intl.ListFormat('en-GB');

export interface TreeExport extends Pick<Watch, 'warn'> {
  readonly format: TreeFormat;
  /** In brackets, keeps on `#` lines what the trees cannot hold. */
  readonly comments?: boolean;
}

/** The best trees, with the IDs and documents of the corpus. A sentence without a tree gets a flat one. */
function* parsedSentences(store: Store, run: RunItem, warn: Watch['warn']): Generator<Written> {
  const places = run.corpus === null ? [] : placesOf(store, run.corpus);
  let failed = 0;
  for (const { id, text, tree, fallback } of bestParsesOf(store, run.id)) {
    const brackets = tree ?? fallback;
    const flat = { label: '', children: text.split(' ').map((word) => ({ label: 'X', children: [word] })) };
    if (!tree) failed++;
    yield {
      tree: brackets ? fromBrackets(brackets) : flat,
      name: places.at(id - 1)?.name ?? String(id),
      document: places.at(id - 1)?.document,
      comments: tree ? undefined : ['no parse'],
    };
  }
  if (failed > 0)
    warn?.({
      message: `wrote fragments or a flat tree for ${showAmount(failed, 'sentence')} without a parse`,
    });
}

function wordsOf({ tree }: Written): string {
  return `${tokensOf(tree)
    .map(({ word }) => word)
    .join(' ')}\n`;
}

/** What the user can do about losses in brackets. */
function adviceOn(lost: readonly string[], sample: readonly Written[]): string {
  const stillLost = lossesOf(sample, TREEBANK_WRITERS.commented);
  const kept = lost.filter((kind) => !stillLost.includes(kind));
  const withComments = 'export with comment lines (--comments)';
  if (kept.length === 0) return 'the formats export and tiger keep more';
  if (kept.length === lost.length) return `to keep them, ${withComments}`;
  return `to keep ${LIST.format(kept)}, ${withComments}; the formats export and tiger keep more`;
}

/** Sentences are written as they are read, and warnings may come with the last of them. */
export function exportTrees(
  workspace: Workspace,
  item: CorpusItem | RunItem,
  { format, comments, warn }: TreeExport,
): { extension: string; chunks: Iterable<string> } {
  const { store } = workspace;
  if (item.kind === 'run' && format === 'brackets' && !comments) {
    const chunks = bestParsesOf(store, item.id).map(
      ({ tree, fallback }) => `${tree ?? fallback ?? NO_PARSE}\n`,
    );
    return { extension: 'mrg', chunks };
  }
  const sentences: IteratorObject<Written> =
    item.kind === 'run'
      ? parsedSentences(store, item, format === 'text' ? undefined : warn)
      : eachSentenceOf(store, item).map(fromStored);
  if (format === 'text') return { extension: 'txt', chunks: sentences.map(wordsOf) };
  if (item.kind === 'corpus' && !item.hasTrees) throw lacksTrees({ item }, 'to write');
  if (format === 'conllu') {
    const { heads, headsFrom } = languageOf(workspace, { item });
    const table = readHeadTable(heads, headsFrom);
    warn?.({ message: `CoNLL-U keeps no phrases or empty elements, and its heads are by ${headsFrom}` });
    return { extension: 'conllu', chunks: writeConllu(sentences, table) };
  }
  const writer = TREEBANK_WRITERS[format === 'brackets' && comments ? 'commented' : format];
  const examine = (sample: readonly Written[]): void => {
    const lost = lossesOf(sample, writer);
    if (lost.length === 0) return;
    const advice = format === 'brackets' ? `: ${adviceOn(lost, sample)}` : '';
    warn?.({ message: `this format loses ${LIST.format(lost)}${advice}` });
  };
  return { extension: writer.extension, chunks: writer.write(sampling(sentences, examine)) };
}
