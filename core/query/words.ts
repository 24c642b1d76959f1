/** Searching the text for a sequence of words, whatever their case. */
import { InputError } from '../errors.ts';
import type { Span } from '../tree/tree.ts';
import { type Block, crosses, layoutOf, TOKEN } from './layout.ts';

export interface Words {
  /** As `fold` gives them. */
  readonly words: readonly string[];
}

export interface WordMatch extends Span {
  readonly tree: number;
  /** The node of the first word. */
  readonly node: number;
}

const PENN_SPELLINGS = new Map([
  ['-lrb-', '('],
  ['-rrb-', ')'],
  ['-lsb-', '['],
  ['-rsb-', ']'],
  ['-lcb-', '{'],
  ['-rcb-', '}'],
  ['``', '"'],
  ["''", '"'],
]);

/** One spelling for the words that a reader takes for the same. */
function fold(word: string): string {
  const plain = /[^ -~]/.test(word)
    ? word.normalize().toUpperCase().toLowerCase().replace(/[‘’]/g, "'").replace(/[“”]/g, '"')
    : word.toLowerCase();
  return PENN_SPELLINGS.get(plain) ?? plain;
}

/** Takes tokens, or a text in which spaces separate them. */
export function compileWords(text: string | readonly string[]): Words {
  const words = typeof text === 'string' ? text.split(/[\t-\r \u3000]+/).filter((word) => word !== '') : text;
  if (words.length === 0) throw new InputError('there is nothing to search for: type one or more words');
  return { words: words.map(fold) };
}

/** In the order of the text. Matches may overlap. */
export function* wordMatchesIn({ words }: Words, block: Block): Generator<WordMatch> {
  const { strings, kinds, symbols, roots } = block;
  const wanted = words.map((word) => words.indexOf(word));
  const meanings = new Int32Array(strings.length);
  strings.forEach(
    (text, symbol) => (meanings[symbol] = kinds[symbol] === TOKEN ? words.indexOf(fold(text)) : -1),
  );
  if (!wanted.every((word) => meanings.includes(word))) return;

  function mayMatch(tree: number): boolean {
    const end = roots[tree + 1];
    for (let row = roots[tree]; row < end; row++) {
      if (meanings[symbols[row]] !== 0) continue;
      if (wanted.length === 1 || crosses(block, tree)) return true;
      let next = row + 1;
      while (next < end && kinds[symbols[next]] !== TOKEN) next++;
      if (next < end && meanings[symbols[next]] === wanted[1]) return true;
    }
    return false;
  }

  for (let tree = 0; tree < roots.length - 1; tree++) {
    if (!mayMatch(tree)) continue;
    const { tokens } = layoutOf(block, tree);
    for (let start = 0; start + wanted.length <= tokens.length; start++) {
      let end = start;
      while (
        end - start < wanted.length &&
        meanings[symbols[roots[tree] + tokens[end]]] === wanted[end - start]
      )
        end++;
      if (end - start === wanted.length) yield { tree, node: tokens[start], start, end };
    }
  }
}
