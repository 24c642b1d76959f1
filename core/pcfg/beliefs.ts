/** What a lexicalized or latent model believes, as plain data for the app and the command line. */
import type { Span } from '../tree/tree.ts';

export interface BackOffLevel {
  /** What is given at this level, as in `S, VP, VBD, saw`. */
  readonly context: string;
  /** How often the outcome was seen in the context, and how often the context was. */
  readonly count: number;
  readonly total: number;
  /** This level's share of the mixed estimate. The shares add up to 1. */
  readonly weight: number;
}

/** One step in generating a phrase: its head child, a frame, a modifier, that modifier's word, or a stop. */
export interface Decision {
  /** As in `left modifier`. */
  readonly step: string;
  /** As in `NP(NN)`. */
  readonly outcome: string;
  readonly probability: number;
  /** The most specific first. */
  readonly levels: readonly BackOffLevel[];
}

export interface NodeBelief extends Span {
  /** The node's place among the tree's phrases and tags in preorder, from 0. */
  readonly node: number;
  readonly label: string;
  /** As in `S(saw) →₂ NP(man) VP(saw)`: the subscript says which child is the head. */
  readonly rule: string;
  /** The product of the decisions. */
  readonly probability: number;
  readonly decisions: readonly Decision[];
}

export interface Dependent {
  readonly word: string;
  readonly tag: string;
  readonly side: 'left' | 'right';
  /** The labels of the dependent's phrase, and of the phrase in which it meets the head. */
  readonly label: string;
  readonly parent: string;
  readonly count: number;
  /** Its share of the head word's dependents. */
  readonly probability: number;
}

export interface Subcategory {
  /** Which of the product's grammars, from 1. */
  readonly grammar: number;
  readonly category: string;
  /** As in `NN-3`. */
  readonly name: string;
  readonly isTag: boolean;
  /** Its share of the category's occurrences. */
  readonly share: number;
  /** For a tag its likeliest words, and for a phrase its most frequent short yields. Likeliest first. */
  readonly words: readonly { readonly word: string; readonly probability: number }[];
}
