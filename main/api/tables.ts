import type { ParseStatus } from '../../core/grammar/parser.ts';
import type { Rule, RuleShape } from '../../core/grammar/rule.ts';
import type { Dependent, Subcategory } from '../../core/pcfg/beliefs.ts';
import type { ExperimentsTables } from './experiments.ts';
import type { ScoringTables } from './scoring.ts';
import type { TreebankingTables } from './treebanking.ts';
import type { SearchTables } from './search.ts';
import type { StatisticsTables } from './statistics.ts';

export interface ListedRule extends Rule {
  /** In a written grammar's text. It tells apart rules that differ only in their features. */
  readonly line: number | null;
  /** In a typed grammar: the file that has that line. */
  readonly file?: string;
}

/** Every list that the app pages, sorts, filters and exports: what selects it, and its row. */
export interface Tables
  extends ExperimentsTables, ScoringTables, TreebankingTables, SearchTables, StatisticsTables {
  sentences: {
    of: { corpus: number; length?: number; label?: string };
    /** `name` is its ID in the source. */
    row: { id: number; document: string; length: number; text: string; name: string | null };
  };
  skipped: {
    of: { corpus: number };
    row: { file: string; line: number | null; message: string };
  };
  rules: {
    of: { grammar: number; lexical?: boolean; lhs?: string };
    row: ListedRule;
  };
  /** Where a rule is used in the grammar's corpus. `start` and `end` are token positions. */
  occurrences: {
    of: { grammar: number; rule: RuleShape };
    row: { id: number; start: number; end: number; before: string; match: string; after: string };
  };
  /** Under a `lexicalized` grammar: what a head word takes, likeliest first. */
  dependents: {
    of: { grammar: number; word: string; side?: Dependent['side'] };
    row: Dependent;
  };
  /** Of a `latent` grammar. `member` picks one of the product's grammars, as a row's `grammar` numbers them. */
  subcategories: {
    of: { grammar: number; member?: number; category?: string; isTag?: boolean };
    row: Subcategory;
  };
  results: {
    of: { run: number; status?: ParseStatus; length?: number };
    row: {
      id: number;
      text: string;
      length: number;
      status: ParseStatus;
      /** Sorts by size. */
      count: string | null;
      log10Count: number | null;
      /** 2^entropy. */
      effectiveParses: number | null;
      /** The best parse's share of the sentence's probability, from 0 to 1. */
      bestShare: number | null;
      entropy: number | null;
      logProb: number | null;
      bestLogProb: number | null;
      f1: number | null;
      tree: string | null;
      /** Of the best parse, under a unification grammar. */
      features: string | null;
      sem: string | null;
      /** Of the best parse, under a typed grammar. */
      derivation?: string;
      mrs?: string;
      /** `base` where the base grammar of a lexicalized or latent model gave the count, or the parses too. */
      countFrom: 'base' | null;
      parsesFrom: 'base' | null;
    };
  };
  comparison: {
    of: Comparison & { differingOnly?: boolean };
    row: {
      id: number;
      text: string;
      length: number;
      /** Whether the stripped trees are identical, tags included, and so are their features if both sides have any. */
      same: boolean;
      /** Brackets that only one side has. */
      differences: number;
      /** F1 of one side against the other, in percent. */
      agreement: number;
      f1A: number | null;
      f1B: number | null;
      /** `f1B` less `f1A`. */
      gain: number | null;
      treeA: string | null;
      treeB: string | null;
      /** The root's structure, in a unification grammar's run. */
      featuresA: string | null;
      featuresB: string | null;
    };
  };
}

/** Two runs or corpora. Without `gold`, the runs' own gold trees are used where they have them. */
export interface Comparison {
  a: number;
  b: number;
  gold?: number;
}

export type TableName = keyof Tables;
export type Row<T extends TableName> = Tables[T]['row'];

export interface TableQuery<T extends TableName = TableName> {
  readonly table: T;
  readonly of: Tables[T]['of'];
  /** Text that a row must contain, in any case. */
  readonly search?: string;
  readonly sort?: { readonly column: keyof Row<T> & string; readonly descending: boolean };
}

export interface Page<R> {
  /** Rows that match the query, on all pages. */
  readonly total: number;
  readonly rows: readonly R[];
}
