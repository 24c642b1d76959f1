/** What a format cannot hold is written as in our brackets: `\u{20}` is a space, and `\u{}` the empty string. */

/** A column or a feature without a value. */
export const BLANK = '--';

const ESCAPED = /\\u\{([0-9a-f]{0,4})\}/g;
/** Control characters, halves of surrogate pairs, non-characters, and what would read as an escape. */
const UNWRITABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]|\\(?=u\{)/gu;

export function escapeCharacter(character: string): string {
  return `\\u{${character.charCodeAt(0).toString(16)}}`;
}

export function escapeValue(value: string): string {
  return value === '' ? '\\u{}' : value.replace(UNWRITABLE, escapeCharacter);
}

/** Without white space, so that white space can separate. */
export function escapeField(value: string): string {
  return escapeValue(value).replaceAll(' ', escapeCharacter);
}

export function unescapeValue(written: string): string {
  if (!written.includes('\\')) return written;
  return written.replace(ESCAPED, (_, hex: string) => (hex ? String.fromCharCode(parseInt(hex, 16)) : ''));
}

/** For a value that may be missing, as a lemma may. */
export function writeOptional(value: string | undefined, escape: (value: string) => string): string {
  return value === undefined ? BLANK : value === BLANK ? `${escapeCharacter('-')}-` : escape(value);
}

export function readOptional(written: string | undefined): string | undefined {
  return written === undefined || written === BLANK || written === '' ? undefined : unescapeValue(written);
}
