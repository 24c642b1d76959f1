import {
  ARCS,
  type Arena,
  COPY,
  FORWARD,
  KIND,
  LONE,
  NEW_ARCS,
  NEW_TYPE,
  NO_ARCS,
  NODE_SIZE,
  type Restrictor,
  SCRATCH_END,
  SHAREABLE,
  STAMP,
  TYPE,
} from './arena.ts';
import { BOTTOM, type Hierarchy, isString } from './hierarchy.ts';
import type { Signature } from './typed-unifier.ts';

const MOST_DEPTH = 2000;
/** In `COPY`, for a node whose children are being copied. */
const COPYING = -1;
export const CYCLIC = -1;

interface Stock {
  readonly copies: number[];
  generation: number;
  used: number;
}

/**
 * `TypedUnifier` for restricted structures in an arena. It only decides what is worth unpacking: it may let too
 * much through, since every reading is then built again by the general unifier.
 */
export class ArenaUnifier {
  /** After a failure: the features that lead to it, the deepest first. */
  readonly failure: number[] = [];
  /** Told of each clash of two types. If it gives true, the unification goes on. */
  excuse: ((left: number, right: number) => boolean) | undefined;
  generation = 1;
  private readonly arena: Arena;
  private readonly memory: Int32Array;
  private readonly signature: Signature;
  private readonly hierarchy: Hierarchy;
  private readonly restrictor: Restrictor;
  private stocks: (Stock | undefined)[] = [];
  /** The scratch part of the arena holds one generation's merged arcs, and the children of the copy under way. */
  private scratch = 1;

  constructor(arena: Arena, signature: Signature, restrictor: Restrictor) {
    this.arena = arena;
    this.memory = arena.memory;
    this.signature = signature;
    this.hierarchy = signature.hierarchy;
    this.restrictor = restrictor;
  }

  /** After the arena has freed its lasting structures. */
  forgetConstraints(): void {
    this.stocks = [];
  }

  reset(): void {
    this.generation = (this.generation % 0x3fffffff) + 1;
    this.scratch = 1;
  }

  private stockOf(type: number): Stock {
    if (type >= this.stocks.length)
      this.stocks = Array.from(this.hierarchy.names, (_, at) => this.stocks[at]);
    return (this.stocks[type] ??= { copies: [this.stored(type)], generation: 0, used: 0 });
  }

  private stored(type: number): number {
    return this.arena.keep(() => this.arena.store(this.signature.constraintOf(type), true, this.restrictor));
  }

  /** The arcs that a closed node of this type stands for. Only their lasting fields may be read. */
  arcsOf(type: number): number {
    return isString(type) ? NO_ARCS : this.memory[this.stockOf(type).copies[0] + ARCS];
  }

  private constraint(type: number): number {
    const stock = this.stockOf(type);
    if (stock.generation !== this.generation) stock.used = 0;
    stock.generation = this.generation;
    if (stock.used === stock.copies.length) stock.copies.push(this.stored(type));
    return stock.copies[stock.used++];
  }

  resolve(node: number): number {
    const { memory, generation } = this;
    while (memory[node + STAMP] === generation) {
      const next = memory[node + FORWARD];
      if (next === 0) return node;
      node = next;
    }
    memory[node + STAMP] = generation;
    memory[node + FORWARD] = memory[node + COPY] = 0;
    memory[node + NEW_TYPE] = memory[node + TYPE];
    memory[node + NEW_ARCS] = memory[node + ARCS];
    return node;
  }

  /** Keeps the right node where it can, so that a copy shares what a rule adds nothing to. */
  unify(left: number, right: number, depth = 0): boolean {
    const { memory } = this;
    const a = this.resolve(left);
    const b = this.resolve(right);
    if (a === b) return true;
    const aType = memory[a + NEW_TYPE];
    const bType = memory[b + NEW_TYPE];
    const type = aType === bType ? aType : this.hierarchy.meet(aType, bType);
    if (type === BOTTOM || depth > MOST_DEPTH) {
      this.failure.length = 0;
      memory[b + FORWARD] = a;
      return type === BOTTOM && this.excuse !== undefined && this.excuse(aType, bType);
    }
    const aArcs = memory[a + NEW_ARCS];
    const bArcs = memory[b + NEW_ARCS];
    const kept = aArcs !== NO_ARCS && bArcs === NO_ARCS ? a : b;
    memory[a + b - kept + FORWARD] = kept;
    memory[kept + NEW_TYPE] = type;
    if (aArcs === NO_ARCS && bArcs === NO_ARCS) return true;
    if (aArcs !== NO_ARCS && bArcs !== NO_ARCS && !this.unifyArcs(aArcs, bArcs, b, depth + 1)) return false;
    const isMet = (aArcs !== NO_ARCS && type === aType) || (bArcs !== NO_ARCS && type === bType);
    return isMet || isString(type) || this.unify(this.constraint(type), kept, depth + 1);
  }

  private unifyArcs(aArcs: number, bArcs: number, b: number, depth: number): boolean {
    const { memory, generation } = this;
    const aEnd = aArcs + 1 + 2 * memory[aArcs];
    const bEnd = bArcs + 1 + 2 * memory[bArcs];
    let isJoined = false;
    for (let i = aArcs + 1, j = bArcs + 1; i < aEnd; i += 2) {
      const label = memory[i];
      while (j < bEnd && memory[j] < label) j += 2;
      if (j === bEnd || memory[j] !== label) {
        isJoined ||= this.joinArcs(aArcs, bArcs, b);
        continue;
      }
      const left = memory[i + 1];
      const right = memory[j + 1];
      // Most of a rule's values say nothing new, and nothing else leads to them.
      const isIdle = memory[left + KIND] === LONE && memory[left + STAMP] !== generation;
      if (isIdle && this.hierarchy.subsumes(memory[left + TYPE], memory[right + TYPE])) continue;
      if (this.unify(left, right, depth)) continue;
      this.failure.push(label);
      return false;
    }
    return true;
  }

  /** Gives `b` the arcs of both lists. Without room it keeps its own, which only loses constraints. */
  private joinArcs(aArcs: number, bArcs: number, b: number): true {
    const { memory, scratch: joined } = this;
    const aEnd = aArcs + 1 + 2 * memory[aArcs];
    const bEnd = bArcs + 1 + 2 * memory[bArcs];
    if (joined + (aEnd - aArcs) + (bEnd - bArcs) > SCRATCH_END / 2) return true;
    let to = joined + 1;
    for (let i = aArcs + 1, j = bArcs + 1; i < aEnd || j < bEnd; to += 2) {
      const fromA = j === bEnd || (i < aEnd && memory[i] < memory[j]);
      if (!fromA && i < aEnd && memory[i] === memory[j]) i += 2;
      const from = fromA ? (i += 2) - 2 : (j += 2) - 2;
      memory[to] = memory[from];
      memory[to + 1] = memory[from + 1];
    }
    memory[joined] = (to - joined) >> 1;
    memory[b + NEW_ARCS] = joined;
    this.scratch = to;
    return true;
  }

  /** The result as a structure of its own, without the root's features that `deleted` marks; or `CYCLIC`. */
  result(root: number, deleted: Uint8Array): number {
    return this.copy(this.resolve(root), deleted, SCRATCH_END / 2);
  }

  private copy(node: number, omitted: Uint8Array, stack: number): number {
    const { memory, generation } = this;
    const arcs = memory[node + NEW_ARCS];
    const type = memory[node + NEW_TYPE];
    let changed =
      memory[node + KIND] !== SHAREABLE || arcs !== memory[node + ARCS] || type !== memory[node + TYPE];
    let top = stack;
    memory[node + COPY] = COPYING;
    for (let at = arcs + 1, end = at + 2 * memory[arcs]; at < end; at += 2) {
      let child = memory[at + 1];
      if (omitted[memory[at]] === 1) {
        changed = true;
        continue;
      }
      if (
        memory[child + STAMP] === generation ||
        memory[child + ARCS] !== NO_ARCS ||
        memory[child + KIND] !== SHAREABLE
      ) {
        child = this.resolve(child);
        child = memory[child + COPY] || this.copy(child, this.restrictor.spent, top);
        if (child === CYCLIC) return CYCLIC;
        if (child !== memory[at + 1]) changed = true;
      }
      memory[top++] = memory[at];
      memory[top++] = child;
    }
    if (!changed) return (memory[node + COPY] = node);
    const copy = this.arena.add(type, SHAREABLE, (top - stack) >> 1);
    for (let from = stack, to = copy + NODE_SIZE + 1; from < top;) memory[to++] = memory[from++];
    return (memory[node + COPY] = copy);
  }
}
