import { InputError } from '../errors.ts';

export type Repeat = '?' | '*' | '+';

export type Lexeme = { readonly column: number } & (
  | { readonly kind: 'word'; readonly word: string | null }
  | { readonly kind: 'weight'; readonly logProb: number }
  | { readonly kind: '(' | ')' | '|' | 'empty' }
  | { readonly kind: 'repeat'; readonly mark: Repeat }
);

const SPACE = /[ \t\f\v]/;
const ENDS_WORD = /[ \t\f\v()|?*+[\]]/;
/** Single quotes hold a plain word or marks alone, so that `('s|')` is a choice between two clitics. */
const SINGLE_QUOTED = /['‘]([^\s'’()|?*+[\]]+|[^\s'’\p{L}\p{N}]{1,20})['’](?![^\s()|?*+[])/uy;
const PROBABILITY = /^(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', '“': '”' };

function fail(at: number, message: string): never {
  throw new InputError(message, { column: at + 1 });
}

/** Reads up to a character that `ends` the word and has no backslash before it. */
function spell(
  text: string,
  start: number,
  ends: (character: string) => boolean,
): { word: string; end: number } {
  let word = '';
  let end = start;
  for (; end < text.length && !ends(text[end]); end++) {
    if (text[end] === '\\' && ++end === text.length)
      fail(end - 1, 'nothing follows this backslash; write \\\\ for the mark');
    word += text[end];
  }
  return { word, end };
}

function readWord(text: string, at: number): [Lexeme, number] {
  const column = at + 1;
  SINGLE_QUOTED.lastIndex = at;
  const single = SINGLE_QUOTED.exec(text);
  if (single) return [{ kind: 'word', word: single[1], column }, SINGLE_QUOTED.lastIndex];
  const closing = CLOSING_QUOTES[text[at]];
  if (closing && !SPACE.test(text[at + 1] ?? ' ')) {
    const { word, end } = spell(text, at + 1, (character) => character === closing);
    if (end === text.length) fail(at, `this quote is never closed; write \\${text[at]} for the mark`);
    if (word === '') fail(at, 'these quotes hold no word; write <eps> for none');
    return [{ kind: 'word', word, column }, end + 1];
  }
  const { word, end } = spell(text, at, (character) => ENDS_WORD.test(character));
  const typed = text.slice(at, end).toLowerCase();
  if (typed === '<eps>' || text.slice(at, end) === 'ε') return [{ kind: 'empty', column }, end];
  const isWildcard = typed === '_' || typed === '<any>' || (typed === '.' && /[*+]/.test(text[end] ?? ''));
  return [{ kind: 'word', word: isWildcard ? null : word, column }, end];
}

function readWeight(text: string, at: number): [Lexeme, number] {
  const end = text.indexOf(']', at);
  const number =
    end < 0
      ? ''
      : text
          .slice(at + 1, end)
          .trim()
          .replace(',', '.');
  if (!PROBABILITY.test(number)) fail(at, 'expected a probability such as [0.7]; write \\[ for the mark');
  if (Number(number) > 1) fail(at, `a probability is at most 1, but this is ${number}`);
  return [{ kind: 'weight', logProb: Math.log(Number(number)), column: at + 1 }, end + 1];
}

/** A mark that touches nothing on its left is no operator. Only a question mark that ends a choice is sure to be a word. */
function readLoneMark(text: string, at: number, mark: Repeat): Lexeme {
  let next = at + 1;
  while (SPACE.test(text[next] ?? '')) next++;
  if (mark === '?' && /[)|]/.test(text[next] ?? ')')) return { kind: 'word', word: mark, column: at + 1 };
  const wildcard = mark === '?' ? '_ for any word' : `_${mark} for any words`;
  return fail(
    at,
    `this ${mark} stands alone; put it right after a word or group, or write "${mark}" for the mark or ${wildcard}`,
  );
}

export function* inlineLexemes(text: string): Generator<Lexeme> {
  let touches = false;
  for (let at = 0; at < text.length;) {
    const mark = text[at];
    const column = at + 1;
    if (SPACE.test(mark)) {
      touches = false;
      at++;
    } else if (mark === '(' || mark === ')' || mark === '|') {
      yield { kind: mark, column };
      touches = mark === ')';
      at++;
    } else if (mark === '?' || mark === '*' || mark === '+') {
      yield touches ? { kind: 'repeat', mark, column } : readLoneMark(text, at, mark);
      at++;
    } else {
      if (mark === ']') fail(at, 'this ] closes nothing; write \\] for the mark');
      const [lexeme, end] = mark === '[' ? readWeight(text, at) : readWord(text, at);
      yield lexeme;
      touches = true;
      at = end;
    }
  }
}
