import { BRACKET_NAMES } from './penn-spelling.ts';

/** Whether the grammar has this token, spelled exactly so. */
export type Knows = (token: string) => boolean;

/** Other ways to write a mark, the closest first. */
const STAND_INS: ReadonlyMap<string, readonly string[]> = new Map([
  ['—', ['--', '–', '-']],
  ['–', ['--', '—', '-']],
  ['―', ['—', '--', '–', '-']],
  ['--', ['—', '–', '-']],
  ['---', ['—', '--', '–', '-']],
  ['\u2010', ['-']],
  ['\u2011', ['-']],
  ['−', ['-']],
  ['…', ['...']],
  ['...', ['…']],
  ['[', ['-LSB-', '-LRB-', '(']],
  [']', ['-RSB-', '-RRB-', ')']],
  ['{', ['-LCB-', '-LRB-', '(']],
  ['}', ['-RCB-', '-RRB-', ')']],
  ['-LRB-', ['(']],
  ['-RRB-', [')']],
]);

const QUOTES = {
  opening: { double: ['``', '“', '"'], single: ['`', '‘', "'"] },
  closing: { double: ["''", '”', '"'], single: ["'", '’'] },
};

/** The grammar's spelling of a token, if it has one. */
export function knownSpelling(token: string, knows: Knows): string | undefined {
  if (knows(token)) return token;
  return [
    ...(STAND_INS.get(token) ?? []),
    token.replace(/[’ʼ]/g, "'"),
    token.replaceAll("'", '’'),
    token.replace(/[()[\]{}]/g, (bracket) => BRACKET_NAMES.get(bracket) ?? bracket),
    token.replace(/[/*]/g, '\\$&'),
    token.normalize('NFD'),
    token.normalize('NFKC'),
    // A run of marks such as `?!` or `....` does the work of its first.
    /^\.{2,}$/.test(token) ? '...' : token.replace(/^([?!])[?!]+$/, '$1'),
  ].find((spelling) => spelling !== token && knows(spelling));
}

/** Whether the grammar has the word in some spelling, or in lower case. */
export function isKnown(word: string, knows: Knows): boolean {
  return knownSpelling(word, knows) !== undefined || knows(word.toLowerCase());
}

export function spell(token: string, knows: Knows): string {
  return knownSpelling(token, knows) ?? token;
}

/** A quote stays as typed if the grammar knows it. Failing that it takes a known form that faces the same way. */
export function spellQuote(quote: string, side: keyof typeof QUOTES, knows: Knows): string {
  const { single, double } = QUOTES[side];
  const forms = /^['`‘’‚‹›]$/.test(quote) ? [...single, ...double] : double;
  // Where Penn's ` opens a quotation, ' can only close one.
  const typed = quote === "'" && side === 'opening' ? ['`', quote] : [quote];
  return [...typed, ...forms].find((form) => knows(form)) ?? quote;
}
