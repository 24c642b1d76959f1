import type { Alternative, WrittenSymbol } from './cfg-statements.ts';
import { type Diagnostic, finding } from './diagnostic.ts';
import { nearCategories } from './near-categories.ts';

interface Candidate {
  /** Its first use. */
  readonly symbol: WrittenSymbol;
  /** Whether it ever stands beside a category, or as the alternative to a phrase. */
  amongPhrases: boolean;
}

const isCapitalized = (name: string): boolean => /^(?:\p{Lu}|<\p{L}.*>$)/u.test(name);

/** The unquoted symbols that have no rules. */
function candidatesIn(alternatives: readonly Alternative[], defined: ReadonlySet<string>): Candidate[] {
  const candidates = new Map<string, Candidate>();
  const lexical = new Set<string>();
  const alone: [string, Candidate][] = [];
  for (const { lhs, symbols } of alternatives) {
    for (const symbol of symbols) {
      if (symbol.form !== 'bare' || defined.has(symbol.name)) continue;
      const candidate = candidates.get(symbol.name) ?? { symbol, amongPhrases: false };
      candidates.set(symbol.name, candidate);
      if (symbols.length > 1) candidate.amongPhrases = true;
      else if (isCapitalized(symbol.name)) alone.push([lhs, candidate]);
      else lexical.add(lhs);
    }
  }
  const phrasal = new Set<string>();
  for (const { lhs, symbols } of alone.length > 0 ? alternatives : [])
    if (symbols.some(({ name }) => defined.has(name))) phrasal.add(lhs);
  for (const [lhs, candidate] of alone)
    if (phrasal.has(lhs) && !lexical.has(lhs)) candidate.amongPhrases = true;
  return [...candidates.values()];
}

/** `(Det)`, `PP*` and `{NP,` are shorthand in many textbooks. As words they would silently change the language. */
function shorthandError({ symbol }: Candidate, defined: ReadonlySet<string>): Diagnostic[] {
  const core = symbol.name.replace(/^[({]+|,?[)}*+?]+$/g, '');
  if (core === symbol.name || !defined.has(core)) return [];
  const message = `${symbol.name}: brackets and repetition marks are not operators; write out each alternative, or quote them if they are words`;
  return [finding('error', symbol, 'shorthand', message)];
}

/** How other notations open a comment. A semicolon may cling to the word before it. */
const COMMENT_MARK = /^(?:\/[/*]|;+|%+|--+)|;+$/;

/** The first mark in each line that seems to open a comment. `;`, `%` and `--` are also words, so prose must follow them. */
function foreignComments(alternatives: readonly Alternative[], words: ReadonlySet<string>): Diagnostic[] {
  const isWord = ({ form, name }: WrittenSymbol): boolean => form === 'bare' && words.has(name);
  const isProse = (symbol?: WrittenSymbol): boolean =>
    symbol !== undefined && isWord(symbol) && /\p{L}{2}/u.test(symbol.name);
  const found = new Map<number, Diagnostic>();
  for (const { symbols } of alternatives) {
    for (const [at, symbol] of symbols.entries()) {
      const mark = isWord(symbol) ? COMMENT_MARK.exec(symbol.name) : null;
      if (!mark || found.has(symbol.line) || (at === 0 && mark.index === 0)) continue;
      const isFollowed = mark[0].startsWith('/') ? at + 1 < symbols.length : isProse(symbols.at(at + 1));
      if (!isFollowed && !(mark.index === 0 && isProse(symbol))) continue;
      const message = `${mark[0]} and what follows are read as part of the rule; a comment begins with #, and a word such as this goes in quotes`;
      found.set(symbol.line, finding('warning', symbol, 'foreign-comment', message));
    }
  }
  return [...found.values()];
}

/** Why a symbol that is read as a word may not be meant as one. */
function doubtAbout(
  { symbol: { name }, amongPhrases }: Candidate,
  defined: ReadonlySet<string>,
  nearest: (name: string) => string | undefined,
  capitals: boolean,
): string | undefined {
  const capitalLetters = name.match(/\p{Lu}/gu) ?? [];
  const runTogether = capitalLetters.length > 0 && capitalLetters.every((letter) => defined.has(letter));
  if (runTogether && !/\p{Ll}{3}|^\p{Lu}\p{Ll}{2}/u.test(name) && nearest(name) === undefined)
    return 'if it is several symbols, put spaces between them, and if it is a category, it needs rules';
  if (!amongPhrases) return undefined;
  if (/^\(?\d?[.,]\d+\)?$/.test(name)) return 'a probability goes in square brackets';
  if (/^\(\d+\)$/.test(name)) return "a rule's number goes before the rule";
  const near = isCapitalized(name) === capitals || name.length > 1 ? nearest(name) : undefined;
  if (near !== undefined && (isCapitalized(name) || !capitals || near.length <= 3))
    return `did you mean the category ${near}?`;
  return capitals && isCapitalized(name) ? 'if it is a category, it needs rules' : undefined;
}

/**
 * Decides which unquoted symbols without rules are words. All are, in a grammar that quotes few words or none.
 * In one that quotes its words they are undefined categories, unless they lack the capital that every category has.
 */
export function unquotedWords(
  alternatives: readonly Alternative[],
  defined: ReadonlySet<string>,
): { words: Set<string>; diagnostics: Diagnostic[] } {
  const candidates = candidatesIn(alternatives, defined);
  const diagnostics = candidates.flatMap((candidate) => shorthandError(candidate, defined));
  const words = new Set<string>();
  if (candidates.length === 0) return { words, diagnostics };

  const quoted = new Set<string>();
  for (const { symbols } of alternatives)
    for (const { form, name } of symbols) if (form === 'quoted') quoted.add(name);
  const capitals = ![...defined].some((name) => /^\p{Ll}/u.test(name)) && [...defined].some(isCapitalized);
  const plain = candidates.filter(({ symbol }) => !isCapitalized(symbol.name));
  const mostlyUnquoted = plain.length > (capitals ? quoted.size : 2 * quoted.size + 2);
  const all = quoted.size === 0 || mostlyUnquoted;
  const chosen = all
    ? candidates
    : plain.filter(({ symbol }) => capitals || !/[\p{L}\p{N}]/u.test(symbol.name));
  if (chosen.length === 0) return { words, diagnostics };

  const nearest = nearCategories(defined);
  const rejected = new Set(diagnostics.map(({ line, column }) => `${line}:${column}`));
  for (const candidate of chosen) {
    const { symbol } = candidate;
    words.add(symbol.name);
    if (rejected.has(`${symbol.line}:${symbol.column}`)) continue;
    const doubt = doubtAbout(candidate, defined, nearest, capitals);
    if (doubt === undefined) continue;
    const message = `${symbol.name} has no rules, so it is read as a word; ${doubt}`;
    diagnostics.push(finding('warning', symbol, 'doubtful-word', message));
  }
  diagnostics.push(...foreignComments(alternatives, words));
  if (quoted.size > 0) {
    const names = [...words].slice(0, 5).join(', ') + (words.size > 5 ? ', …' : '');
    const message = `some words are quoted and some are not; these have no rules and are read as words: ${names}`;
    diagnostics.push(finding(all ? 'info' : 'warning', chosen[0].symbol, 'mixed-quoting', message));
  }
  return { words, diagnostics };
}
