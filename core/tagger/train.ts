import { seededRandom } from '../grammar/random.ts';
import type { Tree } from '../tree/tree.ts';
import { type Example, examplesOf, wordCount } from './examples.ts';
import { Learner } from './learner.ts';
import { type Shape, weightCount } from './network.ts';
import { fitTemperature } from './temperature.ts';
import type { TaggerWeights } from './weights.ts';

/** `work` bounds the cost: the words seen in all passes, times the network's weights. */
const EFFORTS = {
  quick: { size: { embedding: 64, state: 64, layers: 1 }, work: 65e9 },
  full: { size: { embedding: 96, state: 96, layers: 2 }, work: 440e9 },
};
/** The network for fewer than `FEW_WORDS`. */
const SMALL = { embedding: 48, state: 32, layers: 1 };
const FEW_WORDS = 10_000;
const MOST_WORDS = 1_000_000;
const MOST_PASSES = 25;
/** A large treebank may take this many times the work, to be seen `WANTED_PASSES` times. */
const LARGE_WORK = 1.5;
const WANTED_PASSES = 4;
const LARGEST_BATCH = 256;
/** Sentences are sorted by length in runs of this many, so that a batch has few steps. */
const RUN = 128;

/** Some sentences are held out until this share of the training is done, and then give the temperature. */
const HELD_UNTIL = 0.7;
const HOLD_EVERY = 8;
const MOST_HELD_WORDS = 3000;

function shuffled<T>(items: readonly T[], random: () => number): T[] {
  const result = [...items];
  for (let end = result.length - 1; end > 0; end--) {
    const other = Math.floor(random() * (end + 1));
    [result[end], result[other]] = [result[other], result[end]];
  }
  return result;
}

/** Batches of at least `size` words, pass after pass without end. */
function* batchesOf(
  sentences: readonly Example[],
  size: number,
  random: () => number,
): Generator<Example[], never> {
  for (;;) {
    const order = shuffled(sentences, random);
    const batches: Example[][] = [[]];
    let words = 0;
    for (let start = 0; start < order.length; start += RUN) {
      for (const sentence of order
        .slice(start, start + RUN)
        .sort((a, b) => a.words.length - b.words.length)) {
        // The kernel takes four sentences at a time.
        if (words >= size && batches[batches.length - 1].length % 4 === 0) {
          batches.push([]);
          words = 0;
        }
        batches[batches.length - 1].push(sentence);
        words += sentence.words.length;
      }
    }
    yield* shuffled(batches, random);
  }
}

/** The same trees and options give the same weights, bit for bit. docs/tagger.md describes the model. */
export function trainTagger(
  trees: readonly Tree[],
  { seed, effort }: { seed: number; effort: 'quick' | 'full' },
  progress: (share: number) => void,
): TaggerWeights {
  const { size, work } = EFFORTS[effort];
  const random = seededRandom(seed);
  const examples = examplesOf(trees, effort === 'full', MOST_WORDS);
  const { sentences, labels } = examples;
  const words = wordCount(sentences);
  const shape: Shape = { ...(words < FEW_WORDS ? SMALL : size), outputs: labels.flat().length };
  const learner = new Learner(examples, shape, random);

  const affordable = work / weightCount(shape);
  const total = Math.min(
    MOST_PASSES * words,
    Math.max(affordable, WANTED_PASSES * words),
    LARGE_WORK * affordable,
  );
  const batchSize = Math.min(LARGEST_BATCH, Math.sqrt(words));
  let seen = 0;
  let reported = 0;
  const learnUntil = (share: number, from: readonly Example[]): void => {
    const batches = batchesOf(from, batchSize, random);
    while (seen < share * total) {
      const batch = batches.next().value;
      learner.learn(batch, 1 - seen / total);
      if (seen / total >= reported + 0.01) progress((reported = seen / total));
      seen += wordCount(batch);
    }
  };

  const order = shuffled(sentences, random);
  const heldCount = Math.floor(order.length / Math.max(HOLD_EVERY, words / MOST_HELD_WORDS));
  learnUntil(HELD_UNTIL, order.slice(heldCount));
  const temperature = fitTemperature(
    order.slice(0, heldCount).flatMap((sentence) => learner.score(sentence)),
  );
  learnUntil(1, sentences);
  progress(1);
  return { ...learner.weights(), temperature, doubt: 1 / (words + 2) };
}
