import { InputError, type Place } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Sentence } from '../../core/grammar/parser.ts';
import { splitTagged, splitTokens } from '../../core/text/tokenize.ts';
import { stripLabel } from '../../core/tree/strip.ts';
import { tokensOf, type Tree } from '../../core/tree/tree.ts';
import type { TypedSentence } from '../api/api.ts';
import type { Task } from './pool.ts';
import type { CorpusSentence } from './references.ts';

export interface Lines {
  readonly lines: AsyncIterable<string> | Iterable<string>;
  readonly format: TypedSentence['input'];
  readonly file?: string;
}

export interface NumberedTask extends Task {
  readonly id: number;
  readonly gold?: Tree;
}

/** Prose stays a string, because only the parser knows how its grammar spells tokens. */
export function readSentence(line: string, format: Lines['format'], place: Place = {}): Sentence | string {
  if (format === 'text') return line;
  try {
    return format === 'tokens' ? { tokens: splitTokens(line) } : splitTagged(line);
  } catch (error) {
    if (!(error instanceof InputError) || place.line === undefined) throw error;
    throw new InputError(error.problem.message, { ...error.problem, ...place });
  }
}

/** A sentence's id is its line number. A blank line is no sentence. */
export async function* lineTasks({ lines, format, file }: Lines): AsyncGenerator<NumberedTask> {
  let line = 0;
  for await (const text of lines) {
    line++;
    if (text.trim() !== '') yield { id: line, sentence: readSentence(text, format, { file, line }) };
  }
}

/** Gold tags are stripped as the grammar's treebank was. */
export function corpusTask({ id, tree }: CorpusSentence, grammar: Grammar, goldTags: boolean): NumberedTask {
  const tokens = tokensOf(tree);
  const tags = goldTags ? tokens.map(({ tag }) => stripLabel(tag, grammar.training.keep)) : undefined;
  return { id, sentence: { tokens: tokens.map(({ word }) => word), tags }, gold: tree };
}
