import { aligned, growTo, instantiate, PAGE } from '../wasm.ts';
import type { Graph } from './graph.ts';
import { KERNELS } from './kernels.generated.ts';
import type { Skeleton } from './skeleton.ts';
import { padded, type Tensors, weightOffsets } from './tensors.ts';

const SPARE_PAGES = 16;
const SLOT_BYTES = 8;

interface Passes {
  inside(from: number, to: number): number;
  outside(from: number, to: number): void;
  /** See assembly/dots.ts. */
  dots(...addressesAndSizes: number[]): void;
}

/** Addresses, by the names of the globals in assembly/passes.ts. */
export type Addresses = Readonly<Record<string, number>>;

type Table = Int32Array | Float32Array | Uint8Array;

/** The inside and outside passes, with a memory that is taken and given back like a stack. */
export class Kernel {
  private readonly memory = new WebAssembly.Memory({ initial: 2 });
  private readonly exports: WebAssembly.Exports;
  readonly passes: Passes;
  /** The first free byte. Set it back to free what was taken since. The first page is the kernel's own. */
  top = PAGE;

  constructor() {
    this.exports = instantiate(KERNELS.latent, this.memory);
    this.passes = this.exports as unknown as Passes;
  }

  take(bytes: number): number {
    const at = this.top;
    this.top += aligned(bytes);
    growTo(this.memory, this.top, SPARE_PAGES);
    return at;
  }

  /** Valid until more memory is taken. */
  floats(at: number, length: number): Float32Array {
    return new Float32Array(this.memory.buffer, at, length);
  }

  /** The whole memory. Valid until more is taken. */
  doubles(): Float64Array {
    return new Float64Array(this.memory.buffer);
  }

  zeros(length: number): number {
    const at = this.take(4 * length);
    this.floats(at, length).fill(0);
    return at;
  }

  store(table: Table): number {
    const at = this.take(table.byteLength);
    new Uint8Array(this.memory.buffer).set(
      new Uint8Array(table.buffer, table.byteOffset, table.byteLength),
      at,
    );
    return at;
  }

  storeGraph({ symbolOf, firstEdge, edges }: Graph): Addresses {
    return { symbolOf: this.store(symbolOf), firstEdge: this.store(firstEdge), edges: this.store(edges) };
  }

  storeTensors(skeleton: Skeleton, tensors: Tensors): Addresses {
    return {
      widths: this.store(tensors.states.map(padded)),
      firstRow: this.store(tensors.firstRow),
      rowStates: this.store(tensors.rowStates),
      weightAt: this.store(weightOffsets(skeleton, tensors)),
      weights: this.store(tensors.weights),
    };
  }

  /** Room for passes over up to this many nodes. */
  workspace(nodes: number, states: Int32Array): Addresses {
    const widest = padded(states.reduce((a, b) => Math.max(a, b)));
    return { slots: this.take(nodes * SLOT_BYTES), values: this.take(2 * 4 * (nodes + 1) * widest) };
  }

  point(addresses: Addresses): void {
    for (const name in addresses) (this.exports[name] as WebAssembly.Global).value = addresses[name];
  }

  private global(name: string): number {
    return (this.exports[name] as WebAssembly.Global).value as number;
  }

  /** After both passes: where each node's values start in `floats`, and how far after them its gradients do. */
  nodeValues(nodes: number): { floats: Float32Array; at(node: number): number; gradient: number } {
    const slots = new Int32Array(this.memory.buffer, this.global('slots'), 2 * nodes);
    const floats = new Float32Array(this.memory.buffer);
    return { floats, at: (node) => slots[2 * node] / 4, gradient: this.global('gradient') / 4 };
  }
}
