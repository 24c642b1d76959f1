import { featureRows } from './features.ts';
import { Kernel } from './kernel.ts';
import { Network, softmax, startsOf } from './network.ts';
import type { TaggerWeights } from './weights.ts';

/** Probabilities with a row for each token. None is 0. */
export interface Tagging {
  /** A column for each tag. */
  readonly probabilities: Float32Array;
  /** A column for each known junction, given that the gap before the token has one of them. Not calibrated. */
  readonly opens: Float32Array;
  /** Likewise for the gap after the token. */
  readonly closes: Float32Array;
}

/** Gives each word's tags their probabilities in the light of the whole sentence. */
export class Tagger {
  readonly tags: readonly string[];
  readonly opens: readonly string[];
  readonly closes: readonly string[];
  private readonly weights: TaggerWeights;
  private readonly kernel = new Kernel();
  private readonly network: Network;

  constructor(weights: TaggerWeights) {
    this.tags = weights.tags;
    this.opens = weights.opens;
    this.closes = weights.closes;
    this.weights = weights;
    this.network = new Network(this.kernel, weights.shape, 'tagging');
    this.kernel.view(this.network.weights).set(weights.network);
  }

  tag(tokens: readonly string[]): Tagging {
    const { kernel, tags, opens, closes } = this;
    const { shape, temperature, doubt } = this.weights;
    const free = kernel.top;
    const words = kernel.zeros(tokens.length, shape.embedding);
    this.embed(tokens, kernel.view(words));
    const { values } = this.network.run(words, startsOf([tokens.length]));
    kernel.top = free;
    const scores = kernel.view(values);
    const task = (first: number, count: number, divisor: number): Float32Array => {
      const result = new Float32Array(tokens.length * count);
      for (let row = 0; row < tokens.length; row++) {
        for (let at = 0; at < count; at++)
          result[row * count + at] = scores[row * values.width + first + at] / divisor;
        softmax(result, row * count, (row + 1) * count);
      }
      return result;
    };
    return {
      probabilities: task(0, tags.length, temperature).map((own) => own + doubt * (1 / tags.length - own)),
      opens: task(shape.outputs - closes.length - opens.length, opens.length, 1),
      closes: task(shape.outputs - closes.length, closes.length, 1),
    };
  }

  private embed(tokens: readonly string[], sums: Float32Array): void {
    const { keys, vectors, scales, shape } = this.weights;
    const width = shape.embedding;
    for (let position = 0; position < tokens.length; position++) {
      for (const row of featureRows(keys, tokens[position])) {
        const scale = scales[row];
        for (let at = 0; at < width; at++) sums[position * width + at] += scale * vectors[row * width + at];
      }
    }
  }
}
