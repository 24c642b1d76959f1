import { FLOAT, type Kernel, type Matrix, padded, rowAt, rowsOf } from './kernel.ts';

export interface Shape {
  /** The width of a word's vector, and of each direction's state: multiples of 16. */
  readonly embedding: number;
  readonly state: number;
  readonly layers: number;
  readonly outputs: number;
}

/**
 * Sentences side by side, longest first: word t of sentence s is in row `starts[t] + s`.
 * The last start is the number of rows.
 */
export type Starts = readonly number[];

export function startsOf(descendingLengths: readonly number[]): Starts {
  const starts = [0];
  for (let time = 0, count = descendingLengths.length; time < descendingLengths[0]; time++) {
    while (descendingLengths[count - 1] <= time) count--;
    starts.push(starts[time] + count);
  }
  return starts;
}

export interface Dropout {
  readonly share: number;
  readonly random: () => number;
}

interface Direction {
  readonly input: Matrix;
  readonly recurrent: Matrix;
  readonly bias: Matrix;
}

/** The rows of one step. The first `continued` of them go on from the rows at `before`. */
interface Step {
  readonly first: number;
  readonly count: number;
  readonly before: number;
  readonly continued: number;
}

/** Values with a row for each word, and a way to send their gradient back to the weights and the input. */
export interface Pass {
  readonly values: Matrix;
  back(gradient: Matrix, inputGradient: Matrix): void;
}

const GATES = 3;

function stepsOf(starts: Starts, reversed: boolean): Step[] {
  const spans = starts.slice(1).map((end, time) => ({ first: starts[time], count: end - starts[time] }));
  if (reversed) spans.reverse();
  return spans.map(({ first, count }, index) => {
    const last = spans[index - 1] ?? { first: 0, count: 0 };
    return { first, count, before: last.first, continued: Math.min(count, last.count) };
  });
}

export function weightCount({ embedding, state, layers, outputs }: Shape): number {
  const inputs = embedding + (layers - 1) * 2 * state;
  return 2 * GATES * state * (inputs + layers * (state + 1)) + (embedding + 2 * state + 1) * padded(outputs);
}

/** Stacked bidirectional LSTMs. A word's scores come from the top states and from its own vector. */
export class Network {
  private readonly kernel: Kernel;
  private readonly shape: Shape;
  private readonly layers: Direction[][];
  private readonly fromStates: Matrix;
  private readonly fromWord: Matrix;
  private readonly bias: Matrix;
  /** All weights in one row. For training, three more rows follow: the gradients and Adam's two means. */
  readonly weights: Matrix;
  /** The parts of `weights`. */
  readonly matrices: Matrix[] = [];

  constructor(kernel: Kernel, shape: Shape, purpose: 'training' | 'tagging') {
    const { embedding, state, layers, outputs } = shape;
    this.kernel = kernel;
    this.shape = shape;
    this.weights = rowsOf(kernel.zeros(purpose === 'training' ? 4 : 1, weightCount(shape)), 0, 1);
    let at = this.weights.at;
    const next = (rows: number, width: number): Matrix => {
      const matrix = { at, rows, width };
      this.matrices.push(matrix);
      at = rowAt(matrix, rows);
      return matrix;
    };
    this.layers = Array.from({ length: layers }, (_, layer) =>
      Array.from({ length: 2 }, () => ({
        input: next(layer === 0 ? embedding : 2 * state, GATES * state),
        recurrent: next(state, GATES * state),
        bias: next(1, GATES * state),
      })),
    );
    this.fromStates = next(2 * state, padded(outputs));
    this.fromWord = next(embedding, padded(outputs));
    this.bias = next(1, padded(outputs));
  }

  gradientOf({ at, rows, width }: Matrix): Matrix {
    return { at: at + FLOAT * this.weights.width, rows, width };
  }

  /** Scores for the words' vectors, which dropout overwrites. The caller frees the memory that the pass takes. */
  run(words: Matrix, starts: Starts, dropout?: Dropout): Pass {
    const { kernel } = this;
    const steps = [stepsOf(starts, false), stepsOf(starts, true)];
    const maskWords = this.drop(words, dropout);
    let top = words;
    const layers = this.layers.map((directions) => {
      const states = kernel.zeros(words.rows, 2 * this.shape.state);
      const passes = directions.map((direction, side) =>
        this.recur(direction, top, steps[side], { states, side }),
      );
      top = states;
      return { passes, mask: this.drop(states, dropout) };
    });
    const values = kernel.zeros(words.rows, this.bias.width);
    kernel.addRows(values, this.bias);
    kernel.addProduct(values, top, this.fromStates);
    kernel.addProduct(values, words, this.fromWord);

    const back = (gradient: Matrix, wordGradient: Matrix): void => {
      let above = kernel.zeros(top.rows, top.width);
      kernel.addRows(this.gradientOf(this.bias), gradient);
      this.productBack(top, this.fromStates, gradient, above);
      this.productBack(words, this.fromWord, gradient, wordGradient);
      for (const layer of layers.toReversed()) {
        const below = layer === layers[0] ? wordGradient : kernel.zeros(top.rows, top.width);
        layer.mask(above);
        for (const pass of layer.passes) pass.back(above, below);
        above = below;
      }
      maskWords(wordGradient);
    };
    return { values, back };
  }

  /** Returns a function that drops the same places of another matrix. */
  private drop(values: Matrix, dropout: Dropout | undefined): (gradient: Matrix) => void {
    if (!dropout) return () => {};
    const seed = Math.floor(dropout.random() * 2 ** 31);
    const mask = ({ at, rows, width }: Matrix): void =>
      this.kernel.loops.dropOut(at, rows * width, dropout.share, seed);
    mask(values);
    return mask;
  }

  private productBack(input: Matrix, weights: Matrix, gradient: Matrix, inputGradient: Matrix): void {
    this.kernel.addTransposedProduct(this.gradientOf(weights), input, gradient);
    this.kernel.addProduct(inputGradient, gradient, this.kernel.transposed(weights));
  }

  /** One direction of a layer, which fills the left or the right half of `states`. */
  private recur(
    weights: Direction,
    input: Matrix,
    steps: readonly Step[],
    target: { states: Matrix; side: number },
  ): Pass {
    const { kernel } = this;
    const { loops } = kernel;
    const width = this.shape.state;
    const half = FLOAT * width * target.side;
    const gates = kernel.zeros(input.rows, GATES * width);
    const cells = kernel.zeros(input.rows, width);
    const statesBefore = kernel.zeros(input.rows, width);
    const empty = kernel.zeros(1, width).at;
    const cellBefore = ({ before, continued }: Step, s: number): number =>
      s < continued ? rowAt(cells, before + s) : empty;

    kernel.addRows(gates, weights.bias);
    kernel.addProduct(gates, input, weights.input);
    for (const step of steps) {
      const { first, count, before, continued } = step;
      for (let s = 0; s < continued; s++) {
        loops.addScaled(rowAt(statesBefore, first + s), rowAt(target.states, before + s) + half, width, 1);
      }
      kernel.addProduct(
        rowsOf(gates, first, continued),
        rowsOf(statesBefore, first, continued),
        weights.recurrent,
      );
      for (let s = 0, row = first; s < count; s++, row++) {
        loops.step(
          rowAt(gates, row),
          cellBefore(step, s),
          rowAt(cells, row),
          rowAt(target.states, row) + half,
          width,
        );
      }
    }

    const back = (gradient: Matrix, inputGradient: Matrix): void => {
      const recurrent = kernel.transposed(weights.recurrent);
      const ofStates = kernel.zeros(input.rows, width);
      // A row for each sentence.
      const ofCells = kernel.zeros(Math.max(...steps.map(({ count }) => count)), width);
      for (const step of steps.toReversed()) {
        const { first, count, before, continued } = step;
        for (let s = 0, row = first; s < count; s++, row++) {
          const ofState = rowAt(ofStates, row);
          loops.addScaled(ofState, rowAt(gradient, row) + half, width, 1);
          loops.stepBack(
            rowAt(gates, row),
            cellBefore(step, s),
            rowAt(cells, row),
            ofState,
            rowAt(ofCells, s),
            width,
          );
        }
        kernel.addProduct(rowsOf(ofStates, before, continued), rowsOf(gates, first, continued), recurrent);
      }
      kernel.addRows(this.gradientOf(weights.bias), gates);
      kernel.addTransposedProduct(this.gradientOf(weights.recurrent), statesBefore, gates);
      this.productBack(input, weights.input, gates, inputGradient);
    };
    return { values: target.states, back };
  }
}

/** Turns `scores[start, end)` into probabilities. */
export function softmax(scores: Float32Array, start: number, end: number): void {
  let best = -Infinity;
  let sum = 0;
  for (let at = start; at < end; at++) if (scores[at] > best) best = scores[at];
  // The floor keeps gradients off the subnormal numbers.
  for (let at = start; at < end; at++) sum += scores[at] = Math.exp(Math.max(scores[at] - best, -25));
  for (let at = start; at < end; at++) scores[at] /= sum;
}
