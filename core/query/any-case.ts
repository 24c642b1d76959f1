/** Ignoring case in a part of a regular expression, for Node 22, which has no `(?i:…)`. */

const CASED = '\\p{Changes_When_Casemapped}';
/** No later plane has letters with case. */
const LAST_CASED = 0x1ffff;

let cased: string | undefined;

function casedLetters(): string {
  const isCased = new RegExp(CASED, 'v');
  let letters = '';
  for (let code = 0; code <= LAST_CASED; code++) {
    const letter = String.fromCodePoint(code);
    if (isCased.test(letter)) letters += letter;
  }
  return letters;
}

/** A class that matches what this character or class matches under the flags `iv`. */
export function inAnyCase(atom: string): string {
  const letters = (cased ??= casedLetters()).match(new RegExp(atom, 'giv')) ?? [];
  return `[[[${atom}]--${CASED}]${letters.join('')}]`;
}
