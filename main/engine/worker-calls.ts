import type { Problem } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Analysis, ParseOptions, RuleUse, Sentence } from '../../core/grammar/parser.ts';
import type { Training } from '../../core/pcfg/treebank-grammar.ts';

/** What a worker thread does. It answers in the order asked. */
export interface WorkerCalls {
  /** Builds the parser for all later calls, from a grammar as JSON: several times quicker to read than a clone. */
  load: { input: string; output: null };
  /** A string is prose to tokenize. A sentence over `maxLength` gives null. */
  parse: {
    input: { sentences: readonly (Sentence | string)[]; options: ParseOptions; maxLength?: number };
    output: { analyses: (Analysis | null)[]; milliseconds: number };
  };
  explain: { input: { trees: readonly string[]; tagged: boolean }; output: RuleUse[][] };
  train: { input: { trees: readonly string[]; training: Training }; output: Grammar };
}

export interface Request<K extends keyof WorkerCalls = keyof WorkerCalls> {
  readonly id: number;
  readonly name: K;
  readonly input: WorkerCalls[K]['input'];
}

export type Reply = { readonly id: number } & (
  { output: unknown } | { problem: Problem } | { progress: number }
);
