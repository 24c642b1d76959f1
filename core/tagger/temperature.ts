import { softmax } from './network.ts';

/** A held-out word: its tag, and the scores of all tags. */
export interface Scored {
  readonly tag: number;
  readonly scores: Float32Array;
}

/** The strength of the pull toward 1, which decides where there are few words. */
const PRIOR = 10;

/** The divisor of scores under which the words' tags are likeliest (Guo et al. 2017), from 1 to 4. */
export function fitTemperature(words: readonly Scored[]): number {
  // The loss is convex in the inverse, so its slope is bisected.
  let [low, high] = [0.25, 1];
  for (let round = 0; round < 8; round++) {
    const inverse = (low + high) / 2;
    let slope = PRIOR * (inverse - 1);
    for (const { tag, scores } of words) {
      const probabilities = scores.map((score) => score * inverse);
      softmax(probabilities, 0, scores.length);
      for (let at = 0; at < scores.length; at++) slope += probabilities[at] * (scores[at] - scores[tag]);
    }
    if (slope > 0) high = inverse;
    else low = inverse;
  }
  return 1 / high;
}
