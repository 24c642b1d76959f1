import type { Problem } from '../../core/errors.ts';
import type { ForestPicture } from '../../core/forest/picture.ts';
import type { Analysis, ParseOptions, RuleUse, Sentence } from '../../core/grammar/parser.ts';
import type { TestResult } from '../../core/grammar/test-sentences.ts';
import type { Lattice } from '../../core/lattice/lattice.ts';
import type { Dependent, NodeBelief, Subcategory } from '../../core/pcfg/beliefs.ts';
import type { TaskName } from '../../core/pcfg/training-tasks.ts';
import type { Surprisals } from '../../core/prefix/surprisal.ts';
import type { AnyTrace, Conversion, GeneratedSentence, GrammarCheck, Strategy, Unified } from '../api/api.ts';
import type { GrammarSource, GrammarText } from '../files/grammar-formats.ts';
import type { WrittenRecord } from '../store/written-grammars.ts';
import type { TreebankingCalls } from './treebanking-calls.ts';
import type { ChoosingCalls } from './choosing-calls.ts';
import type { BrowsingCalls } from './browsing-calls.ts';
import type { Parcel } from './parcel.ts';
import type { SearchCalls } from './search-calls.ts';
import type { StatisticsCalls } from './statistics-calls.ts';
import type { Operand } from './unify.ts';

/** A string is prose to tokenize. */
export type Input = Sentence | string;

export interface Loaded {
  readonly weighted: boolean;
  readonly warnings: readonly Problem[];
}

export interface Weighed {
  readonly text: string;
  /** How the estimation went, for the user. */
  readonly note: string;
}

export interface Generation {
  readonly seed: number;
  readonly count: number;
  readonly maxLength?: number;
}

/** What a worker thread does. It answers in the order asked. */
export interface WorkerCalls
  extends TreebankingCalls, ChoosingCalls, BrowsingCalls, SearchCalls, StatisticsCalls {
  /** A part of training. Its progress goes from 0 to 1. */
  task: { input: { name: TaskName; input: unknown }; output: unknown };
  /** These two accept a grammar with errors. */
  read: { input: GrammarText; output: { record: WrittenRecord; errors: Problem[]; warnings: Problem[] } };
  check: { input: GrammarSource; output: GrammarCheck };
  lattice: { input: string; output: Lattice };
  unify: { input: readonly Operand[]; output: Unified };

  /** Sets the grammar for the calls below. */
  load: { input: Parcel; output: Loaded };
  /** In these two, a sentence over `maxLength` gives null. */
  parse: {
    input: { sentences: readonly Input[]; options: ParseOptions; maxLength?: number };
    output: { analyses: (Analysis | null)[]; milliseconds: number };
  };
  predict: {
    input: { sentences: readonly Input[]; maxLength?: number };
    output: { surprisals: (Surprisals | null)[]; milliseconds: number };
  };
  explain: { input: { trees: readonly string[]; tagged: boolean }; output: RuleUse[][] };
  /** Of a tree in brackets, and of a head word. */
  beliefs: { input: string; output: NodeBelief[] };
  dependents: { input: string; output: Dependent[] };
  subcategories: { input: null; output: Subcategory[] };
  test: { input: string; output: TestResult[] };
  convert: { input: Conversion; output: string };
  generate: { input: Generation; output: GeneratedSentence[] };
  trace: { input: { sentence: Input; strategy: Strategy }; output: AnyTrace };
  picture: { input: { sentence: Input; maxNodes?: number }; output: ForestPicture };
  specialize: { input: Input; output: { text: string; extension: string } };
  weighByTrees: { input: { trees: readonly string[]; smoothing: number }; output: Weighed };
  weighBySentences: {
    input: { sentences: readonly Input[]; iterations: number; seed: number };
    output: Weighed;
  };
}

/** The functions that answer some of the calls. */
export type CallsOf<Calls> = {
  [K in keyof Calls]: Calls[K] extends { input: infer I; output: infer O }
    ? (input: I, progress: (done: number) => void) => O | Promise<O>
    : never;
};

export interface Request<K extends keyof WorkerCalls = keyof WorkerCalls> {
  readonly id: number;
  readonly name: K;
  readonly input: WorkerCalls[K]['input'];
}

export type Reply = { readonly id: number } & (
  { output: unknown } | { problem: Problem } | { progress: number }
);
