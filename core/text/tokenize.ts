import { InputError } from '../errors.ts';
import type { Sentence } from '../grammar/parser.ts';
import { segment } from './segments.ts';
import { type Knows, spell, spellQuote } from './spelling.ts';
import { splitWord } from './words.ts';

/** Soft hyphens, zero-width spaces, direction marks and the like, which come along with pasted text. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

export function visibleText(text: string): string {
  return text.replace(INVISIBLE, '').normalize();
}

/** Splits one sentence of ordinary prose into tokens, and spells them as the grammar that `knows` them does. */
export function tokenize(text: string, knows: Knows): string[] {
  return segment(visibleText(text), knows).flatMap((found) => {
    if (found.kind === 'word') return splitWord(found.text, knows).map((part) => spell(part, knows));
    return found.kind === 'whole' ? spell(found.text, knows) : spellQuote(found.text, found.kind, knows);
  });
}

/** The tokens of a line that is already tokenized. No-break and thin spaces stay inside theirs. */
export function splitTokens(line: string): string[] {
  return line.match(/[^ \t\r\n]+/g) ?? [];
}

/** Reads `word/TAG` tokens. The tag follows the last slash, so `1/2/CD` is the word `1/2`. */
export function splitTagged(line: string): Sentence {
  const tokens: string[] = [];
  const tags: string[] = [];
  for (const item of splitTokens(line)) {
    const slash = item.lastIndexOf('/');
    if (slash <= 0 || slash === item.length - 1) {
      const missing = slash === 0 && item.length > 1 ? 'word' : 'tag';
      throw new InputError(`token ${tokens.length + 1}, "${item}", has no ${missing}: write it as word/TAG`);
    }
    tokens.push(item.slice(0, slash));
    tags.push(item.slice(slash + 1));
  }
  return { tokens, tags };
}
