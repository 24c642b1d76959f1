import type { Page } from '../../main/api/tables.ts';

export type Key = string | number;
type Read = (offset: number, limit: number) => Promise<Page<Key>>;

const SCAN_STEP = 500;
const MOST_SCANNED = 5000;

/** Null if the keys do not rise, or lack this one. */
async function bisect(read: Read, key: number, total: number): Promise<number | null> {
  for (let [low, high] = [0, total]; low < high;) {
    const middle = Math.floor((low + high) / 2);
    const [found] = (await read(middle, 1)).rows;
    if (found === key) return middle;
    if (Number(found) < key) low = middle + 1;
    else high = middle;
  }
  return null;
}

/**
 * Where a key stands among a table's keys. Sentence numbers in their own order are found at any depth,
 * and other keys at `likelyAt` or in the first few thousand rows.
 */
export async function seek(read: Read, key: Key, likelyAt: number): Promise<number | null> {
  const { total, rows } = await read(likelyAt, 1);
  if (rows[0] === key) return likelyAt;
  const found = typeof key === 'number' ? await bisect(read, key, total) : null;
  if (found !== null) return found;
  for (let offset = 0; offset < Math.min(total, MOST_SCANNED); offset += SCAN_STEP) {
    const at = (await read(offset, SCAN_STEP)).rows.indexOf(key);
    if (at >= 0) return offset + at;
  }
  return null;
}
