import type { Rule } from '../grammar/rule.ts';
import type { Tokenizer } from '../text/tokenizers.ts';
import { KEEP_NOTHING, type Keep } from '../tree/strip.ts';

export const MODELS = ['plain', 'markov', 'lexicalized', 'latent'] as const;
export type Model = (typeof MODELS)[number];

export interface Training {
  readonly model: Model;
  readonly keep: Keep;
  /** `markov` only: labels in a category, its own included. 1 is no annotation and 2 adds the parent. */
  readonly vertical: number;
  /** `markov` only: sisters remembered inside a long rule. */
  readonly horizontal: number;
  /** `markov` only: add the annotations of Klein and Manning. A grammar has it only if its tags were Penn's. */
  readonly annotations?: boolean;
  /** `lexicalized` only: the text of the head table. */
  readonly heads?: string;
  /** `latent` only: rounds of splitting and merging. */
  readonly rounds?: number;
  /** `latent` only: how many grammars are multiplied. */
  readonly grammars?: number;
  /** `lexicalized` and `latent`. */
  readonly seed?: number;
  /** For typed sentences. Without one it is `penn`. */
  readonly tokenizer?: Tokenizer;
}

export const DEFAULT_LATENT = { rounds: 5, grammars: 8, seed: 1 } as const;
export const MAX_ROUNDS = 6;
export const MAX_GRAMMARS = 16;

/** A latent model after a round: its first grammar's size, and its F1 without the tagger on trees not yet seen. */
export interface Round {
  readonly round: number;
  readonly subcategories: number;
  /** In percent. Null when the corpus is too small to hold any tree out. */
  readonly f1: number | null;
  readonly sentences: number;
}

export const DEFAULT_TRAINING: Training = {
  model: 'markov',
  keep: KEEP_NOTHING,
  vertical: 2,
  horizontal: 2,
  annotations: true,
};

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

/**
 * A PCFG estimated from a treebank. Plain data; the model of unknown words is derived from its counts.
 * Under `lexicalized` and `latent` the rules are those of the base grammar, which `weights` refines.
 */
export interface TreebankGrammar {
  readonly kind: 'treebank';
  readonly training: Training;
  readonly start: string;
  readonly categories: readonly Category[];
  readonly rules: readonly CountedRule[];
  /** Packed by `weights.ts`. Never written to, so threads can share it. */
  readonly weights?: Uint8Array;
  readonly history?: readonly Round[];
}
