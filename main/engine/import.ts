import { InputError, type Problem } from '../../core/errors.ts';
import type { Source } from '../api/api.ts';
import type { CorpusItem, GrammarItem } from '../api/items.ts';
import type { Decoding } from '../files/decode.ts';
import { grammarIn } from '../files/grammar-files.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import { findSample, testSentencesOf } from '../files/samples.ts';
import { type InputFile, listFiles } from '../files/sources.ts';
import { readTreebank } from '../files/treebank-files.ts';
import { addSentence, addSkipped, publishCorpus } from '../store/corpora.ts';
import { Draft } from '../store/draft.ts';
import { saveTestSentences } from '../store/grammars.ts';
import { freeName } from '../store/items.ts';
import { CorpusCounter } from './corpus-counter.ts';
import { toStored } from './corpus-writer.ts';
import { storeGrammar } from './train.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Named, Workspace } from './workspace.ts';
import { storeWritten, type WrittenRequest } from './written.ts';

export interface ImportRequest extends Named, Pick<WrittenRequest, 'testSentences' | 'keepErrors'> {
  readonly sources: readonly Source[];
  /** Kept with a corpus: its licence and credit. */
  readonly note?: string;
}

function describe(sources: readonly Source[]): string {
  if (sources.length !== 1) return 'these files';
  const [source] = sources;
  return 'name' in source ? source.name : 'path' in source ? source.path : source.sample;
}

async function importTreebank(
  workspace: Workspace,
  { name, sources, encoding, from, note }: ImportRequest,
  files: readonly InputFile[],
  watch: Watch,
): Promise<CorpusItem> {
  const notes = sources.flatMap((source) =>
    'sample' in source ? findSample(source.sample).description : [],
  );
  const counter = new CorpusCounter();
  const places = new Map(files.map(({ file }, index) => [file, index]));
  const draft = new Draft(workspace.store, 'corpus', name);
  let skipped = 0;
  const skip = (problem: Problem): void => {
    addSkipped(draft, ++skipped, problem);
    watch.warn?.(problem);
  };
  try {
    const entries = readTreebank(describe(sources), files, { encoding, from, warn: watch.warn, skip });
    await inTurns(entries, watch, (entry, index) => {
      const { tree, file, document } = entry;
      const { words, labels } = counter.add(tree, document);
      const [id, length, text] = [index + 1, words.length, words.join(' ')];
      addSentence(draft, { ...toStored(entry), id, length, text, labels });
      if (files.length > 1) watch.progress?.(places.get(file) ?? 0, files.length);
      else watch.progress?.(id, null);
    });
    return publishCorpus(draft, { ...counter.stats(), skipped, note: note ?? (notes.join(' ') || null) });
  } finally {
    draft.close();
  }
}

/** Undefined also for files that cannot be read: the import of a treebank reports those. */
function findGrammar(files: readonly InputFile[], decoding: Decoding): GrammarSource | undefined {
  try {
    return grammarIn(files, decoding);
  } catch (error) {
    if (files.length === 1 || !(error instanceof InputError)) throw error;
    return undefined;
  }
}

/** Stores a treebank or, when the files hold a grammar, that grammar. */
export async function importFiles(
  workspace: Workspace,
  request: ImportRequest,
  watch: Watch = {},
): Promise<CorpusItem | GrammarItem> {
  const { name, sources, encoding, keepErrors } = request;
  freeName(workspace.existing, name);
  // The first file is looked at twice, and a pipe can be read only once.
  let first: Buffer | undefined;
  const files = listFiles(sources).map((input, index) =>
    index > 0 ? input : { ...input, bytes: () => (first ??= input.bytes()) },
  );
  const source = findGrammar(files, { encoding, warn: watch.warn });
  if (!source) {
    if (request.testSentences === undefined) return importTreebank(workspace, request, files, watch);
    throw new InputError('test sentences belong to a grammar, and this is none', { file: describe(sources) });
  }
  const testSentences =
    request.testSentences ??
    sources.map((each) => ('sample' in each ? testSentencesOf(each.sample) : '')).join('');
  if (source.kind !== 'treebank')
    return storeWritten(workspace, { name, source, testSentences, keepErrors }, watch);
  const item = await storeGrammar(workspace, { name, grammar: source, corpus: null }, watch);
  saveTestSentences(workspace.store, item.id, testSentences);
  return item;
}
