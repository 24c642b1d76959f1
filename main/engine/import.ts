import { InputError, type Problem } from '../../core/errors.ts';
import type { Source } from '../api/api.ts';
import type { CorpusItem, GrammarItem } from '../api/items.ts';
import { grammarIn } from '../files/grammar-files.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import { findSample, testSentencesOf } from '../files/samples.ts';
import { type InputFile, listFiles } from '../files/sources.ts';
import { readTreebank } from '../files/treebank-files.ts';
import { type FolderLink, typedGrammarIn } from '../files/typed-grammars.ts';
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

export function describeSources(sources: readonly Source[]): string {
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
  const draft = new Draft(workspace.store, 'corpus', name);
  let skipped = 0;
  let hasTrees = false;
  let source = 0;
  const skip = (problem: Problem): void => {
    addSkipped(draft, ++skipped, problem);
    watch.warn?.(problem);
  };
  try {
    const entries = readTreebank(describeSources(sources), files, {
      encoding,
      from,
      warn: watch.warn,
      skip,
      opened: (file) => (source = file.source ?? 0),
    });
    await inTurns(entries, watch, (entry, index) => {
      const { tree, document, bare } = entry;
      hasTrees ||= !bare;
      addSentence(draft, index + 1, toStored(entry), counter.add(tree, document));
      if (files.length > 1) watch.progress?.(source, files.length);
      else watch.progress?.(index + 1, null);
    });
    return publishCorpus(draft, {
      ...counter.stats(),
      skipped,
      hasTrees,
      note: note ?? (notes.join(' ') || null),
    });
  } finally {
    draft.close();
  }
}

/** The files, and the grammar that they hold if they do. A format's name rules a grammar out, unless it is that of brackets. */
export function examine(
  { sources, encoding, from, allowOutside }: Omit<ImportRequest, 'name'>,
  { warn }: Watch,
): { files: InputFile[]; grammar?: GrammarSource; link?: FolderLink } {
  const typed = from === undefined && typedGrammarIn(sources, { encoding, allowOutside, warn });
  if (typed) return { files: [], ...typed };
  // The first file is looked at twice, and a pipe can be read only once.
  let first: Buffer | undefined;
  const files = listFiles(sources).map((input, index) =>
    index > 0 ? input : { ...input, bytes: () => (first ??= input.bytes()) },
  );
  if (from !== undefined && from !== 'penn') return { files };
  try {
    return { files, grammar: grammarIn(files, { encoding, warn }) };
  } catch (error) {
    // The import of a treebank reports the files that cannot be read.
    if (files.length === 1 || !(error instanceof InputError)) throw error;
    return { files };
  }
}

/** Stores a treebank or, when the files hold a grammar, that grammar. */
export async function importFiles(
  workspace: Workspace,
  request: ImportRequest,
  watch: Watch = {},
): Promise<CorpusItem | GrammarItem> {
  const { name, sources, keepErrors } = request;
  freeName(workspace.existing, name);
  const { files, grammar: source, link } = examine(request, watch);
  if (!source) {
    if (request.testSentences === undefined) return importTreebank(workspace, request, files, watch);
    throw new InputError('test sentences belong to a grammar, and this is none', {
      file: describeSources(sources),
    });
  }
  const testSentences =
    request.testSentences ??
    sources.map((each) => ('sample' in each ? testSentencesOf(each.sample) : '')).join('');
  if (source.kind !== 'treebank')
    return storeWritten(workspace, { name, source, link, testSentences, keepErrors }, watch);
  const item = await storeGrammar(workspace, { name, grammar: source, corpus: null }, watch);
  saveTestSentences(workspace.store, item.id, testSentences);
  return item;
}
