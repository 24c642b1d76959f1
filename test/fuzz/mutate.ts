/** Damage of the kinds that editors, transfers and people do to a file. */
const MARKS = [
  ...'()[]{}<>|&*+?!=:;,.#%@^~/\\"\'`$_-\t\n\r\0 →↑↓“”‘’\ufeff\u00a0\u0301\u2028ε😀\ud800',
  ...'-> := <! !> #| |# /* """ <!-- ]]> &amp; &#0; -1 0 0,5 1e999 NaN 99999999999999999999 null [] {}'.split(
    ' ',
  ),
  ...['__proto__', 'constructor', 'toString'],
];
const PIECE = /[\p{L}\p{N}_]+|[^]/gu;
const LINE = /[^\n]*\n|[^\n]+/g;

const below = (random, size) => Math.floor(random() * size);
export const pick = (random, items) => items[below(random, items.length)];

/** Each changes a list of words and marks, or of lines, at one place. */
const EDITS = [
  (parts, at) => parts.toSpliced(at, 1),
  (parts, at) => parts.slice(0, at),
  (parts, at, random) => parts.toSpliced(at, below(random, 12)),
  (parts, at, random) => parts.toSpliced(at, 0, pick(random, MARKS)),
  (parts, at, random) => parts.toSpliced(at, 1, pick(random, MARKS)),
  (parts, at, random) => parts.toSpliced(at, 0, pick(random, parts)),
  (parts, at, random) => parts.toSpliced(at, 1, pick(random, parts)),
];

export function mutateText(text, random) {
  for (let edits = 1 + below(random, 4); edits > 0; edits--) {
    const parts = text.match(random() < 0.8 ? PIECE : LINE) ?? [''];
    text = pick(random, EDITS)(parts, below(random, parts.length), random).join('');
  }
  return text;
}

/** Repeats a few words and marks to about `size` characters, which makes deep nests, long lists and long lines. */
export function swell(text, random, size) {
  const parts = text.match(PIECE) ?? [''];
  const at = below(random, parts.length);
  const run = parts.slice(at, at + 1 + below(random, 6)).join('') || ' ';
  return parts.toSpliced(at, 0, run.repeat(size / run.length)).join('');
}

export function mutateBytes(seed, random) {
  const bytes = Buffer.from(seed);
  for (let edits = 1 + below(random, 4); edits > 0; edits--) {
    const at = below(random, bytes.length);
    bytes.fill(
      pick(random, [0, 0xff, 0x37, below(random, 256)]),
      at,
      Math.min(bytes.length, at + pick(random, [1, 4])),
    );
  }
  return random() < 0.2 ? bytes.subarray(0, below(random, bytes.length)) : bytes;
}
