import { BACKSLASH, CLOSE, isSpace, OPEN } from '../../core/tree/brackets.ts';

const LINE_FEED = 0x0a;
const PORTION = 2_000_000;

/** These comments hold for all the trees after them. */
const LASTING_FIELD = /# *(?:newdoc id|dialect) = /;

/**
 * Penn brackets in parts that can be read alone, because a reader's tables are several times the size of its text.
 * A part ends between two trees, and the next starts with blank lines, so that its lines keep their numbers.
 */
export function* portionsOf(text: string, size: number = PORTION): Generator<string> {
  let start = 0;
  let linesBefore = 0;
  if (text.length > 2 * size && !LASTING_FIELD.test(text)) {
    let lines = 0;
    let depth = 0;
    let last = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === LINE_FEED) lines++;
      if (isSpace(code)) continue;
      if (code === OPEN && last !== BACKSLASH) {
        const isBetweenTrees = depth++ === 0 && last === CLOSE && text.charCodeAt(at - 1) === LINE_FEED;
        if (isBetweenTrees && at - start >= Math.max(size, lines)) {
          yield '\n'.repeat(linesBefore) + text.slice(start, at);
          [start, linesBefore] = [at, lines];
        }
      } else if (code === CLOSE && depth > 0 && text.charCodeAt(at - 1) !== BACKSLASH) {
        depth--;
      }
      last = code;
    }
  }
  yield '\n'.repeat(linesBefore) + text.slice(start);
}
