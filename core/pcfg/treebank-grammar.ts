import type { Rule } from '../grammar/rule.ts';
import { KEEP_NOTHING, type Keep } from '../tree/strip.ts';

export const MODELS = ['plain', 'markov'] as const;
export type Model = (typeof MODELS)[number];

export interface Training {
  readonly model: Model;
  readonly keep: Keep;
  /** `markov` only: labels in a category, its own included. 1 is no annotation and 2 adds the parent. */
  readonly vertical: number;
  /** `markov` only: sisters remembered inside a long rule. */
  readonly horizontal: number;
}

export const DEFAULT_TRAINING: Training = { model: 'markov', keep: KEEP_NOTHING, vertical: 2, horizontal: 2 };

export interface Category {
  /** As it stands in rules: `NP`, `NP^S`, `@NP^S|DT`. */
  readonly name: string;
  /** As it stands in trees. Null for a category that is left out of them, its children taking its place. */
  readonly label: string | null;
}

export interface CountedRule extends Rule {
  readonly count: number;
  readonly probability: number;
}

/** A PCFG estimated from a treebank. Plain data; the model of unknown words is derived from its counts. */
export interface TreebankGrammar {
  readonly kind: 'treebank';
  readonly training: Training;
  readonly start: string;
  readonly categories: readonly Category[];
  readonly rules: readonly CountedRule[];
}
