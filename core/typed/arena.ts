/**
 * The chart's structures, as numbers in one array. Nearly all of parsing is spent on them, and as objects they cost
 * twice as much, in cache misses and garbage collection. They follow the rules of nodes.ts.
 *
 * A node is an offset. Its arcs are another: a count, then pairs of a feature and a node, by rising feature.
 */
import { COMPLEX, newVisit, Node } from '../features/node.ts';
import { Stopped } from './edge.ts';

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
const LASTING_END = 1 << 23;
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

  /** A copy of a structure, without the features that `dropped` marks. */
  store(root: Node, reusable: boolean, dropped: Uint8Array): number {
    const [{ memory }, visit] = [this, newVisit()];
    const copyOf = (node: Node): number => {
      if (node.visit === visit) {
        if (reusable) memory[node.number + KIND] = REUSABLE;
        return node.number;
      }
      const { labels, children } = node;
      let count = 0;
      for (const label of labels) if (!dropped[label]) count++;
      const copy = this.add(node.flags, !reusable ? SHAREABLE : count === 0 ? LONE : REUSABLE, count);
      node.visit = visit;
      node.number = copy;
      for (let at = 0, to = copy + NODE_SIZE + 1; at < labels.length; at++) {
        if (dropped[labels[at]]) continue;
        memory[to++] = labels[at];
        memory[to++] = copyOf(children[at]);
      }
      return copy;
    };
    return copyOf(root);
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
