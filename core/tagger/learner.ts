import { Embeddings } from './embeddings.ts';
import { type Example, type Examples, NONE } from './examples.ts';
import { Kernel, type Matrix, rowAt } from './kernel.ts';
import { Network, type Pass, type Shape, softmax, startsOf } from './network.ts';
import type { Scored } from './temperature.ts';
import { quantize, type TaggerWeights } from './weights.ts';

const NETWORK_RATE = 0.004;
const EMBEDDING_RATE = 0.08;
const FIRST_DECAY = 0.9;
const SECOND_DECAY = 0.99;
const WEIGHT_DECAY = 0.12;
const DROPOUT = 0.3;
/** The loss of a side task counts for this much of the tag's. */
const SIDE_WEIGHT = 0.4;

interface Forward extends Pass {
  /** For each row. */
  readonly features: readonly (readonly number[])[];
  /** For each task and row. */
  readonly targets: readonly (readonly number[])[];
}

/** A tagger in training. */
export class Learner {
  private readonly kernel = new Kernel();
  private readonly shape: Shape;
  private readonly labels: Examples['labels'];
  private readonly random: () => number;
  private readonly embeddings: Embeddings;
  private readonly network: Network;
  /** The second decay to the power of the steps taken. */
  private unseen = 1;

  constructor(examples: Examples, shape: Shape, random: () => number) {
    this.shape = shape;
    this.labels = examples.labels;
    this.random = random;
    this.embeddings = new Embeddings(this.kernel, examples, shape.embedding);
    this.network = new Network(this.kernel, shape, 'training');
    for (const matrix of this.network.matrices) {
      if (matrix.rows === 1) continue;
      const values = this.kernel.view(matrix);
      const range = Math.sqrt(6 / (matrix.rows + matrix.width));
      for (let at = 0; at < values.length; at++) values[at] = range * (2 * random() - 1);
    }
  }

  private forward(batch: readonly Example[], random?: () => number): Forward {
    const sorted = batch.toSorted((a, b) => b.words.length - a.words.length);
    const starts = startsOf(sorted.map(({ words }) => words.length));
    const features: (readonly number[])[] = [];
    const targets: number[][] = this.labels.map(() => []);
    for (let time = 0; time + 1 < starts.length; time++) {
      for (const sentence of sorted.slice(0, starts[time + 1] - starts[time])) {
        features.push(this.embeddings.visibleRows(sentence.words[time], random));
        targets.forEach((own, task) => own.push(sentence.targets[task][time]));
      }
    }
    const words = this.embeddings.sum(features, random !== undefined);
    return { ...this.network.run(words, starts, random && { share: DROPOUT, random }), features, targets };
  }

  /** Turns scores into the gradient of the tasks' cross-entropies. */
  private differentiate(scores: Matrix, targets: Forward['targets']): void {
    const values = this.kernel.view(scores);
    for (let row = 0; row < scores.rows; row++) {
      let start = row * scores.width;
      for (let task = 0; task < targets.length; task++) {
        const end = start + this.labels[task].length;
        const target = targets[task][row];
        if (target === NONE) {
          values.fill(0, start, end);
        } else {
          softmax(values, start, end);
          values[start + target] -= 1;
          if (task > 0) for (let at = start; at < end; at++) values[at] *= SIDE_WEIGHT;
        }
        start = end;
      }
      values.fill(0, start, (row + 1) * scores.width);
    }
  }

  /** One step of descent. `pace` is the share of the full rates. */
  learn(batch: readonly Example[], pace: number): void {
    const { kernel, network } = this;
    const free = kernel.top;
    const { values, back, features, targets } = this.forward(batch, this.random);
    const wordGradient = kernel.zeros(values.rows, this.shape.embedding);
    this.differentiate(values, targets);
    back(values, wordGradient);
    this.embeddings.update(features, wordGradient, pace * EMBEDDING_RATE);
    this.unseen *= SECOND_DECAY;
    const rate = pace * NETWORK_RATE * Math.sqrt(1 - this.unseen);
    kernel.loops.adam(
      network.weights.at,
      network.weights.width,
      rate,
      FIRST_DECAY,
      SECOND_DECAY,
      1 - rate * WEIGHT_DECAY,
    );
    kernel.top = free;
  }

  /** The tags' scores for each word that has a tag. */
  score(sentence: Example): Scored[] {
    const { kernel } = this;
    const free = kernel.top;
    const { values, targets } = this.forward([sentence]);
    kernel.top = free;
    return targets[0].flatMap((tag, row) => {
      const scores = kernel.view({ at: rowAt(values, row), rows: 1, width: this.labels[0].length });
      return tag === NONE ? [] : { tag, scores: scores.slice() };
    });
  }

  weights(): Omit<TaggerWeights, 'temperature' | 'doubt'> {
    const { kernel, shape, embeddings } = this;
    const [tags, , opens = [], closes = []] = this.labels;
    return {
      tags,
      opens,
      closes,
      shape,
      network: kernel.view(this.network.weights).slice(),
      keys: embeddings.keys,
      ...quantize(kernel.view(embeddings.table), shape.embedding),
    };
  }
}
