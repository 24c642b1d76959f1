import { ARCS, COPY, FORWARD, STAMP, TYPE } from './arena.ts';
import type { ArenaUnifier } from './arena-unifier.ts';
import type { Hierarchy } from './hierarchy.ts';

export const SUBSUMES = 1;
export const SUBSUMED = 2;

/**
 * Tests subsumption in both directions in one walk (Oepen and Carroll 2000). It never opens a closed node, so it may
 * miss a subsumption, but it claims no false one.
 */
export class Packing {
  private readonly memory: Int32Array;
  private readonly unifier: ArenaUnifier;
  private readonly hierarchy: Hierarchy;

  constructor(memory: Int32Array, unifier: ArenaUnifier, hierarchy: Hierarchy) {
    this.memory = memory;
    this.unifier = unifier;
    this.hierarchy = hierarchy;
  }

  /** Those of the `possible` directions that hold, as bits. It takes a generation of its own. */
  compare(first: number, second: number, possible: number): number {
    this.unifier.reset();
    return this.walk(first, second, possible);
  }

  /** `FORWARD` is a node's image in the second structure, and `COPY` its image in the first. A shared node has both. */
  private touch(node: number): void {
    const { memory } = this;
    if (memory[node + STAMP] === this.unifier.generation) return;
    memory[node + STAMP] = this.unifier.generation;
    memory[node + FORWARD] = memory[node + COPY] = 0;
  }

  private walk(a: number, b: number, holds: number): number {
    const { memory } = this;
    this.touch(a);
    this.touch(b);
    if (memory[a + FORWARD] === b && memory[b + COPY] === a) return holds;
    if (memory[a + FORWARD] !== 0 && memory[a + FORWARD] !== b) holds &= ~SUBSUMES;
    if (memory[b + COPY] !== 0 && memory[b + COPY] !== a) holds &= ~SUBSUMED;
    memory[a + FORWARD] = b;
    memory[b + COPY] = a;
    if (memory[a + TYPE] !== memory[b + TYPE]) {
      const met = this.hierarchy.meet(memory[a + TYPE], memory[b + TYPE]);
      holds &= met === memory[b + TYPE] ? SUBSUMES : met === memory[a + TYPE] ? SUBSUMED : 0;
    }
    const aArcs = memory[a + ARCS];
    const bArcs = memory[b + ARCS];
    const bEnd = bArcs + 1 + 2 * memory[bArcs];
    let j = bArcs + 1;
    for (let i = aArcs + 1, aEnd = i + 2 * memory[aArcs]; i < aEnd && holds !== 0; i += 2) {
      for (; j < bEnd && memory[j] < memory[i]; j += 2) holds &= ~SUBSUMED;
      if (j < bEnd && memory[j] === memory[i]) holds = this.walk(memory[i + 1], memory[(j += 2) - 1], holds);
      else holds &= ~SUBSUMES;
    }
    return j < bEnd ? holds & ~SUBSUMED : holds;
  }
}
