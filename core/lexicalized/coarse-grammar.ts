import { runStarts } from '../pcfg/cky/automaton.ts';
import { EMPTY_FRAME, LEFT, RIGHT, type Side, STOP } from './inventory.ts';
import { Numbering } from '../numbering.ts';
import { givenFrame, givenModifier, givenPlace, NO_HEAD, ROOT_SLOT, type Slot } from './steps.ts';
import type { Tables } from './tables.ts';

/** A part remembers its previous modifier if training met the two this often, for each node that it met. */
const REMEMBERED = 0.0002;
/** Stands for each previous modifier that is too rare to be remembered. */
const OTHER = -1;
/** The longest unary chain that is summed. */
const CHAIN = 8;

/** A phrase under way, without its head child. `bare` says that it has no sister on either side yet. */
export type Part = Pick<Slot, 'parent' | 'side' | 'frame' | 'previous'> & { readonly bare: boolean };

/** Weighted arcs by their source: those of `s` are from `first[s]` to `first[s + 1]`. */
export interface Arcs {
  readonly first: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
}

type Arc = readonly [source: number, target: number, weight: number];

function arcsOf(list: readonly Arc[], sources: number): Arcs {
  const sorted = list.filter((arc) => arc[2] > 0).sort((a, b) => a[0] - b[0]);
  return {
    first: runStarts(
      sorted.map((arc) => arc[0]),
      sources,
    ),
    targets: Int32Array.from(sorted, (arc) => arc[1]),
    weights: Float64Array.from(sorted, (arc) => arc[2]),
  };
}

/**
 * The model without its words, head tags and distances: a PCFG that builds phrases in the same order.
 *
 * Its symbols are numbered so that every arc within a span leads to a later one: the parts that have a sister, the
 * kinds before unary rules (from `bottoms`), the kinds after them (from `tops`), and the bare parts.
 */
export class CoarseGrammar {
  readonly kinds: number;
  readonly bottoms: number;
  readonly tops: number;
  readonly symbols: number;
  /** Within a span. */
  readonly arcs: Arcs;
  /** By symbol: how often training met it, and the side to which it grows, or −1. */
  readonly frequency: Float64Array;
  readonly sides: Int8Array;
  /** At `part * kinds + kind`: the probability of that modifier, and the part that it makes. */
  readonly modifiers: Float32Array;
  readonly logModifiers: Float32Array;
  readonly next: Int32Array;
  /** By kind: its probability as the root. */
  readonly roots: Float64Array;

  private readonly tables: Tables;
  private readonly parts = new Numbering<Part>(
    (p) => `${p.parent} ${p.side} ${p.frame} ${p.previous} ${p.bare}`,
  );
  private readonly numbers: number[] = [];
  private readonly neighbours: Record<'before' | 'after', Float64Array[]> = { before: [], after: [] };
  private readonly remembered: number;

  constructor(tables: Tables) {
    this.tables = tables;
    this.kinds = tables.weights.inventory.kinds.length;
    const kinds = [...Array(this.kinds).keys()];
    const nodes = kinds.map((kind) => tables.headTag.total([kind, 0]));
    this.remembered = REMEMBERED * nodes.reduce((sum, count) => sum + count);
    const starts = kinds.flatMap((parent) => this.startsOf(parent));
    const steps = [];
    for (const part of this.parts.values) steps.push(this.stepsOf(part));

    const parts = this.parts.values;
    const rank = ({ bare, side }: Part): number => (bare ? 2 : 0) + (side === RIGHT ? 0 : 1);
    const order = [...parts.keys()].sort((a, b) => rank(parts[a]) - rank(parts[b]));
    this.bottoms = parts.filter(({ bare }) => !bare).length;
    this.tops = this.bottoms + this.kinds;
    this.symbols = parts.length + 2 * this.kinds;
    order.forEach((id, at) => (this.numbers[id] = parts[id].bare ? at + 2 * this.kinds : at));
    this.frequency = new Float64Array(this.symbols);
    for (const offset of [this.bottoms, this.tops]) this.frequency.set(nodes, offset);
    this.sides = new Int8Array(this.symbols).fill(-1);

    const arcs = starts.map(([child, part, weight]): Arc => [this.tops + child, this.numbers[part], weight]);
    for (const [child, parent, weight] of this.chains())
      arcs.push([this.bottoms + child, this.tops + parent, weight]);
    this.modifiers = new Float32Array(this.symbols * this.kinds);
    this.next = new Int32Array(this.modifiers.length);
    for (const id of order) {
      const { seen, stop, turns, moves } = steps[id];
      const { parent, side, bare } = parts[id];
      const symbol = this.numbers[id];
      this.frequency[symbol] = seen;
      this.sides[symbol] = side;
      if (side === LEFT && !bare) arcs.push([symbol, this.bottoms + parent, stop]);
      for (const [, turned, weight] of turns) arcs.push([symbol, this.numbers[turned], stop * weight]);
      for (const [modifier, next, weight] of moves) {
        this.modifiers[symbol * this.kinds + modifier] = weight;
        this.next[symbol * this.kinds + modifier] = this.numbers[next];
      }
    }
    this.logModifiers = this.modifiers.map(Math.log);
    this.arcs = arcsOf(arcs, this.symbols);
    const asRoot = givenModifier(ROOT_SLOT, 0, NO_HEAD);
    this.roots = Float64Array.from(kinds, (kind) => tables.modifier.probability(kind, asRoot));
  }

  /** The symbol for a state of the full model. */
  symbolOf(part: Part): number {
    return this.numbers[this.parts.find(this.coarsened(part))!];
  }

  /** By symbol: the probability that this tag, or with `STOP` the sentence's edge, comes before it or after it. */
  beside(where: 'before' | 'after', tag: number): Float64Array {
    let row = this.neighbours[where][tag];
    if (!row) {
      const table = this.tables[where];
      row = this.neighbours[where][tag] = new Float64Array(this.symbols);
      this.parts.values.forEach(
        (part, id) => (row[this.numbers[id]] = table.probability(tag, givenPlace(part))),
      );
      for (let kind = 0; kind < this.kinds; kind++)
        row[this.bottoms + kind] = row[this.tops + kind] = table.probability(tag, givenPlace(kind));
    }
    return row;
  }

  private seen({ parent, side, frame }: Part, previous: number): number {
    return this.tables.modifier.total([2 * parent + side, frame, previous, 0]);
  }

  private coarsened(part: Part): Part {
    const isKept = part.previous === STOP || this.seen(part, part.previous) >= this.remembered;
    return isKept ? part : { ...part, previous: OTHER };
  }

  /** For each head child of a kind, its probability with each frame on one side. */
  private framesOf(parent: number, side: Side): [child: number, frame: number, weight: number][] {
    const { head, frame: frames } = this.tables;
    return [...head.seen(parent, 0)].flatMap((child) => {
      const given = givenFrame(parent, child, side, NO_HEAD);
      return [...frames.seen(given[0], given[1])].map((frame): [number, number, number] => [
        child,
        frame,
        head.probability(child, [parent, 0]) * frames.probability(frame, given),
      ]);
    });
  }

  private startsOf(parent: number): Arc[] {
    return this.framesOf(parent, RIGHT).map(([child, frame, weight]) => [
      child,
      this.parts.id({ parent, side: RIGHT, frame, previous: STOP, bare: true }),
      weight,
    ]);
  }

  /** What can become of a part. Adds the parts to which that leads. */
  private stepsOf(part: Part): { seen: number; stop: number; turns: Arc[]; moves: Arc[] } {
    const { modifier, inventory } = this.tables;
    const { parent, side, frame } = part;
    const merged =
      part.previous === OTHER
        ? [...Array(this.kinds).keys()].filter((previous) => {
            const count = previous === STOP ? 0 : this.seen(part, previous);
            return count > 0 && count < this.remembered;
          })
        : [part.previous];
    // With nothing to merge, `OTHER` is a context that was never seen, and so backs off.
    if (merged.length === 0) merged.push(OTHER);
    const counts = merged.map((previous) => Math.max(1, this.seen(part, previous)));
    const seen = counts.reduce((sum, count) => sum + count);
    const probability = (kind: number): number =>
      merged.reduce(
        (sum, previous, at) =>
          sum + counts[at] * modifier.probability(kind, [2 * parent + side, frame, previous, 0]),
        0,
      ) / seen;

    const moves = [...modifier.seen(2 * parent + side, frame)].flatMap((kind): Arc[] => {
      if (kind === STOP) return [];
      const rest = inventory.after(frame, parent, side, kind)!;
      const next = this.coarsened({
        parent,
        side,
        frame: rest,
        previous: inventory.plain(kind),
        bare: false,
      });
      return [[kind, this.parts.id(next), probability(kind)]];
    });
    const lefts = side === RIGHT && frame === EMPTY_FRAME ? this.framesOf(parent, LEFT) : [];
    const turns = [...Map.groupBy(lefts, (left) => left[1])].map(([left, group]): Arc => [
      STOP,
      this.parts.id({ ...part, side: LEFT, frame: left, previous: STOP }),
      group.reduce((sum, [, , weight]) => sum + weight, 0),
    ]);
    return { seen, stop: probability(STOP), turns, moves };
  }

  /** From each kind to each that unary rules can put above it, itself included. */
  private chains(): Arc[] {
    const { head, frame, modifier, inventory } = this.tables;
    const above = Array.from({ length: this.kinds }, (): [parent: number, weight: number][] => []);
    for (let parent = 0; parent < this.kinds; parent++) {
      for (const child of head.seen(parent, 0)) {
        const distance = inventory.kind(child).type === 'phrase' ? 1 : 0;
        let weight = head.probability(child, [parent, 0]);
        for (const side of [LEFT, RIGHT] as const) {
          const given = givenModifier({ ...ROOT_SLOT, parent, child, side }, distance, NO_HEAD);
          weight *=
            frame.probability(EMPTY_FRAME, givenFrame(parent, child, side, NO_HEAD)) *
            modifier.probability(STOP, given);
        }
        if (weight > 0 && !inventory.kind(parent).layered) above[child].push([parent, weight]);
      }
    }
    return above.flatMap((_, child) => {
      const sums = new Map<number, number>();
      let layer = new Map([[child, 1]]);
      for (let length = 0; length <= CHAIN; length++) {
        const next = new Map<number, number>();
        for (const [kind, sum] of layer) {
          sums.set(kind, (sums.get(kind) ?? 0) + sum);
          for (const [parent, weight] of above[kind])
            next.set(parent, (next.get(parent) ?? 0) + sum * weight);
        }
        layer = next;
      }
      return [...sums].map(([parent, sum]): Arc => [child, parent, sum]);
    });
  }
}
