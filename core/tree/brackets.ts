/**
 * Trees as bracketed text. A backslash is an ordinary character, as in the Penn Treebank's `1\/2`, except in
 * `\(`, `\)` and `\u{20}`. The last is a code point in hex, for ASCII white space; `\u{}` is the empty string.
 */
import { InputError } from '../errors.ts';
import type { Child, Tree } from './tree.ts';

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

function isPlain(atom: string): boolean {
  for (let at = 0; at < atom.length; at++) {
    const code = atom.charCodeAt(at);
    if (code <= 0x20 || code === OPEN || code === CLOSE || code === BACKSLASH) return false;
  }
  return true;
}

function escapeAtom(atom: string): string {
  if (atom === '') return EMPTY;
  if (isPlain(atom)) return atom;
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

function opening({ label, children }: Tree): string {
  return label === '' && typeof children[0] !== 'string' ? '(' : `(${escapeAtom(label)}`;
}

function closing({ label, children }: Tree): string {
  const final = children.length === 0 ? label : children[children.length - 1];
  return typeof final === 'string' && final.charCodeAt(final.length - 1) === BACKSLASH ? ' )' : ')';
}

/** One line, from which `fromBrackets` gives back the same tree whatever its labels and words hold. */
export function toBrackets(tree: Tree): string {
  const above: Tree[] = [];
  const resumeAt: number[] = [];
  let text = opening(tree);
  for (let node = tree, next = 0; ;) {
    if (next === node.children.length) {
      text += closing(node);
      if (above.length === 0) return text;
      node = above.pop()!;
      next = resumeAt.pop()!;
      continue;
    }
    const child = node.children[next++];
    if (typeof child === 'string') {
      const word = escapeAtom(child);
      // Before a sister, `\)` would look like a backslash that ends its phrase, as in `(SYM \) (NN x)`.
      const misleads = next < node.children.length && word.endsWith(')');
      text += ` ${misleads ? word.slice(0, -2) + codePointEscape(')') : word}`;
    } else {
      above.push(node);
      resumeAt.push(next);
      text += ` ${opening(child)}`;
      node = child;
      next = 0;
    }
  }
}

/** Reads one tree as `toBrackets` writes it. Files from elsewhere go through `readPenn`. */
export function fromBrackets(text: string): Tree {
  const hasEscapes = text.includes('\\');
  // The children of all open phrases share one stack, so that each node gets an array of just its size.
  const stack: Child[] = [];
  const labels: string[] = [];
  const firstChildren: number[] = [];
  let size = 0;
  let depth = 0;
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    if (isSpace(code)) {
      at++;
    } else if (depth === 0 && (size > 0 || code !== OPEN)) {
      throw new InputError(
        `expected one tree in brackets, but "${text.slice(at, at + 20)}" stands outside it`,
      );
    } else if (code === CLOSE) {
      const first = firstChildren[--depth];
      stack[first] = {
        label: labels[depth],
        children: size === first + 1 ? [stack[first]] : stack.slice(first, size),
      };
      size = first + 1;
      at++;
    } else {
      if (code === OPEN) {
        do at++;
        while (isSpace(text.charCodeAt(at)));
      }
      const end = endOfAtom(text, at);
      const atom = hasEscapes ? atomAt(text, at, end) : text.slice(at, end);
      if (code === OPEN) {
        labels[depth] = atom;
        firstChildren[depth++] = size;
      } else {
        stack[size++] = atom;
      }
      at = end;
    }
  }
  if (depth > 0) throw new InputError(`this tree is missing ${countBrackets(depth, 'closing')}`);
  if (size === 0) throw new InputError('expected a tree in brackets, but the text is empty');
  return stack[0] as Tree;
}

/** `2 closing brackets`, for messages. */
export function countBrackets(count: number, kind: string): string {
  return `${count} ${kind} bracket${count === 1 ? '' : 's'}`;
}
