import type { Sentence } from '../grammar/parser.ts';
import { type Lattice, sentenceLattice } from '../lattice/lattice.ts';
import type { CompiledCfg } from './compile.ts';

/** The most bytes that the sets of symbols that can begin with a word may take in the cache. */
const CACHE_BYTES = 32 * 2 ** 20;

/** A symbol that the input offers between two states. */
export interface Scan {
  readonly from: number;
  readonly to: number;
  readonly symbol: number;
  readonly word: string;
  /** In tagged input, the label that goes above the word. */
  readonly tag?: string;
  readonly logProb: number;
}

/** The input as the chart reads it. */
export interface ScannedInput {
  readonly lattice: Lattice;
  /** By the state that they lead to. */
  readonly arriving: readonly (readonly Scan[])[];
  /** By state: which symbols can begin with a word that leaves it. */
  readonly ahead: readonly Uint8Array[];
}

/** Matches input against a grammar's words. */
export class Scanner {
  private readonly grammar: CompiledCfg;
  private readonly beginning = new Map<number, Uint8Array>();

  constructor(grammar: CompiledCfg) {
    this.grammar = grammar;
  }

  /** A word is known in either Unicode normal form. */
  wordId(word: string): number | undefined {
    const { words } = this.grammar;
    return words.get(word) ?? words.get(word.normalize('NFC')) ?? words.get(word.normalize('NFD'));
  }

  /** A tag is a category of the grammar, or else one of its words. */
  tagId(tag: string): number | undefined {
    return this.grammar.categories.get(tag) ?? this.wordId(tag);
  }

  private symbolsBeginningWith(first: readonly number[]): Uint8Array {
    const cached = first.length === 1 && this.beginning.get(first[0]);
    if (cached) return cached;
    const marked = new Uint8Array(this.grammar.names.length);
    const found = [...first];
    for (const symbol of first) marked[symbol] = 1;
    for (let at = 0; at < found.length; at++) {
      for (const { category } of this.grammar.openedBy[found[at]]) {
        if (!marked[category]) found.push(category);
        marked[category] = 1;
      }
    }
    if (this.beginning.size * marked.length > CACHE_BYTES) this.beginning.clear();
    if (first.length === 1) this.beginning.set(first[0], marked);
    return marked;
  }

  scan({ tokens, tags, lattice = sentenceLattice(tokens) }: Sentence): ScannedInput {
    const arriving = Array.from({ length: lattice.states }, (): Scan[] => []);
    const leaving = Array.from({ length: lattice.states }, (): number[] => []);
    for (const { from, to, word, except, logProb } of lattice.arcs) {
      const tag = tags?.[from];
      const offer = (text: string, symbol: number | undefined): void => {
        if (symbol === undefined) return;
        arriving[to].push({ from, to, symbol, word: text, tag, logProb });
        leaving[from].push(symbol);
      };
      if (word !== null) offer(word, tag === undefined ? this.wordId(word) : this.tagId(tag));
      else for (const [any, symbol] of this.grammar.words) if (!except?.includes(any)) offer(any, symbol);
    }
    return { lattice, arriving, ahead: leaving.map((symbols) => this.symbolsBeginningWith(symbols)) };
  }
}
