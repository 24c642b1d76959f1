/**
 * The chart's structures, as numbers in one array. Nearly all of parsing is spent on them, and as objects they cost
 * twice as much, in cache misses and garbage collection. They follow the rules of nodes.ts.
 *
 * A node is an offset. Its arcs are another: a count, then pairs of a feature and a node, by rising feature.
 */
import { Stopped } from '../errors.ts';
import { COMPLEX, newVisit, Node } from '../features/node.ts';
import { BOTTOM } from './hierarchy.ts';

/** By feature: what is left out of structures, wherever it is, while edges are packed. */
export interface Restrictor {
  readonly dropped: Uint8Array;
  /** These do their work in a rule, and are left out of its result. */
  readonly spent: Uint8Array;
  /** The type that the feature's value has wherever the feature is, and that so goes without saying; or `BOTTOM`. */
  readonly usual: Int32Array;
}

// A node's fields. Those after `STAMP` hold only while that is the unifier's generation.
export const TYPE = 0;
export const ARCS = 1;
export const KIND = 2;
export const STAMP = 3;
export const FORWARD = 4;
export const NEW_TYPE = 5;
export const NEW_ARCS = 6;
export const COPY = 7;
export const NODE_SIZE = 8;

// Kinds of node.
export const SHAREABLE = 0;
/** Of a rule or a constraint: no copy shares it. */
export const REUSABLE = 1;
/** Reusable and closed, with only one arc that leads to it. */
export const LONE = 2;

/** The first number is 0, so it serves as the arcs of every closed node, and as no node. */
export const NO_ARCS = 0;

// The system hands out the pages only as they are touched.
export const SCRATCH_END = 1 << 20;
const LASTING_END = 1 << 24;
const END = 1 << 26;

export class Arena {
  /** Shared memory is not counted by the garbage collector, which would take this much for a reason to run. */
  readonly memory = new Int32Array(new SharedArrayBuffer(4 * END));
  /** Whether what is made now is to outlast the sentence. */
  lasting = false;
  private nextLasting = SCRATCH_END;
  private next = LASTING_END;
  private spilled = false;

  /** Frees the last sentence's structures. Gives true if the lasting ones had to go too. */
  clear(): boolean {
    const { spilled } = this;
    if (spilled) this.nextLasting = SCRATCH_END;
    this.next = LASTING_END;
    this.lasting = this.spilled = false;
    return spilled;
  }

  /** A node with room for its arcs, which the caller fills. */
  add(type: number, kind: number, count: number): number {
    const size = count === 0 ? NODE_SIZE : NODE_SIZE + 1 + 2 * count;
    if (this.lasting && this.nextLasting + size > LASTING_END) this.spilled = true;
    const node =
      this.lasting && !this.spilled ? (this.nextLasting += size) - size : (this.next += size) - size;
    if (this.next > END) throw new Stopped(`the chart passed the limit of ${END >> 18} MB`);
    const { memory } = this;
    memory[node + TYPE] = type;
    memory[node + KIND] = kind;
    memory[node + STAMP] = 0;
    memory[node + ARCS] = count === 0 ? NO_ARCS : node + NODE_SIZE;
    if (count > 0) memory[node + NODE_SIZE] = count;
    return node;
  }

  /** Does the work with `lasting` on. */
  keep<T>(work: () => T): T {
    const { lasting } = this;
    this.lasting = true;
    const result = work();
    this.lasting = lasting;
    return result;
  }

  /** The value of a feature in a list of arcs, or 0. */
  valueOf(arcs: number, label: number): number {
    const { memory } = this;
    for (let at = arcs + 1, end = at + 2 * memory[arcs]; at < end; at += 2)
      if (memory[at] === label) return memory[at + 1];
    return 0;
  }

  /** A restricted copy of a structure. It also lacks the arcs that say only what their feature does. */
  store(root: Node, reusable: boolean, { dropped, usual }: Restrictor): number {
    const [{ memory }, counting, copying] = [this, newVisit(), newVisit()];
    const count = (node: Node): void => {
      if (node.visit === counting) return void node.number++;
      node.visit = counting;
      node.number = 1;
      for (let at = 0; at < node.labels.length; at++) if (!dropped[node.labels[at]]) count(node.children[at]);
    };
    /** Gives 0 in place of a lone closed node of the type `idle`. */
    const copyOf = (node: Node, idle: number): number => {
      if (node.visit === copying) return node.number;
      const arcs: number[] = [];
      node.labels.forEach((label, at) => {
        const child = dropped[label] ? 0 : copyOf(node.children[at], usual[label]);
        if (child !== 0) arcs.push(label, child);
      });
      const isLone = arcs.length === 0 && node.number === 1;
      if (isLone && node.flags === idle) return 0;
      const copy = this.add(node.flags, !reusable ? SHAREABLE : isLone ? LONE : REUSABLE, arcs.length / 2);
      for (let at = 0; at < arcs.length; at++) memory[copy + NODE_SIZE + 1 + at] = arcs[at];
      node.visit = copying;
      return (node.number = copy);
    };
    count(root);
    return copyOf(root, BOTTOM);
  }

  load(root: number): Node {
    const [{ memory }, nodes] = [this, new Map<number, Node>()];
    const nodeOf = (at: number): Node => {
      if (nodes.has(at)) return nodes.get(at)!;
      const [node, arcs] = [new Node(COMPLEX, null, memory[at + TYPE], false), memory[at + ARCS]];
      const [labels, children]: [number[], Node[]] = [[], []];
      for (let arc = 0; arc < memory[arcs]; arc++) {
        labels.push(memory[arcs + 1 + 2 * arc]);
        children.push(nodeOf(memory[arcs + 2 + 2 * arc]));
      }
      if (labels.length > 0) [node.labels, node.children] = [labels, children];
      nodes.set(at, node);
      return node;
    };
    return nodeOf(root);
  }
}
