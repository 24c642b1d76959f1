import type { Draft } from './draft.ts';
import type { Store } from './store.ts';

/** Each part is written in a transaction of its own, so that the lock is never held for long. */
const PART_BYTES = 1 << 20;

export function* partsOf(weights: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < weights.length; start += PART_BYTES)
    yield weights.subarray(start, start + PART_BYTES);
}

export function addWeights({ store, id }: Draft<'grammar'>, part: number, bytes: Uint8Array): void {
  store.run('INSERT INTO weights VALUES (?, ?, ?)', id, part, bytes);
}

/** In memory that threads can share. Call it within a snapshot. */
export function weightsOf(store: Store, grammar: number): Uint8Array | undefined {
  const { parts, size } = store.one<{ parts: number; size: number }>(
    'SELECT count(*) AS parts, total(length(bytes)) AS size FROM weights WHERE grammar = ?',
    grammar,
  );
  if (parts === 0) return undefined;
  const weights = new Uint8Array(new SharedArrayBuffer(size));
  for (let part = 1, offset = 0; part <= parts; part++) {
    const { bytes } = store.one<{ bytes: Uint8Array }>(
      'SELECT bytes FROM weights WHERE grammar = ? AND part = ?',
      grammar,
      part,
    );
    weights.set(bytes, offset);
    offset += bytes.length;
  }
  return weights;
}
