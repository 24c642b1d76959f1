import { aligned, growTo, instantiate, PAGE } from '../../wasm.ts';
import type { Automaton } from './automaton.ts';
import type { Chains } from './chains.ts';
import { KERNELS } from './kernels.generated.ts';

/** `best` is max-plus, `sum` is sum-product, and `expectation` carries p ln p beside each sum. */
export type Semiring = keyof typeof KERNELS;

/** Spans that a kernel fills at once, one to a SIMD lane. */
export const LANES = 4;
/** Bytes for a state's value over one span. */
export const VALUE_BYTES: Record<Semiring, number> = { best: 4, sum: 8, expectation: 16 };
/** The most that a sentence's tables may take. It keeps addresses within 31 bits. */
export const MEMORY_LIMIT = 1.75 * 2 ** 30;

// The sizes of the classes in assembly/memory.ts.
const MENU_BYTES = 12;
const STEP_BYTES = 20;
const OUTPUT_BYTES = 8;
export const SLOT_BYTES = 8;

interface Exports {
  fillBlock(block: number, start: number): number;
  lookAhead(ordered: boolean): void;
  unwindBlock(block: number, start: number): void;
  readonly imprecise: WebAssembly.Global;
}

/** What holds the passes to a user's decisions: see assembly/restriction.ts. */
export interface Hooks {
  readonly marks: Uint8Array;
  raise(start: number, length: number, lane: number): void;
  lower(start: number, length: number, lane: number): void;
}

/** The addresses of the weights of the automaton's outputs and of the unary chains. */
export interface Weights {
  readonly outputWeight: number;
  readonly chainWeight: number;
}

/** The addresses of one pass's tables, named as in assembly/memory.ts. */
export type Layout = Readonly<
  Record<
    | 'marks'
    | 'words'
    | 'chart'
    | 'rowStart'
    | 'exponents'
    | 'rights'
    | 'factors'
    | 'chartGradient'
    | 'rightsGradient'
    | 'blocks',
    number
  >
>;

/** The three CKY kernels over one memory: first the grammar's tables, then those of the pass at hand. */
export class Kernel {
  private readonly memory = new WebAssembly.Memory({ initial: 2 });
  private readonly instances = new Map<Semiring, WebAssembly.Exports>();
  private readonly automaton: Automaton;
  readonly constants: Readonly<Record<string, number>>;
  /** The first page is the kernels' own. */
  private grammarEnd = PAGE;
  /** While set, every pass goes by them. */
  hooks: Hooks | undefined;
  /** Of the pass at hand. */
  layout!: Layout;
  /** Views of the memory. They are replaced when it grows. */
  i32 = new Int32Array(this.memory.buffer);
  f32 = new Float32Array(this.memory.buffer);
  f64 = new Float64Array(this.memory.buffer);

  constructor(automaton: Automaton, chains: Chains) {
    const { phrases, symbols, states } = automaton;
    const vectors = symbols * LANES * VALUE_BYTES.expectation;
    this.automaton = automaton;
    this.constants = {
      phrases,
      symbols,
      states,
      firstStep: this.store(automaton.firstStep),
      stepRight: this.store(automaton.stepRight),
      firstOutput: this.store(automaton.firstOutput),
      outputTarget: this.store(automaton.outputTarget),
      firstChain: this.store(chains.firstChain),
      chainTop: this.store(chains.chainTop),
      deadline: this.allocate(states * 4),
      menus: this.allocate(states * MENU_BYTES),
      steps: this.allocate(automaton.stepRight.length * STEP_BYTES),
      outputs: this.allocate(automaton.outputTarget.length * OUTPUT_BYTES),
      reached: this.allocate(states * 4),
      rightRanges: this.allocate(symbols * 8),
      below: this.allocate(vectors),
      above: this.allocate(vectors),
    };
  }

  /** Makes the memory reach an address. Pages cost nothing until they are written. */
  reserve(end: number): void {
    if (!growTo(this.memory, end)) return;
    this.i32 = new Int32Array(this.memory.buffer);
    this.f32 = new Float32Array(this.memory.buffer);
    this.f64 = new Float64Array(this.memory.buffer);
  }

  private allocate(bytes: number): number {
    const address = this.grammarEnd;
    this.grammarEnd += aligned(bytes);
    this.reserve(this.grammarEnd);
    return address;
  }

  /** Adds a table to the grammar's, over the tables of any pass. */
  store(table: Int32Array | Float32Array | Float64Array): number {
    const address = this.allocate(table.byteLength);
    new Uint8Array(this.memory.buffer).set(new Uint8Array(table.buffer), address);
    return address;
  }

  /** For each span length, the lanes in the chart's rows before it; at `size + 1`, those of the whole chart. */
  rowStarts(size: number): Int32Array {
    const starts = new Int32Array(size + 2);
    for (let length = 1; length <= size; length++) {
      const symbols = length === 1 ? this.automaton.symbols : this.automaton.phrases;
      starts[length + 1] = starts[length] + symbols * (size - length + LANES);
    }
    return starts;
  }

  /** The most that one block can take. */
  blockBytes(semiring: Semiring, size: number): number {
    return aligned(this.automaton.states * (SLOT_BYTES + size * LANES * VALUE_BYTES[semiring])) + 64;
  }

  /** An upper bound on the memory for any pass over a sentence of this length. */
  bytesFor(size: number): number {
    const { phrases, symbols } = this.automaton;
    const lanes = (phrases * (size + 2 * LANES) * size) / 2 + symbols * (size + 1) * (2 + 2 * LANES);
    const exponents = 4 * (size + 2 * LANES) ** 2;
    return this.grammarEnd + exponents + lanes * VALUE_BYTES.expectation + 2 * this.blockBytes('sum', size);
  }

  /** Lays out a pass, with room for derivatives if asked, and points the semiring's kernel at it. */
  begin(semiring: Semiring, size: number, weights: Weights, { outside = false, modulus = 0 } = {}): Layout {
    const rows = this.rowStarts(size);
    const value = VALUE_BYTES[semiring];
    const rightsBytes = this.automaton.symbols * (size + 1) * LANES * value;
    let end = this.grammarEnd;
    const take = (bytes: number): number => (end += aligned(bytes)) - aligned(bytes);
    const layout: Layout = {
      marks: this.hooks ? take(this.hooks.marks.length) : 0,
      rowStart: take(rows.byteLength),
      exponents: take((size + 1) * (size + LANES) * 4),
      factors: take(size * LANES * 8),
      rights: take(rightsBytes),
      words: take(rows[2] * value),
      chart: take(rows[size + 1] * value),
      chartGradient: take(outside ? rows[size + 1] * value : 0),
      rightsGradient: take(outside ? rightsBytes : 0),
      blocks: end,
    };
    this.reserve(end + this.blockBytes(semiring, size) * (outside ? 2 : 1));
    if (this.hooks) new Uint8Array(this.memory.buffer).set(this.hooks.marks, layout.marks);
    this.i32.set(rows, layout.rowStart / 4);
    // A block's last lanes read past what the blocks to its right wrote, so those places must hold zero.
    if (semiring === 'best') this.f32.fill(-Infinity, layout.words / 4, end / 4);
    else this.i32.fill(0, layout.words / 4, end / 4);
    this.i32.fill(-(2 ** 29), layout.exponents / 4, layout.factors / 4);
    this.set(semiring, { ...layout, ...weights, size, modulus, imprecise: 0 });
    return (this.layout = layout);
  }

  private set(semiring: Semiring, values: Readonly<Record<string, number>>): void {
    const exports = this.instance(semiring);
    for (const name in values)
      if (name in exports) (exports[name] as WebAssembly.Global).value = values[name];
  }

  private instance(semiring: Semiring): WebAssembly.Exports {
    let exports = this.instances.get(semiring);
    if (!exports) {
      const restriction: Omit<Hooks, 'marks'> = {
        raise: (...span) => this.hooks?.raise(...span),
        lower: (...span) => this.hooks?.lower(...span),
      };
      exports = instantiate(KERNELS[semiring], this.memory, { restriction });
      this.instances.set(semiring, exports);
      this.set(semiring, this.constants);
    }
    return exports;
  }

  exports(semiring: Semiring): Exports {
    return this.instance(semiring) as unknown as Exports;
  }
}

/** The first word of each block, from the right. */
export function blockStarts(size: number): number[] {
  const count = Math.ceil(size / LANES);
  return Array.from({ length: count }, (_, index) => (count - 1 - index) * LANES);
}
