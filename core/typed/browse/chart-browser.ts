import { InputError } from '../../errors.ts';
import type { Sentence } from '../../grammar/parser.ts';
import type { Span } from '../../tree/tree.ts';
import type { TypedChart } from '../chart.ts';
import { type Edge, nameOf, type Sign } from '../edge.ts';
import { parseOf } from '../readings.ts';
import type { Search, TypedParser } from '../typed-parser.ts';
import { Exhausted, type Reading, Unpacker } from '../unpacker.ts';
import { type Spelled, spelled } from './spelled.ts';

/** Rule applications that may be spent on finding one edge's whole structure. */
const BUDGET = 20_000;

export interface ChartEdge extends Span {
  /** From 1: by the span's length, then its start, and daughters before mothers. */
  readonly id: number;
  readonly label: string;
  /** The name of its rule or lexical entry. */
  readonly rule: string;
  readonly kind: 'entry' | 'lexical' | 'phrase';
  readonly daughters: readonly number[];
  /** The edge that stands for it in longer ones. */
  readonly packedInto: number | null;
  /** It has not used all the affixes of its token, so no phrase is built on it. */
  readonly partial: boolean;
  readonly inReading: boolean;
}

export interface ChartListing {
  readonly tokens: readonly string[];
  /** The positions of tokens that no entry covers. If there are any, no phrase is built. */
  readonly uncovered: readonly number[];
  readonly edges: readonly ChartEdge[];
  readonly readings: number;
  /** False if there were too many readings to unpack: then more edges may be in one. */
  readonly complete: boolean;
}

export interface EdgeDetail extends Spelled {
  readonly tree: string;
  readonly derivation: string;
  readonly mrs?: string;
}

/** One sentence's chart, with its edges numbered. */
export class ChartBrowser {
  readonly parser: TypedParser;
  readonly chart: TypedChart;
  /** Made at once, as the edges' own structures last only until the parser's next sentence. */
  readonly listing: ChartListing;
  private readonly edges: Edge[];
  private readonly ids = new Map<Edge, number>();
  private readonly hosts = new Map<Edge, Edge>();
  private readonly partial: ReadonlySet<Edge>;
  private readonly byMaking = new Map<string, Edge>();

  constructor(parser: TypedParser, sentence: Sentence) {
    this.parser = parser;
    const search = parser.search(sentence);
    const { tokens, words } = (this.chart = search.chart);
    this.partial = new Set(words.flatMap(({ partial }) => partial.map(([edge]) => edge)));
    const found = new Set<Edge>();
    const add = (edge: Edge): void => {
      if (found.has(edge)) return;
      edge.daughters.forEach(add);
      found.add(edge);
    };
    [...this.partial, ...words.flatMap(({ whole }) => whole)].forEach(add);
    for (const start of tokens.keys()) {
      for (let end = start + 1; end <= tokens.length; end++) {
        for (const host of this.chart.edgesOver(start, end)) {
          [host, ...host.packed].forEach(add);
          for (const edge of host.packed) this.hosts.set(edge, host);
        }
      }
    }
    this.edges = [...found].sort((a, b) => a.end - a.start - (b.end - b.start) || a.start - b.start);
    for (const edge of this.edges) this.ids.set(edge, this.ids.size + 1);
    for (const edge of this.edges) this.byMaking.set(this.making(edge, edge.daughters), edge);
    this.listing = this.list(search);
  }

  edge(id: number): Edge {
    if (id >= 1 && id <= this.edges.length) return this.edges[id - 1];
    throw new InputError(`there is no edge ${id}: the chart has ${this.edges.length}`);
  }

  isPartial(id: number): boolean {
    return this.partial.has(this.edge(id));
  }

  /** The chart's edge for a rule over these edges, or over those that they are packed into. */
  motherOf(sign: Omit<Sign<unknown>, 'structure'>, daughters: readonly Edge[]): number | undefined {
    const hosts = daughters.map((each) => this.hosts.get(each) ?? each);
    const edge =
      this.byMaking.get(this.making(sign, daughters)) ?? this.byMaking.get(this.making(sign, hosts));
    return edge && this.ids.get(edge);
  }

  /** The edge's first derivation that holds on whole structures. */
  whole(id: number): Reading {
    const { grammar, applier } = this.parser;
    const reading = new Unpacker(grammar, applier, BUDGET).own(this.edge(id)).find(Boolean);
    if (reading) return reading;
    throw new InputError(
      `edge ${id} has no whole structure: its daughters clash in a feature that the chart leaves out`,
    );
  }

  describe(reading: Reading): EdgeDetail {
    const { grammar } = this.parser;
    const { tree, derivation = tree, mrs } = parseOf(grammar, reading, this.chart.tokens);
    return { tree, derivation, mrs, ...spelled(grammar.types, reading.structure) };
  }

  private making(
    { rule, entry, start, end }: Omit<Sign<unknown>, 'structure'>,
    below: readonly Edge[],
  ): string {
    return rule
      ? `${rule.index} ${below.map((each) => this.ids.get(each)).join()}`
      : `${start}-${end} ${entry!.name}`;
  }

  private list(search: Search): ChartListing {
    const used = new Set<number>();
    const known = new WeakMap<Reading, number>();
    const mark = (reading: Reading): number => {
      const daughters = (): Edge[] => reading.daughters.map((each) => this.edge(mark(each)));
      const id = known.get(reading) ?? this.motherOf(reading, daughters())!;
      known.set(reading, id);
      used.add(id);
      return id;
    };
    let [readings, complete] = [0, true];
    try {
      for (const reading of search.readings) {
        mark(reading);
        readings++;
      }
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      complete = false;
    }
    const edges = this.edges.map((edge, at): ChartEdge => {
      const host = this.hosts.get(edge);
      return {
        id: at + 1,
        start: edge.start,
        end: edge.end,
        label: this.parser.grammar.labels.of(edge.structure) ?? nameOf(edge),
        rule: nameOf(edge),
        kind: !edge.rule ? 'entry' : edge.rule.lexical ? 'lexical' : 'phrase',
        daughters: edge.daughters.map((each) => this.ids.get(each)!),
        packedInto: host ? this.ids.get(host)! : null,
        partial: this.partial.has(edge),
        inReading: used.has(at + 1),
      };
    });
    return { tokens: this.chart.tokens, uncovered: this.chart.uncovered, edges, readings, complete };
  }
}
