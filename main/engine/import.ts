import type { Problem } from '../../core/errors.ts';
import { toBrackets } from '../../core/tree/brackets.ts';
import type { Source } from '../api/api.ts';
import type { CorpusItem, GrammarItem } from '../api/items.ts';
import { decode } from '../files/decode.ts';
import { grammarFormatOf } from '../files/grammar-files.ts';
import { findSample } from '../files/samples.ts';
import { type InputFile, listFiles } from '../files/sources.ts';
import { readTreebank } from '../files/treebank-files.ts';
import { addSentence, addSkipped, publishCorpus } from '../store/corpora.ts';
import { Draft } from '../store/draft.ts';
import { freeName } from '../store/items.ts';
import { CorpusCounter } from './stats.ts';
import { storeGrammar } from './train.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Named, Workspace } from './workspace.ts';

export interface ImportRequest extends Named {
  readonly sources: readonly Source[];
}

function describe(sources: readonly Source[]): string {
  if (sources.length !== 1) return 'these files';
  const [source] = sources;
  return 'name' in source ? source.name : 'path' in source ? source.path : source.sample;
}

async function importTreebank(
  workspace: Workspace,
  { name, sources, encoding, from }: ImportRequest,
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
    await inTurns(entries, watch, ({ tree, file, document, line }, index) => {
      const { words, labels } = counter.add(tree, file);
      const [id, length, text] = [index + 1, words.length, words.join(' ')];
      addSentence(draft, { id, document, line, length, text, labels, tree: toBrackets(tree) });
      if (files.length > 1) watch.progress?.(places.get(file) ?? 0, files.length);
      else watch.progress?.(id, null);
    });
    return publishCorpus(draft, { ...counter.stats(), skipped, note: notes.join(' ') || null });
  } finally {
    draft.close();
  }
}

/** Stores a treebank or, when the one file given holds a grammar, that grammar. */
export async function importFiles(
  workspace: Workspace,
  request: ImportRequest,
  watch: Watch = {},
): Promise<CorpusItem | GrammarItem> {
  freeName(workspace.existing, request.name);
  const files = listFiles(request.sources);
  if (files.length !== 1) return importTreebank(workspace, request, files, watch);

  // A pipe can be read only once.
  const [{ file, document }] = files;
  const bytes = files[0].bytes();
  const warnings: Problem[] = [];
  const { text } = decode(bytes, file, {
    encoding: request.encoding,
    warn: (problem) => warnings.push(problem),
  });
  const format = grammarFormatOf(text);
  if (!format) return importTreebank(workspace, request, [{ file, document, bytes: () => bytes }], watch);
  for (const problem of warnings) watch.warn?.(problem);
  return storeGrammar(
    workspace,
    { name: request.name, grammar: format.read(text, file), corpus: null },
    watch,
  );
}
