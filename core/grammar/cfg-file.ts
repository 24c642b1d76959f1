import { InputError } from '../errors.ts';
import { lexLine } from './cfg-lexemes.ts';
import { readStatements, type Alternative } from './cfg-statements.ts';
import { writeRule } from './cfg-writer.ts';
import type { GrammarSymbol, Production, WrittenGrammar } from './cfg.ts';
import type { Diagnostic } from './diagnostic.ts';
import { checkSums } from './normalize.ts';
import { productionKey } from './production-key.ts';
import { unquotedWords } from './unquoted-words.ts';

function rightSide({ symbols }: Alternative, defined: Set<string>, words: Set<string>): GrammarSymbol[] {
  const rhs: GrammarSymbol[] = [];
  for (const { form, name } of symbols) {
    if (form === 'quoted' || (form === 'bare' && words.has(name))) rhs.push({ word: name });
    else if (form !== 'empty' || defined.has(name)) rhs.push(name);
  }
  return rhs;
}

/** Keeps the rules on the side of the majority, and reports the others. */
export function allOrNone(productions: Production[], diagnostics: Diagnostic[]): Production[] {
  const weighted = productions.filter(({ probability }) => probability !== null);
  if (weighted.length === 0 || weighted.length === productions.length) return productions;
  const plain = productions.filter(({ probability }) => probability === null);
  const most = weighted.length >= plain.length;
  const lines = new Map((most ? plain : weighted).toReversed().map((rule) => [rule.line ?? null, rule]));
  for (const [line, rule] of lines) {
    const fault = most
      ? 'has no probability, but other rules do'
      : 'has a probability, but most rules have none';
    const message = `${writeRule(rule)} ${fault}; give one to every alternative or to none`;
    diagnostics.push({ severity: 'error', line, code: 'missing-probability', message });
  }
  return most ? weighted : productions.map((rule) => ({ ...rule, probability: null }));
}

export function mergeDuplicates(
  productions: readonly Production[],
  diagnostics: Diagnostic[],
  keyOf: (rule: Production) => string = productionKey,
): Production[] {
  const merged = new Map<string, Production>();
  for (const rule of productions) {
    const key = keyOf(rule);
    const first = merged.get(key);
    if (!first) {
      merged.set(key, rule);
      continue;
    }
    const sum = first.probability === null ? null : first.probability + (rule.probability ?? 0);
    const excessive = sum !== null && sum > 1 + 1e-9;
    const outcome =
      sum === null ? 'it counts once' : `the probabilities add up to ${Number(sum.toPrecision(6))}`;
    diagnostics.push({
      severity: excessive ? 'error' : 'warning',
      line: rule.line ?? null,
      code: 'duplicate',
      message: `${writeRule(rule)} is already on line ${first.line}; ${outcome}${excessive ? ', which is above 1' : ''}`,
    });
    merged.set(key, { ...first, probability: sum === null ? null : Math.min(sum, 1) });
  }
  return [...merged.values()];
}

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/**
 * Reads NLTK's notation and the notations of textbooks (docs/grammars.md). Never throws: the grammar holds the
 * rules that could be read, and the diagnostics are in the order of the lines.
 */
export function readCfg(text: string): { grammar: WrittenGrammar; diagnostics: Diagnostic[] } {
  const { alternatives, pragmas, start, diagnostics: syntax } = readStatements(text);
  const defined = new Set(alternatives.map(({ lhs }) => lhs));
  const { words, diagnostics: decisions } = pragmas.has('quoted')
    ? { words: new Set<string>(), diagnostics: [] }
    : unquotedWords(alternatives, defined);
  // A line that could not be read may hold the rules that seem to be missing.
  const diagnostics = syntax.concat(syntax.length > 0 ? decisions.filter(isError) : decisions);
  const written = alternatives
    .filter(({ broken }) => !broken)
    .map((one) => ({
      lhs: one.lhs,
      rhs: rightSide(one, defined, words),
      probability: one.probability,
      line: one.line,
    }));
  const grammar: WrittenGrammar = {
    kind: 'cfg',
    text,
    start: start?.name ?? alternatives[0]?.lhs ?? 'S',
    productions: mergeDuplicates(allOrNone(written, diagnostics), diagnostics),
    ...(pragmas.has('specialized') && { specialized: true }),
  };
  if (diagnostics.some(isError)) return { grammar, diagnostics: inLineOrder(diagnostics) };
  if (alternatives.length === 0) {
    const message = 'there are no rules; a rule looks like S -> NP VP';
    diagnostics.push({ severity: 'error', line: null, code: 'no-rules', message });
  } else if (start && !defined.has(start.name) && !pragmas.has('quoted')) {
    const message = `the start symbol ${start.name} has no rules`;
    diagnostics.push({ severity: 'error', line: start.line, code: 'start', message });
  }
  return { grammar, diagnostics: inLineOrder(diagnostics.concat(checkSums(grammar))) };
}

export function inLineOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
}

/** Throws the first error, if there is one. */
export function loadCfg(text: string, file?: string): WrittenGrammar {
  const { grammar, diagnostics } = readCfg(text);
  const errors = diagnostics.filter(isError);
  if (errors.length === 0) return grammar;
  const [{ message, line, column }] = errors;
  const others = errors.length - 1;
  const more = others > 0 ? ` (and ${others} more error${others > 1 ? 's' : ''})` : '';
  throw new InputError(message + more, { file, line: line ?? undefined, column });
}

const LINES_SAMPLED = 50;

/** Whether the text is meant as rules, even faulty ones, rather than as trees, sentences or JSON. */
export function looksLikeCfg(text: string): boolean {
  let [rules, others] = [0, 0];
  for (const [line] of text.matchAll(/[^\n\r]+/g)) {
    const head = line.slice(0, 500);
    const lexemes = lexLine(head).filter(({ kind }) => kind !== 'comment');
    if (lexemes.length === 0 || lexemes[0].kind === 'bar') continue;
    if (/^\s*%\s*start\s/.test(head)) return true;
    if (lexemes[0].kind === 'directive') continue;
    const opening = head[lexemes[0].from];
    if (rules === 0 && '({'.includes(opening)) return false;
    const arrow = lexemes.findIndex(({ kind }) => kind === 'arrow');
    if (arrow === 1 || (arrow > 1 && lexemes[1].kind === 'error')) rules++;
    else if (arrow !== 0) others++;
    if (rules + others === LINES_SAMPLED) break;
  }
  return rules > 0 && rules * 3 >= others;
}
