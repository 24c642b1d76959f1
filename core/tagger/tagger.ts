import { featureRows } from './features.ts';
import { Kernel } from './kernel.ts';
import { Network, softmax, startsOf } from './network.ts';
import type { TaggerWeights } from './weights.ts';

/** Gives each word's tags their probabilities in the light of the whole sentence. */
export class Tagger {
  readonly tags: readonly string[];
  private readonly weights: TaggerWeights;
  private readonly kernel = new Kernel();
  private readonly network: Network;

  constructor(weights: TaggerWeights) {
    this.tags = weights.tags;
    this.weights = weights;
    this.network = new Network(this.kernel, weights.shape, 'tagging');
    this.kernel.view(this.network.weights).set(weights.network);
  }

  /** A row for each token and a column for each tag. No probability is 0. */
  tag(tokens: readonly string[]): { probabilities: Float32Array } {
    const { kernel } = this;
    const { shape, temperature, doubt } = this.weights;
    const count = this.tags.length;
    const probabilities = new Float32Array(tokens.length * count);
    const free = kernel.top;
    const words = kernel.zeros(tokens.length, shape.embedding);
    this.embed(tokens, kernel.view(words));
    const { values } = this.network.run(words, startsOf([tokens.length]));
    const scores = kernel.view(values);
    for (let position = 0; position < tokens.length; position++) {
      const start = position * count;
      for (let tag = 0; tag < count; tag++)
        probabilities[start + tag] = scores[position * values.width + tag] / temperature;
      softmax(probabilities, start, start + count);
    }
    for (let at = 0; at < probabilities.length; at++)
      probabilities[at] += doubt * (1 / count - probabilities[at]);
    kernel.top = free;
    return { probabilities };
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
