/** How NLTK's notation spells names and atoms. */

/** The feature that is written before the bracket, and the one that is written after a slash. */
export const TYPE = '*type*';
export const SLASH = '*slash*';

/** The atoms of `+F` or `F=True`, and of `-F` or `F=False`. */
export const TRUE = '+';
export const FALSE = '-';

/** Patterns for the `u` flag. A hyphen belongs to a name unless it starts an arrow. */
export const CATEGORY = String.raw`(?:[\p{L}\p{M}\p{N}_]|-(?!-*>))+`;
export const FEATURE = String.raw`[^\s()<>"'=[\]{},:;#+-](?:[^\s()<>"'=[\]{},:;#-]|-(?!>))*`;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\\': '\\', "'": "'", '"': '"' };
const ESCAPED: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't' };

/** A string as Python writes it. */
export function quote(text: string): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escape = (one: string): string =>
    `'"`.includes(one) && one !== mark ? one : `\\${ESCAPED[one] ?? one}`;
  return mark + text.replace(/[\\'"\n\r\t]/g, escape) + mark;
}

/** What the text between the quotes of a Python string stands for. */
export function unescape(text: string): string {
  return text.replace(/\\(x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)/g, (whole, code: string) =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (ESCAPES[code] ?? whole),
  );
}

export function atomText(value: string): string {
  if (value === TRUE || value === FALSE) return value === TRUE ? 'True' : 'False';
  return /^(?:0|-?[1-9]\d*)$/.test(value) ? value : quote(value);
}
