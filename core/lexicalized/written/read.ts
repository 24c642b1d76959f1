import type { Production, WrittenGrammar } from '../../grammar/cfg.ts';
import { allOrNone, inLineOrder, mergeDuplicates } from '../../grammar/cfg-file.ts';
import { type Alternative, readStatements } from '../../grammar/cfg-statements.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { checkSums } from '../../grammar/normalize.ts';
import { productionKey } from '../../grammar/production-key.ts';
import { withDetours } from './categories.ts';
import { lexHeadedLine, readHeaded, subscriptOf } from './lexemes.ts';
import { readRoots } from './roots.ts';
import { fault, headedRule } from './rules.ts';

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';
const isWordRule = ({ head }: Production): boolean => head === undefined;

/** Among rules with probabilities, `NN(man) → man` needs none if it is all that `NN(man)` can be. */
function withCertainWords(rules: readonly Production[], weighted: boolean): Production[] {
  const phrases = new Set(rules.filter((rule) => !isWordRule(rule)).map(({ lhs }) => lhs));
  return rules.map((rule) =>
    weighted && rule.probability === null && !phrases.has(rule.lhs) ? { ...rule, probability: 1 } : rule,
  );
}

/**
 * Reads `S(saw) →₂ NP(man) VP(saw) [0.5]` (docs/grammars.md) as a context-free grammar whose categories carry
 * their head words. Never throws.
 */
export function readLexicalized(text: string): { grammar: WrittenGrammar; diagnostics: Diagnostic[] } {
  const { alternatives, diagnostics } = readStatements(text, lexHeadedLine);
  const headed: Production[] = [];
  const unheaded: Alternative[] = [];
  for (const alternative of alternatives) {
    if (alternative.broken) continue;
    const parent = readHeaded(alternative.lhs);
    const rule = parent && headedRule(alternative, parent);
    if (!rule) unheaded.push(alternative);
    else if ('severity' in rule) diagnostics.push(rule);
    else headed.push(rule);
  }
  const rules = withCertainWords(
    headed,
    alternatives.some(({ probability }) => probability !== null),
  );
  const roots = readRoots(unheaded, rules, diagnostics);
  const written = mergeDuplicates(
    allOrNone([...roots.rules, ...rules], diagnostics),
    diagnostics,
    (rule) => `${rule.head} ${productionKey(rule)}`,
  );
  const grammar: WrittenGrammar = {
    kind: 'lpcfg',
    text,
    start: roots.start,
    productions: withDetours(written),
    lexicalized: true,
  };
  if (diagnostics.some(isError)) return { grammar, diagnostics: inLineOrder(diagnostics) };
  if (rules.length === 0) {
    diagnostics.push(
      fault({}, 'no-rules', 'there are no rules; a rule looks like S(saw) ->2 NP(man) VP(saw)'),
    );
  } else if (!looksLexicalized(text)) {
    const message =
      'only the file name says that this grammar is lexicalized; add the line #% lexicalized before editing it in the app';
    diagnostics.push({ severity: 'warning', line: null, code: 'unmarked', message });
  }
  return { grammar, diagnostics: inLineOrder(diagnostics.concat(checkSums(grammar))) };
}

const LINES_SAMPLED = 2000;

/**
 * `S(saw) -> NP(man) VP(saw)` is also a context-free rule, with brackets in its names. So it takes something that
 * only this notation has: the pragma, roots with probabilities, or a subscript on an arrow.
 */
export function looksLexicalized(text: string): boolean {
  for (const [whole] of text.matchAll(/[^\n\r]+/g).take(LINES_SAMPLED)) {
    const line = whole.slice(0, 500).normalize();
    if (/^\s*#%\s*lexicalized\s*$/.test(line)) return true;
    if (!/^\s*%|[\d₀-₉].*\(/.test(line)) continue;
    const lexemes = lexHeadedLine(line).filter(({ kind }) => kind !== 'comment');
    const [left = '', arrow = '', ...right] = lexemes.map(({ from, to }) => line.slice(from, to));
    if (lexemes[0]?.kind === 'directive' && readHeaded(arrow) && right.length > 0) return true;
    const parent = readHeaded(left);
    if (!parent || lexemes[1]?.kind !== 'arrow' || subscriptOf(arrow) === undefined) continue;
    // In `A(x) -> 1 A(x)`, the digit is a word.
    const children = right.flatMap((child) => readHeaded(child) ?? []);
    const isPlainly = /[_₀-₉]/.test(arrow) || (!/\s/.test(arrow) && children.length > 1);
    if (isPlainly && children.length > 0) return true;
  }
  return false;
}
