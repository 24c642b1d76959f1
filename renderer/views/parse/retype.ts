import type { TypedSentence } from '../../../main/api/api.ts';

type Typed = Pick<TypedSentence, 'text' | 'input'>;

/** Where a token stands in the text; null if the tokenizer respelled it or one before it. */
function locate(text: string, tokens: readonly string[], position: number): number | null {
  let end = 0;
  for (const [index, token] of tokens.entries()) {
    while (/\s/.test(text.charAt(end))) end++;
    if (text.slice(end, end + token.length).toLowerCase() !== token.toLowerCase()) return null;
    if (index === position) return end;
    end += token.length;
  }
  return null;
}

/** The text with another word in place of an unknown one, and all else as it was typed. */
export function substitute(
  { text, input }: Typed,
  tokens: readonly string[],
  { position, word }: { position: number; word: string },
  replacement: string,
): string {
  if (input === 'lattice') {
    const literal = word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return text.replace(
      new RegExp(`(?<![^\\s(|"'])${literal}(?![^\\s()|?*+/[<{"'])`, 'g'),
      () => replacement,
    );
  }
  if (input === 'tagged') {
    const pairs = text.split(/\s+/);
    const pair = pairs[position];
    const mended = pair.endsWith(`/${word}`)
      ? pair.slice(0, -word.length) + replacement
      : replacement + pair.slice(pair.lastIndexOf('/'));
    return pairs.with(position, mended).join(' ');
  }
  const start = locate(text, tokens, position);
  if (start === null) return tokens.with(position, replacement).join(' ');
  return text.slice(0, start) + replacement + text.slice(start + tokens[position].length);
}
