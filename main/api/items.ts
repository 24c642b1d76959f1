import type { Problem } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Strategy } from '../../core/grammar/parser.ts';
import type { Round, Training } from '../../core/pcfg/treebank-grammar.ts';
import type { Perplexity } from '../../core/prefix/perplexity.ts';

/** A thing in the workspace. Names are unique across kinds; ids are never reused. */
export type Item = CorpusItem | GrammarItem | RunItem;

interface ItemBase {
  readonly id: number;
  readonly name: string;
  /** ISO 8601. */
  readonly created: string;
}

export interface CorpusItem extends ItemBase {
  readonly kind: 'corpus';
  readonly sentences: number;
  readonly tokens: number;
  /** Malformed trees left out by the import. */
  readonly skipped: number;
  /** Where the trees came from and who labelled them, where that is known. */
  readonly note: string | null;
  /** False for plain text, which can be parsed and searched but has no gold trees. */
  readonly hasTrees: boolean;
  /** Whether its source gives sentences IDs. */
  readonly hasNames: boolean;
}

export interface GrammarItem extends ItemBase {
  readonly kind: 'grammar';
  readonly grammarKind: Grammar['kind'];
  /** Whether its rules have probabilities. */
  readonly weighted: boolean;
  /** Null for a written grammar. */
  readonly training: Training | null;
  /** Of a `latent` grammar: how its training went. */
  readonly history?: readonly Round[];
  /** In a written grammar's text. While there are any, it can be edited and checked, and refuses all else. */
  readonly errors: number;
  /** From 1. It rises each time that a changed text is saved. */
  readonly revision: number;
  readonly start: string;
  readonly phrasalRules: number;
  readonly lexicalRules: number;
  /** The corpus it was estimated from, while that is in the workspace. */
  readonly corpus: number | null;
  /** The corpus of the trees that were held out from it, while that is in the workspace. */
  readonly testCorpus?: number;
}

export interface RunOptions {
  readonly goldTags: boolean;
  readonly maxLength: number | null;
  readonly best: number;
  readonly bestOnly: boolean;
  /** For a unification grammar. The default is `interleaved`. */
  readonly strategy?: Strategy;
  /** Search without pruning. `lexicalized` and `latent` grammars refuse it. */
  readonly exact?: boolean;
  /** Set on another parser's output, which has no grammar here. Its `grammarName` names the files. */
  readonly imported?: { readonly mismatches: number };
}

export interface RunItem extends ItemBase {
  readonly kind: 'run';
  readonly sentences: number;
  readonly parsed: number;
  /** Null once the grammar was edited or either has left the workspace, or when it was read from a path. */
  readonly grammar: number | null;
  readonly corpus: number | null;
  readonly grammarName: string;
  readonly corpusName: string | null;
  /** Its grammar's, when the run was made. */
  readonly grammarKind: Grammar['kind'];
  /** Whether its parses have probabilities, from the grammar or from lattices. */
  readonly weighted: boolean;
  /** True when its grammar was lexicalized or latent, so that results may have `countFrom` and `parsesFrom`. */
  readonly refined?: boolean;
  /** Whether its sentences have gold trees. A run keeps them when its corpus is removed. */
  readonly hasGold: boolean;
  readonly options: RunOptions;
  /** The release of Coppice that made it. */
  readonly version: string;
  readonly seconds: number;
}

/** A run that stopped before its end. It is no item, and starting it again goes on from its kept sentences. */
export interface InterruptedRun {
  readonly id: number;
  readonly name: string;
  readonly done: number;
  readonly total: number | null;
  /** What `startRun` needs besides the name. Null when only its command can repeat it. */
  readonly request: {
    readonly grammar: number;
    readonly corpus: number;
    readonly options: RunOptions;
  } | null;
}

export interface Sample {
  readonly id: string;
  readonly kind: 'corpus' | 'grammar';
  readonly title: string;
  readonly description: string;
  /** Ambiguous sentences worth trying with it. */
  readonly sentences: readonly string[];
}

export type { Perplexity };

/** Long work. It commits whole or not at all. */
export interface Job {
  readonly id: number;
  readonly title: string;
  readonly state: 'queued' | 'running' | 'done' | 'failed' | 'cancelled';
  readonly done: number;
  /** Null while unknown. */
  readonly total: number | null;
  readonly secondsLeft: number | null;
  /** While a `latent` grammar is trained, and afterwards: the rounds finished so far. */
  readonly history?: readonly Round[];
  /** When done: what it made. */
  readonly item?: Item;
  /** When done: what `startSurprisal` measured. */
  readonly perplexity?: Perplexity;
  /** When done: a line on how it went, such as how many trees were used. */
  readonly note?: string;
  /** When failed: a message for the user. */
  readonly error?: string;
  readonly warnings?: readonly Problem[];
}
