import type { Shape } from './network.ts';

/** A trained tagger, as plain data. */
export interface TaggerWeights {
  readonly tags: readonly string[];
  /** The junctions before and after a word that the tagger knows; none after `quick` training. */
  readonly opens: readonly string[];
  readonly closes: readonly string[];
  /** The first outputs are the tags', and the last those of `opens` and `closes`. */
  readonly shape: Shape;
  readonly network: Float32Array;
  /** The features' hashes, ascending. A feature's vector is its row of `vectors` times its scale. */
  readonly keys: Int32Array;
  readonly vectors: Int8Array;
  readonly scales: Float32Array;
  /** Divides the scores. */
  readonly temperature: number;
  /** The share of the probability that is spread evenly over the tags. */
  readonly doubt: number;
}

export function quantize(values: Float32Array, width: number): Pick<TaggerWeights, 'vectors' | 'scales'> {
  const vectors = new Int8Array(values.length);
  const scales = new Float32Array(values.length / width);
  for (let row = 0; row < scales.length; row++) {
    const [start, end] = [row * width, (row + 1) * width];
    let largest = 0;
    for (let at = start; at < end; at++) largest = Math.max(largest, Math.abs(values[at]));
    scales[row] = largest / 127;
    if (largest > 0) for (let at = start; at < end; at++) vectors[at] = Math.round(values[at] / scales[row]);
  }
  return { vectors, scales };
}
