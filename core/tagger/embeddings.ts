import type { Examples } from './examples.ts';
import { featureRows, featuresOf } from './features.ts';
import { type Kernel, type Matrix, rowAt } from './kernel.ts';

/** The commonest features are kept, up to this many. */
const MOST_FEATURES = 42_000;
/** A feature with this count is hidden half of the time, so that rare words stand in for unknown ones. */
const RARITY = 1;
/** Any feature is hidden this often besides. */
const DROPOUT = 0.2;
/** Adagrad's sum of squares starts here. */
const FIRST_SQUARES = 0.01;

/** The features' vectors in training. They start at zero, which is what an unseen feature adds. */
export class Embeddings {
  private readonly kernel: Kernel;
  /** For each word of the examples. */
  private readonly rows: number[][];
  /** For each feature, how often it is hidden for being rare. */
  private readonly rarity: Float32Array;
  private readonly squares: Float32Array;
  readonly keys: Int32Array;
  readonly table: Matrix;

  constructor(kernel: Kernel, { sentences, words }: Examples, width: number) {
    const frequencies = new Int32Array(words.length);
    for (const sentence of sentences) for (const word of sentence.words) frequencies[word]++;
    const counts = new Map<number, number>();
    for (const [at, word] of words.entries()) {
      for (const key of featuresOf(word)) counts.set(key, (counts.get(key) ?? 0) + frequencies[at]);
    }
    const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_FEATURES);
    this.kernel = kernel;
    this.keys = Int32Array.from(commonest, ([key]) => key).sort();
    this.rows = words.map((word) => featureRows(this.keys, word));
    this.rarity = Float32Array.from(this.keys, (key) => RARITY / (RARITY + counts.get(key)!));
    this.squares = new Float32Array(this.keys.length).fill(FIRST_SQUARES);
    this.table = kernel.zeros(this.keys.length, width);
  }

  /** The rows of a word's features; with `random`, those that dropout leaves. */
  visibleRows(word: number, random?: () => number): readonly number[] {
    if (!random) return this.rows[word];
    // One draw for the word hides its rare features together, as they are missing together from an unknown word.
    const draw = random();
    return this.rows[word].filter((row) => this.rarity[row] < draw && random() >= DROPOUT);
  }

  sum(features: readonly (readonly number[])[], dropped: boolean): Matrix {
    const { kernel, table } = this;
    const sums = kernel.zeros(features.length, table.width);
    const scale = dropped ? 1 / (1 - DROPOUT) : 1;
    features.forEach((rows, word) => {
      for (const row of rows)
        kernel.loops.addScaled(rowAt(sums, word), rowAt(table, row), table.width, scale);
    });
    return sums;
  }

  /** Adagrad with one rate for each vector. */
  update(features: readonly (readonly number[])[], gradient: Matrix, rate: number): void {
    const { kernel, table, squares } = this;
    features.forEach((rows, word) => {
      const own = rowAt(gradient, word);
      const square = kernel.loops.sumOfSquares(own, table.width) / table.width;
      for (const row of rows) {
        squares[row] += square;
        kernel.loops.addScaled(rowAt(table, row), own, table.width, -rate / Math.sqrt(squares[row]));
      }
    });
  }
}
