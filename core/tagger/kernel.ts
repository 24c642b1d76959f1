import { growTo, instantiate, PAGE } from '../wasm.ts';
import { KERNELS } from './kernels.generated.ts';

const SPARE_PAGES = 16;
/** Bytes in a number. */
export const FLOAT = 4;

/** The functions of assembly/index.ts. */
interface Loops {
  multiply(
    c: number,
    a: number,
    down: number,
    across: number,
    b: number,
    rows: number,
    depth: number,
    width: number,
  ): void;
  transpose(target: number, source: number, rows: number, width: number): void;
  addScaled(target: number, source: number, width: number, scale: number): void;
  sumOfSquares(source: number, width: number): number;
  dropOut(start: number, length: number, share: number, seed: number): void;
  step(gates: number, cellBefore: number, cell: number, state: number, width: number): void;
  stepBack(
    gates: number,
    cellBefore: number,
    cell: number,
    stateGradient: number,
    cellGradient: number,
    width: number,
  ): void;
  adam(
    weights: number,
    length: number,
    rate: number,
    firstDecay: number,
    secondDecay: number,
    keep: number,
  ): void;
}

/** Row-major, at an address of the kernel's memory. */
export interface Matrix {
  readonly at: number;
  readonly rows: number;
  readonly width: number;
}

export function rowAt({ at, width }: Matrix, row: number): number {
  return at + FLOAT * row * width;
}

export function rowsOf(matrix: Matrix, first: number, rows: number): Matrix {
  return { at: rowAt(matrix, first), rows, width: matrix.width };
}

/** The least width that the loops accept for this many numbers. */
export function padded(width: number): number {
  return 16 * Math.max(1, Math.ceil(width / 16));
}

/** Matrices in a memory that is taken and given back like a stack. */
export class Kernel {
  private readonly memory = new WebAssembly.Memory({ initial: 2 });
  private readonly one: number;
  readonly loops: Loops;
  /** The whole memory. Replaced when it grows. */
  floats = new Float32Array(this.memory.buffer);
  /** The first free byte. Set it back to free what was taken since. The first page is the kernel's own. */
  top = PAGE;

  constructor() {
    this.loops = instantiate(KERNELS.tagger, this.memory) as unknown as Loops;
    this.one = this.zeros(1, padded(1)).at;
    this.floats[this.one / FLOAT] = 1;
  }

  zeros(rows: number, width: number): Matrix {
    const at = this.top;
    this.top += FLOAT * rows * width;
    if (this.top > this.floats.byteLength) {
      growTo(this.memory, this.top, SPARE_PAGES);
      this.floats = new Float32Array(this.memory.buffer);
    }
    this.floats.fill(0, at / FLOAT, this.top / FLOAT);
    return { at, rows, width };
  }

  /** Valid until more memory is taken. */
  view({ at, rows, width }: Matrix): Float32Array {
    return this.floats.subarray(at / FLOAT, at / FLOAT + rows * width);
  }

  transposed({ at, rows, width }: Matrix): Matrix {
    const result = this.zeros(width, rows);
    this.loops.transpose(result.at, at, rows, width);
    return result;
  }

  /** c += a · b */
  addProduct(c: Matrix, a: Matrix, b: Matrix): void {
    this.loops.multiply(c.at, a.at, FLOAT * a.width, FLOAT, b.at, c.rows, b.rows, c.width);
  }

  /** c += aᵀ · b */
  addTransposedProduct(c: Matrix, a: Matrix, b: Matrix): void {
    this.loops.multiply(c.at, a.at, FLOAT, FLOAT * a.width, b.at, c.rows, b.rows, c.width);
  }

  /** Adds every row of b to every row of c. */
  addRows(c: Matrix, b: Matrix): void {
    this.loops.multiply(c.at, this.one, 0, 0, b.at, c.rows, b.rows, c.width);
  }
}
