import type { GrammarSource } from '../files/grammar-formats.ts';

/** A grammar on its way to threads. JSON is several times quicker to read than a clone, and weights are shared. */
export interface Parcel {
  readonly json: string;
  readonly weights?: Uint8Array;
}

function shared(bytes: Uint8Array): Uint8Array {
  if (bytes.buffer instanceof SharedArrayBuffer) return bytes;
  const copy = new Uint8Array(new SharedArrayBuffer(bytes.length));
  copy.set(bytes);
  return copy;
}

export function wrap(source: GrammarSource): Parcel {
  if (source.kind !== 'treebank' || !source.weights) return { json: JSON.stringify(source) };
  const { weights, ...rest } = source;
  return { json: JSON.stringify(rest), weights: shared(weights) };
}

export function unwrap({ json, weights }: Parcel): GrammarSource {
  return { ...(JSON.parse(json) as GrammarSource), ...(weights && { weights }) };
}
