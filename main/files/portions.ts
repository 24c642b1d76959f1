import { isUtf8 } from 'node:buffer';
import { BACKSLASH, CLOSE, isSpace, OPEN } from '../../core/tree/brackets.ts';

const LINE_FEED = 0x0a;
const PORTION = 1_000_000;

/** These comments hold for all the trees after them. */
const LASTING_FIELDS = ['newdoc id = ', 'dialect = '];

export interface Portion {
  readonly bytes: Buffer;
  readonly linesBefore: number;
}

/**
 * Large UTF-8 in Penn brackets, cut between trees into parts that can be read alone: as text and as a reader's tables,
 * a file takes ten times its size. Undefined for a file that is to be read whole.
 */
export function portionsOf(bytes: Buffer, size: number = PORTION): Portion[] | undefined {
  if (bytes.length < 4 * size || !isUtf8(bytes)) return undefined;
  if (bytes.includes(0) || LASTING_FIELDS.some((field) => bytes.includes(field))) return undefined;
  const portions: Portion[] = [];
  let [start, linesBefore, lines, depth, last] = [0, 0, 0, 0, 0];
  for (let at = 0; at < bytes.length; at++) {
    const code = bytes[at];
    if (code === LINE_FEED) lines++;
    if (isSpace(code)) continue;
    if (code === OPEN && bytes[at - 1] !== BACKSLASH) {
      const isBetweenTrees = depth++ === 0 && last === CLOSE && bytes[at - 1] === LINE_FEED;
      // A part is read behind blank lines that keep its line numbers, and they must not outweigh it.
      if (isBetweenTrees && at - start >= Math.max(size, lines)) {
        portions.push({ bytes: bytes.subarray(start, at), linesBefore });
        [start, linesBefore] = [at, lines];
      }
    } else if (code === CLOSE && depth > 0 && bytes[at - 1] !== BACKSLASH) {
      depth--;
    }
    last = code;
  }
  return start === 0 ? undefined : [...portions, { bytes: bytes.subarray(start), linesBefore }];
}
