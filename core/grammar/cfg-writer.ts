import { lexLine, nameOf } from './cfg-lexemes.ts';
import type { Cfg, GrammarSymbol, Production } from './cfg.ts';

const escape = (character: string): string => `\\u{${character.charCodeAt(0).toString(16)}}`;

/** A name that would be read as something else gets a backslash before it. */
function writeCategory(name: string): string {
  if (/^[A-DF-Z][\w$]*$/.test(name)) return name;
  const [first] = lexLine(`${name} -> S`);
  const plain = first?.kind === 'category' && first.to - first.from === name.length && nameOf(name) === name;
  // A quote could pair up with another one further along the line.
  if (plain && !/^\$?['’‚”«]/.test(name) && !name.startsWith('<')) return name;
  return /^<\p{L}[\p{L}\p{N}_-]*>$/u.test(name) && plain ? name : `\\${name.replace(/[\s\\]/g, escape)}`;
}

/** NLTK has no escapes, so a word with both kinds of quote is beyond it. */
export function writeWord(word: string): string {
  if (word !== '' && word === word.normalize() && !/[\n\r\v\u2028\u2029]/.test(word)) {
    if (!word.includes("'") && !/^(?:s|d|m|ll|re|ve|em)[^\p{L}]/u.test(word)) return `'${word}'`;
    if (!word.includes('"')) return `"${word}"`;
  }
  return `$'${word.replace(/[\s\\']/g, escape)}'`;
}

function writeSymbol(symbol: GrammarSymbol): string {
  return typeof symbol === 'string' ? writeCategory(symbol) : writeWord(symbol.word);
}

/** Every digit, and no exponent, which NLTK does not read. */
export function writeProbability(probability: number): string {
  const [digits, exponent] = String(probability).split('e-');
  if (exponent === undefined) return Number.isInteger(probability) ? probability.toFixed(1) : digits;
  return `0.${'0'.repeat(Number(exponent) - 1)}${digits.replace('.', '')}`;
}

/** The two sides of a rule. */
export function writeRule({ lhs, rhs }: Pick<Production, 'lhs' | 'rhs'>): string {
  return [writeCategory(lhs), '->', ...rhs.map(writeSymbol)].join(' ');
}

/** A rule a line. `readCfg` gives the same grammar back, and so does NLTK if it allows the names. */
export function writeCfg({ start, productions, specialized }: Cfg): string {
  const defined = new Set(productions.map(({ lhs }) => lhs));
  const complete =
    defined.has(start) &&
    productions.every(({ rhs }) => rhs.every((symbol) => typeof symbol !== 'string' || defined.has(symbol)));
  const header = [
    ...(specialized ? ['#% specialized'] : []),
    ...(complete ? [] : ['#% quoted']),
    `%start ${writeCategory(start)}`,
  ];
  const rules = productions.map((rule) =>
    rule.probability === null
      ? writeRule(rule)
      : `${writeRule(rule)} [${writeProbability(rule.probability)}]`,
  );
  return `${header.concat(rules).join('\n')}\n`;
}
