import type { Sentence } from '../grammar/parser.ts';
import { type Arc, type Lattice, sentenceLattice } from '../lattice/lattice.ts';
import { knownForm, sameText } from '../text/accents.ts';
import type { CompiledCfg } from './compile.ts';

/** The most bytes that the sets of symbols that can begin with a word may take in the cache. */
const CACHE_BYTES = 32 * 2 ** 20;

/** A symbol that the input offers between two states. */
export interface Scan {
  readonly from: number;
  readonly to: number;
  readonly symbol: number;
  readonly word: string;
  /** Whether the symbol is a given tag, which goes above the word. */
  readonly tagged: boolean;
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

const NO_SCANS: Scan[] = [];

function append(lists: Scan[][], state: number, scan: Scan): void {
  if (lists[state] === NO_SCANS) lists[state] = [scan];
  else lists[state].push(scan);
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
    return words.get(word) ?? words.get(knownForm(word, (form) => words.has(form)) ?? word);
  }

  /** A tag is a category of the grammar, or else one of its words. */
  tagId(tag: string): number | undefined {
    const { categories } = this.grammar;
    return categories.get(knownForm(tag, (form) => categories.has(form)) ?? tag) ?? this.wordId(tag);
  }

  private symbolsBeginningWith(scans: readonly Scan[]): Uint8Array {
    const cached = scans.length === 1 && this.beginning.get(scans[0].symbol);
    if (cached) return cached;
    const first = scans.map(({ symbol }) => symbol);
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
    const arriving = new Array<Scan[]>(lattice.states).fill(NO_SCANS);
    const leaving = new Array<Scan[]>(lattice.states).fill(NO_SCANS);
    const offer = ({ from, to, logProb }: Arc, word: string, symbol: number | undefined): void => {
      if (symbol === undefined) return;
      const scan = { from, to, symbol, word, tagged: tags !== undefined, logProb };
      append(arriving, to, scan);
      append(leaving, from, scan);
    };
    for (const arc of lattice.arcs) {
      const { word, except } = arc;
      if (word !== null) offer(arc, word, tags ? this.tagId(tags[arc.from]) : this.wordId(word));
      else
        for (const [any, symbol] of this.grammar.words)
          if (!except?.some((named) => sameText(named, any))) offer(arc, any, symbol);
    }
    return { lattice, arriving, ahead: leaving.map((scans) => this.symbolsBeginningWith(scans)) };
  }
}
