import { splitTokens, tokenize } from './tokenize.ts';
import type { Knows } from './spelling.ts';

/** The most tokens that a word of a grammar, such as 'New York', is looked for across. */
const LONGEST_PHRASE = 5;

function joinPhrases(tokens: readonly string[], knows: Knows): string[] {
  const joined: string[] = [];
  for (let at = 0; at < tokens.length;) {
    let length = Math.min(LONGEST_PHRASE, tokens.length - at);
    while (length > 1 && !knows(tokens.slice(at, at + length).join(' '))) length--;
    joined.push(tokens.slice(at, (at += length)).join(' '));
  }
  return joined;
}

/**
 * Tokenizes prose for a grammar with a closed vocabulary. Words that it knows as typed stay as they are.
 * Otherwise punctuation is split off, an opening capital is lowered, and a closing mark that it lacks is dropped.
 */
export function fitTokens(text: string, knows: Knows): string[] {
  const typed = splitTokens(text);
  if (typed.every(knows)) return typed;
  const tokens = joinPhrases(typed, knows).flatMap((token) =>
    knows(token) ? token : tokenize(token, knows),
  );
  if (tokens.length > 0 && !knows(tokens[0]) && knows(tokens[0].toLowerCase()))
    tokens[0] = tokens[0].toLowerCase();
  const last = tokens[tokens.length - 1];
  if (tokens.length > 1 && /^[.?!…。]+$/.test(last) && !knows(last)) tokens.pop();
  return tokens.every(knows) ? tokens : joinPhrases(tokens, knows);
}
