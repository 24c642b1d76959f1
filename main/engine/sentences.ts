/// <reference lib="esnext.array" />
import { InputError, type Place } from '../../core/errors.ts';
import type { Sentence } from '../../core/grammar/parser.ts';
import { splitTagged, splitTokens } from '../../core/text/tokenize.ts';
import { stripLabel } from '../../core/tree/strip.ts';
import { tokensOf, type Tree } from '../../core/tree/tree.ts';
import type { TypedSentence } from '../api/api.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import { countSentences } from '../store/corpora.ts';
import type { Task } from './pool.ts';
import { type CorpusSentence, corpusSentences } from './references.ts';
import type { Watch } from './watch.ts';
import type { Located, Reference, Workspace } from './workspace.ts';

export interface Lines {
  readonly lines: AsyncIterable<string> | Iterable<string>;
  readonly format: TypedSentence['input'];
  readonly file?: string;
  /** The same lines without a test suite's stars and comments, as a typed grammar takes them. */
  readonly asList?: () => AsyncIterable<string>;
}

export interface NumberedTask extends Task {
  readonly id: number;
  readonly gold?: Tree;
}

export type Tasks = AsyncIterable<NumberedTask> | Iterable<NumberedTask>;

export interface SentenceRequest {
  readonly input: { readonly corpus: Reference; readonly goldTags: boolean } | Lines;
  /** Longer sentences are left out, and the others keep their ids. */
  readonly maxLength?: number;
}

/** Prose stays a string, because only the parser knows how its grammar spells tokens. */
export function readSentence(
  line: string,
  format: Exclude<Lines['format'], 'lattice'>,
  place: Place = {},
): Sentence | string {
  if (format === 'text') return line;
  try {
    return format === 'tokens' ? { tokens: splitTokens(line) } : splitTagged(line);
  } catch (error) {
    if (!(error instanceof InputError) || place.line === undefined) throw error;
    throw new InputError(error.problem.message, { ...error.problem, ...place });
  }
}

/** Lattices may take many lines each, and their notation is told from the whole text. */
async function* latticeTasks({ lines, file }: Omit<Lines, 'format'>): AsyncGenerator<NumberedTask> {
  const { readLattices } = await import('../../core/lattice/read.ts');
  const text = (await Array.fromAsync(lines)).join('\n');
  for (const { id, lattice } of readLattices(text, file)) yield { id, sentence: { tokens: [], lattice } };
}

/** A sentence's id is its line number. A blank line is no sentence. */
export async function* lineTasks({ lines, format, file }: Lines): AsyncGenerator<NumberedTask> {
  if (format === 'lattice') return yield* latticeTasks({ lines, file });
  let line = 0;
  for await (const text of lines) {
    line++;
    if (text.trim() !== '') yield { id: line, sentence: readSentence(text, format, { file, line }) };
  }
}

/** Gold tags are stripped as the grammar's treebank was. */
export function corpusTask(
  { id, tree, bare }: CorpusSentence,
  grammar: GrammarSource,
  goldTags: boolean,
): NumberedTask {
  if (bare && goldTags) throw new InputError('this corpus is plain text, and has no gold tags to parse from');
  const tokens = tokensOf(tree);
  const keep = grammar.kind === 'treebank' ? grammar.training.keep : undefined;
  const tags = goldTags ? tokens.map(({ tag }) => stripLabel(tag, keep)) : undefined;
  return { id, sentence: { tokens: tokens.map(({ word }) => word), tags }, gold: bare ? undefined : tree };
}

export function tasksOf(
  workspace: Workspace,
  { input, maxLength = Infinity }: SentenceRequest,
  grammar: GrammarSource,
  watch: Watch,
): { tasks: Tasks; total: number | null; corpus?: Located<'corpus'> } {
  if ('lines' in input) {
    const lines = grammar.kind === 'tdl' && input.asList ? input.asList() : input.lines;
    return { tasks: lineTasks({ ...input, lines }), total: null };
  }
  const corpus = workspace.locate(input.corpus, 'corpus');
  return {
    tasks: corpusSentences(workspace, corpus, watch).map((each) => corpusTask(each, grammar, input.goldTags)),
    total: corpus.item ? countSentences(workspace.store, corpus.item.id, maxLength) : null,
    corpus,
  };
}
