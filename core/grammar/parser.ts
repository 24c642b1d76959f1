import type { Structure, StructureNode } from '../features/structure.ts';
import type { Forest } from '../forest/forest.ts';
import type { Lattice } from '../lattice/lattice.ts';
import type { Span, Tree } from '../tree/tree.ts';
import type { RuleShape } from './rule.ts';

export interface Sentence {
  readonly tokens: readonly string[];
  /** When given, the tags are the terminals and probabilities leave the words out. */
  readonly tags?: readonly string[];
  /** When given, it is parsed in place of the tokens, and spans are pairs of its states. */
  readonly lattice?: Lattice;
}

/** How a unification grammar is parsed: unifying while parsing, or only along the parses of its backbone. */
export const PARSE_STRATEGIES = ['interleaved', 'backbone-first'] as const;
export type Strategy = (typeof PARSE_STRATEGIES)[number];

export interface ParseOptions {
  /** How many parses to list, best first. */
  readonly best: number;
  /** Leave out `count`, `cyclic`, `logProb` and `entropy`. */
  readonly bestOnly?: boolean;
  /** Give every digit of `count`. */
  readonly exactCount?: boolean;
  /** Add `constituents`. */
  readonly posteriors?: boolean;
  readonly strategy?: Strategy;
  /** Under a typed grammar, add `structures`, which are large. */
  readonly structures?: boolean;
  /** Or add them to this parse alone, counted from 0. */
  readonly structuresOf?: number;
  /** Search without pruning, where the grammar allows it. */
  readonly exact?: boolean;
}

export interface Parse {
  /** In brackets, with the treebank's or grammar's own labels. */
  readonly tree: string;
  /** Natural log; absent in a grammar without probabilities. */
  readonly logProb?: number;
  /** In a written lexicalized grammar: the head child of each phrase and tag, in preorder, counted from 1. */
  readonly heads?: readonly number[];
  /** In a unification grammar: the root's structure as text, and its `SEM` if it has one. */
  readonly features?: string;
  readonly sem?: string;
  /** In a typed grammar: the tree in the names of its rules and entries, and its MRS as SimpleMRS text. */
  readonly derivation?: string;
  readonly mrs?: string;
  /** Every node's structure, in one table so that they share. `roots` has an entry for each phrase and tag, in preorder. */
  readonly structures?: { readonly nodes: readonly StructureNode[]; readonly roots: readonly number[] };
}

/** The probability, given the sentence, that its parse has this label over this span. Tags are included. */
export interface Constituent extends Span {
  readonly label: string;
  readonly posterior: number;
}

export interface ClashSide {
  /** Where the value comes from: a daughter's category, the rule, or the start symbol. */
  readonly name: string;
  readonly value: string;
  /** Null on the side of a value that is missing. */
  readonly structure: Structure | null;
}

/** A unification that failed. */
export interface RuleClash extends Span {
  readonly message: string;
  /** As in `S → NP VP`, with its line. Null when the root does not fit the start symbol. */
  readonly rule: string | null;
  readonly line: number | null;
  /** In a typed grammar: the file that has that line. */
  readonly file?: string;
  /** In both sides' structures: what the rule expects of a daughter, given those before it, and that daughter. */
  readonly path: readonly string[];
  readonly expected: ClashSide;
  readonly found: ClashSide;
}

/** Why there is no parse. Positions count from 0, and in a lattice they are states. */
export interface Diagnosis {
  readonly unknown: readonly { position: number; word: string; suggestions: readonly string[] }[];
  /** The first place from which no analysis can go on. `word` is null at the end of the input. */
  readonly stuck?: {
    readonly position: number;
    readonly word: string | null;
    /** What rules in progress wait for, and the first few of the words that could come next. */
    readonly categories: readonly string[];
    readonly words: readonly string[];
    /** Whether the input could have ended here. */
    readonly couldEnd: boolean;
  };
  /** The fewest phrases that cover as much of the input as can be covered, left to right. */
  readonly fragments: readonly (Span & { readonly label: string; readonly tree: string })[];
  /** Where a unification grammar's categories fit and its features do not: the clashes that got furthest. */
  readonly clashes?: readonly RuleClash[];
}

export type ParseStatus = 'parsed' | 'no-parse' | 'limit';

/** What every kind of grammar says about a sentence. Plain data: it crosses threads and is printed as JSON. */
export interface Analysis {
  /** For a lattice, the words of the best parse. */
  readonly tokens: readonly string[];
  readonly status: ParseStatus;
  /** Why there is no parse, or which limit was passed. */
  readonly reason?: string;
  readonly diagnosis?: Diagnosis;
  /** Without a parse: a tree in brackets, glued from the best fragments. */
  readonly fallback?: string;
  /** The number of cycle-free parses: all digits below 2^53, else exponent notation. */
  readonly count?: string;
  /** Present when the grammar's loops are too tangled to count through, so that `count` is a lower bound. */
  readonly countIsLowerBound?: true;
  readonly cyclic?: boolean;
  /** Present when `count` and `cyclic` are those of the base grammar of a lexicalized or latent model. */
  readonly countFrom?: 'base';
  /** Present when the parses and probabilities are the base grammar's too: for a lattice, or if the model has none. */
  readonly parsesFrom?: 'base';
  /** Of the sentence, summed over all parses. */
  readonly logProb?: number;
  /** Of the distribution over parses, in bits. */
  readonly entropy?: number;
  readonly parses: readonly Parse[];
  readonly constituents?: readonly Constituent[];
}

export interface RuleUse extends RuleShape, Span {
  /** Null when the grammar lacks the rule, and 0 when it has no probabilities. */
  readonly logProb: number | null;
}

export interface Parser {
  /** Splits ordinary prose into tokens as this grammar spells them. */
  tokenize(text: string): string[];
  parse(sentence: Sentence, options: ParseOptions): Analysis;
  /** Every cycle-free parse, best first, built one at a time. Valid until the parser's next call. */
  parses(sentence: Sentence, strategy?: Strategy): Iterable<Parse>;
  /** All parses, packed. Its root is `NO_NODE` when there is none. */
  forest(sentence: Sentence, strategy?: Strategy): Forest;
  /** The grammar's rules in a tree. With `tagged`, words are left out, as in parsing. */
  explain(tree: Tree, tagged?: boolean): RuleUse[];
}
