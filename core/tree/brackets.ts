/**
 * Trees as bracketed text. A backslash is an ordinary character, as in the Penn Treebank's `1\/2`, except in
 * `\(`, `\)` and `\u{20}`. The last is a code point in hex, for ASCII white space; `\u{}` is the empty string.
 */
import { InputError } from '../errors.ts';
import { type Child, foldTree, type Tree } from './tree.ts';

export const OPEN = 0x28;
export const CLOSE = 0x29;
export const BACKSLASH = 0x5c;

const TO_ESCAPE = /[()\t-\r ]|\\(?=u\{)/g;
const ESCAPED = /\\([()])|\\u\{([0-7]?[0-9a-f]|)\}/g;
const EMPTY = '\\u{}';

/** Only ASCII white space separates: no-break and thin spaces belong to their tokens. */
export function isSpace(code: number): boolean {
  return code === 0x20 || (code >= 0x09 && code <= 0x0d);
}

function codePointEscape(character: string): string {
  return `\\u{${character.charCodeAt(0).toString(16)}}`;
}

function escapeAtom(atom: string): string {
  if (atom === '') return EMPTY;
  return atom.replace(TO_ESCAPE, (found) =>
    found === '(' || found === ')' ? `\\${found}` : codePointEscape(found),
  );
}

/** The label or word that is written from `start` to `end`. */
export function atomAt(text: string, start: number, end: number): string {
  const atom = text.slice(start, end);
  if (!atom.includes('\\')) return atom;
  return atom.replace(ESCAPED, (_, bracket: string | undefined, hex: string) => {
    return bracket ?? (hex === '' ? '' : String.fromCharCode(parseInt(hex, 16)));
  });
}

/** Where the label or word that starts at `start` ends. */
export function endOfAtom(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > CLOSE) continue;
    if (isSpace(code)) break;
    if (code >= OPEN && (at === start || text.charCodeAt(at - 1) !== BACKSLASH)) break;
  }
  return at;
}

function writeNode(node: Tree, children: string[]): string {
  let text = node.label === '' && typeof node.children[0] !== 'string' ? '(' : `(${escapeAtom(node.label)}`;
  const last = children.length - 1;
  for (let index = 0; index <= last; index++) {
    const child = children[index];
    // Before a sister, `\)` would look like a backslash that ends its phrase, as in `(SYM \) (NN x)`.
    const misleads = index < last && typeof node.children[index] === 'string' && child.endsWith(')');
    text += ` ${misleads ? child.slice(0, -2) + codePointEscape(')') : child}`;
  }
  const final = last < 0 ? node.label : node.children[last];
  return text + (typeof final === 'string' && final.endsWith('\\') ? ' )' : ')');
}

/** One line, from which `fromBrackets` gives back the same tree whatever its labels and words hold. */
export function toBrackets(tree: Tree): string {
  return foldTree(tree, escapeAtom, writeNode);
}

/** Reads one tree as `toBrackets` writes it. Files from elsewhere go through `readPenn`. */
export function fromBrackets(text: string): Tree {
  const open: Child[][] = [];
  let root: Tree | undefined;
  let at = 0;
  while (at < text.length) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) {
      at++;
    } else if (open.length === 0 && (root || code !== OPEN)) {
      throw new InputError(
        `expected one tree in brackets, but "${text.slice(at, at + 20)}" stands outside it`,
      );
    } else if (code === CLOSE) {
      open.pop();
      at++;
    } else if (code === OPEN) {
      do at++;
      while (isSpace(text.charCodeAt(at)));
      const end = endOfAtom(text, at);
      const children: Child[] = [];
      const node = { label: atomAt(text, at, end), children };
      if (root) open[open.length - 1].push(node);
      else root = node;
      open.push(children);
      at = end;
    } else {
      const end = endOfAtom(text, at);
      open[open.length - 1].push(atomAt(text, at, end));
      at = end;
    }
  }
  if (!root) throw new InputError('expected a tree in brackets, but the text is empty');
  if (open.length > 0) throw new InputError(`this tree is missing ${countBrackets(open.length, 'closing')}`);
  return root;
}

/** `2 closing brackets`, for messages. */
export function countBrackets(count: number, kind: string): string {
  return `${count} ${kind} bracket${count === 1 ? '' : 's'}`;
}
