import { Stopped } from '../errors.ts';
import { type Edge, nameOf } from './edge.ts';
import type { Filters } from './filters.ts';
import type { TypedGrammar } from './grammar.ts';
import type { Vector } from './quick-check.ts';
import type { TypedRule } from './rules.ts';
import { SUBSUMED, SUBSUMES } from './packing.ts';
import type { Word, Words } from './words.ts';

export const MOST_TOKENS = 500;
const MOST_EDGES = 60_000;
/** Phrasal rules of one daughter on top of each other. */
const MOST_UNARY = 40;

/** A rule with some of its daughters. It keeps no structure: they are unified again for each candidate. */
interface Active {
  readonly rule: TypedRule;
  readonly daughters: readonly (Edge | undefined)[];
  /** How many it has. */
  readonly found: number;
  /** Of the next daughter. Undefined until there is a candidate for that, and null if those it has do not unify. */
  vector: Vector | null | undefined;
}

class Cell {
  edges: Edge[] = [];
  readonly seekingLeft: Active[] = [];
  readonly seekingRight: Active[] = [];
}

/** Whether `edge` is among what `from` is made of over the same span. To pack one into the other would make a loop. */
function derivesFrom(from: Edge, edge: Edge): boolean {
  const below = new Set(from.daughters.length === 1 ? from.daughters : []);
  for (const host of below) {
    for (const { daughters } of [host, ...host.packed]) if (daughters.length === 1) below.add(daughters[0]);
  }
  return below.has(edge);
}

/**
 * Bottom-up by the length of the span, each rule starting from its key daughter. An edge is packed into one that
 * subsumes it (Oepen and Carroll 2000); since a span is finished before any longer one uses it, nothing is ever undone.
 */
export class TypedChart {
  readonly tokens: readonly string[];
  /** For each token, what ends there. */
  readonly words: readonly Word[];
  /** The tokens that no entry covers. If there are any, no phrase is built. */
  readonly uncovered: readonly number[];
  private readonly grammar: TypedGrammar;
  private readonly filters: Filters;
  private readonly cells: Cell[][];
  private made = 0;

  constructor(grammar: TypedGrammar, filters: Filters, words: Words, tokens: readonly string[]) {
    if (tokens.length > MOST_TOKENS) throw new Stopped(`the sentence has more than ${MOST_TOKENS} tokens`);
    this.grammar = grammar;
    this.filters = filters;
    this.tokens = tokens;
    this.cells = tokens.map((_, start) => tokens.slice(start).map(() => new Cell()));
    this.words = words.of(tokens);
    const covered = new Uint8Array(tokens.length);
    for (const { start, end } of this.words.flatMap(({ whole }) => whole)) covered.fill(1, start, end);
    this.uncovered = [...covered.keys()].filter((position) => !covered[position]);
    for (let length = 1; length <= (this.uncovered.length > 0 ? 0 : tokens.length); length++) {
      for (let start = 0; start + length <= tokens.length; start++) this.fill(start, start + length);
    }
  }

  /** The edges over a span that are packed into no other. */
  edgesOver(start: number, end: number): readonly Edge[] {
    return start < end ? this.cell(start, end).edges : [];
  }

  private cell(start: number, end: number): Cell {
    return this.cells[start][end - start - 1];
  }

  private fill(start: number, end: number): void {
    const cell = this.cell(start, end);
    for (const edge of this.words[end - 1].whole) if (edge.start === start) this.add(edge, 0);
    for (let split = start + 1; split < end; split++) {
      const [left, right] = [this.cell(start, split), this.cell(split, end)];
      if (right.edges.length > 0)
        for (const active of left.seekingRight)
          if (active.vector !== null) this.extend(active, right.edges, start, end);
      if (left.edges.length > 0)
        for (const active of right.seekingLeft)
          if (active.vector !== null) this.extend(active, left.edges, start, end);
    }
    for (let at = 0; at < cell.edges.length; at++) {
      const edge = cell.edges[at];
      for (const rule of this.filters.startedBy(edge)) {
        const [key] = rule.order;
        const hasRoom = key <= start && rule.order.length - 1 - key <= this.tokens.length - end;
        if (!hasRoom || !this.isAllowed(rule, 1, start, end)) continue;
        const daughters = rule.order.map((_, place) => (place === key ? edge : undefined));
        this.advance({ rule, daughters, found: 1, vector: undefined }, start, end, at + 1);
      }
    }
  }

  /** A spanning rule's first daughter starts the input, and its last ends it. */
  private isAllowed({ spanning, order }: TypedRule, found: number, start: number, end: number): boolean {
    if (!spanning) return true;
    const places = order.slice(0, found);
    return (
      (start === 0 || !places.includes(0)) &&
      (end === this.tokens.length || !places.includes(order.length - 1))
    );
  }

  private extend(active: Active, candidates: readonly Edge[], start: number, end: number): void {
    const { filters } = this;
    const { rule, found } = active;
    const place = rule.order[found];
    if (!this.isAllowed(rule, found + 1, start, end)) return;
    for (const edge of candidates) {
      if (!(active.vector ? filters.feeds(edge.rule, rule, place) : filters.admits(edge, rule, place)))
        continue;
      if (!(active.vector ??= filters.expected(rule, active.daughters, place))) return;
      if (!filters.passes(active.vector, edge)) continue;
      this.advance(
        { rule, daughters: active.daughters.with(place, edge), found: found + 1, vector: undefined },
        start,
        end,
        0,
      );
    }
  }

  /** The cell's first `used` edges have been built on already. */
  private advance(active: Active, start: number, end: number, used: number): void {
    const { rule, found } = active;
    if (found < rule.order.length) {
      const cell = this.cell(start, end);
      (rule.order[found] < rule.order[0] ? cell.seekingLeft : cell.seekingRight).push(active);
      return;
    }
    const daughters = active.daughters as readonly Edge[];
    const edge = this.filters.apply({ start, end }, rule, daughters);
    if (edge) this.add(edge, used);
  }

  private add(edge: Edge, used: number): void {
    if (++this.made > MOST_EDGES)
      throw this.stopped(edge, `the chart passed the limit of ${MOST_EDGES.toLocaleString('en')} edges`);
    if (edge.height > MOST_UNARY + this.grammar.mostLexicalRules)
      throw this.stopped(edge, 'it keeps applying to its own result');
    const { edges } = this.cell(edge.start, edge.end);
    for (let at = edges.length - 1; at >= 0; at--) {
      const old = edges[at];
      const holds = this.filters.order(old, edge);
      if (holds & SUBSUMES && !derivesFrom(edge, old))
        return void old.packed.push(edge, ...edge.packed.splice(0));
      if (holds & SUBSUMED && at >= used) edge.packed.push(...edges.splice(at, 1), ...old.packed.splice(0));
    }
    edges.push(edge);
  }

  private stopped(edge: Edge, cause: string): Stopped {
    return new Stopped(
      `stopped at ${nameOf(edge)} over '${this.tokens.slice(edge.start, edge.end).join(' ')}': ${cause}`,
    );
  }
}
