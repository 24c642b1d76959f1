// What the tagger sees of a word, as 32-bit hashes. Stored weights depend on every detail here.

const LONGEST_PREFIX = 4;
const LONGEST_SUFFIX = 6;
/** Runs of three letters are taken from this many of a word's last letters. */
const LONGEST_STEM = 16;

/** FNV-1a over a kind of feature and some letters. */
function hash(kind: number, letters: readonly string[], start = 0, end = letters.length): number {
  let value = Math.imul(0x811c9dc5 ^ kind, 0x01000193);
  for (let at = start; at < end; at++) value = Math.imul(value ^ letters[at].codePointAt(0)!, 0x01000193);
  return value;
}

/** `Aa-0` for `Covid-19`. */
function shapeOf(word: string): string {
  return word
    .replace(/[\p{Ll}\p{M}]+/gu, 'a')
    .replace(/[\p{Lu}\p{Lt}]{2,}/gu, 'AA')
    .replace(/[\p{Lu}\p{Lt}]/gu, 'A')
    .replace(/[\p{Lo}\p{Lm}][\p{Lo}\p{Lm}a]*/gu, 'o')
    .replace(/\p{N}+/gu, '0')
    .slice(0, 6);
}

export function featuresOf(token: string): number[] {
  const word = token.normalize('NFC');
  const letters = [...word.toLowerCase().replace(/\p{Nd}/gu, '0')];
  const { length } = letters;
  const shape = [...shapeOf(word)];
  const features = [
    hash(0, letters),
    hash(1, [...word]),
    hash(2, shape),
    hash(3, [...shape.slice(0, 2), ...letters.slice(-2)]),
    hash(4, [...String(Math.min(length, 12))]),
  ];
  for (let size = 1; size <= LONGEST_PREFIX && size < length; size++)
    features.push(hash(5, letters, 0, size));
  for (let size = 1; size <= LONGEST_SUFFIX && size < length; size++)
    features.push(hash(6, letters, length - size));
  for (let at = Math.max(1, length - LONGEST_STEM); at + 3 < length; at++)
    features.push(hash(7, letters, at, at + 3));
  return features;
}

/** The places among the ascending `keys` of those of the word's features that are there. */
export function featureRows(keys: Int32Array, word: string): number[] {
  const rows: number[] = [];
  for (const feature of featuresOf(word)) {
    let low = 0;
    for (let high = keys.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (keys[middle] < feature) low = middle + 1;
      else high = middle;
    }
    if (keys[low] === feature) rows.push(low);
  }
  return rows;
}
