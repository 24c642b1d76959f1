/** What the names of a grammar stand for, which only the whole grammar can tell. */
import type { Alternative as CfgAlternative, WrittenSymbol } from '../../grammar/cfg-statements.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { unquotedWords } from '../../grammar/unquoted-words.ts';
import type { Equation, Path } from './equations.ts';
import type { Statements, WrittenRule } from './statements.ts';
import { type Token, valueOf } from './tokens.ts';

export interface Names {
  readonly categoryFeature: string;
  readonly categories: ReadonlySet<string>;
  /** Those that are written where no constituent can be. */
  readonly features: ReadonlySet<string>;
  /** Null for one that is left open. */
  categoryOf(symbol: Token): string | null;
  isWord(symbol: Token): boolean;
  readonly diagnostics: readonly Diagnostic[];
}

const INDEXED = /^(.*?[^\d_₀-₉])(_?\d+|_?[₀-₉]+)$/u;

/** A name without its index, and the index in plain digits. */
export function splitIndex(name: string): [base: string, index: string] {
  const [, base = name, index = ''] = INDEXED.exec(name) ?? [];
  return [base, index.replace('_', '').normalize('NFKC')];
}

export const pathsOf = ({ path, value }: Equation): Path[] =>
  value.kind === 'path' ? [path, value.path] : [path];

export const lastFeature = ({ path, below }: Equation): string | undefined =>
  (below.at(-1) ?? path.at(-1))?.text;

const daughtersOf = ({ alternatives }: WrittenRule): Token[] =>
  alternatives.flatMap(({ symbols }) => symbols);
const namesIn = (symbols: readonly Token[]): string[] =>
  symbols.filter(({ kind }) => kind === 'name').map(valueOf);
const hasBareDigits = (name: string): boolean => /[^\d_]\d+$/.test(name);

function featuresOf(ofRules: readonly Equation[], ofLexicon: readonly Equation[]): Set<string> {
  const steps = (equations: readonly Equation[], from: number): Token[] =>
    equations.flatMap((one) => [...pathsOf(one).flatMap((path) => path.slice(from)), ...one.below]);
  return new Set([...steps(ofRules, 1), ...steps(ofLexicon, 0)].map(valueOf));
}

/**
 * The stems whose digits are part of a category, as in the bar levels `N1` and `N2`: each such name has rules,
 * and one of them stands in a rule where no index is needed.
 */
function numberedStems(rules: readonly WrittenRule[], defined: ReadonlySet<string>): Set<string> {
  const [alone, lacking] = [new Set<string>(), new Set<string>()];
  for (const { mother, alternatives } of rules) {
    for (const { symbols } of alternatives) {
      for (const [stem, names] of Map.groupBy(namesIn([mother, ...symbols]), (name) => splitIndex(name)[0])) {
        const numbered = names.filter(hasBareDigits);
        if (numbered.some((name) => !defined.has(name))) lacking.add(stem);
        else if (numbered.length === 1 && names.length === 1) alone.add(stem);
      }
    }
  }
  return new Set([...alone].filter((stem) => !lacking.has(stem)));
}

/** As in a context-free grammar, but a symbol that starts a path is a category, and entries count as quoted words. */
function wordsOf(
  { rules, entries }: Statements,
  defined: ReadonlySet<string>,
  categoryOf: (symbol: Token) => string | null,
): ReturnType<typeof unquotedWords> {
  const alternative = (lhs: string, symbols: WrittenSymbol[]): CfgAlternative => ({
    lhs,
    symbols,
    probability: null,
    line: 0,
    broken: false,
  });
  const written = rules.flatMap(({ mother, alternatives, equations }) => {
    const heads = new Set(equations.flatMap(pathsOf).map((path) => path[0]?.text));
    const symbolOf = (token: Token): WrittenSymbol => {
      const category = categoryOf(token);
      if (token.kind === 'quoted') return { ...token, form: 'quoted', name: valueOf(token) };
      const isCategory = category === null || defined.has(category) || heads.has(token.text);
      return {
        ...token,
        form: isCategory ? 'escaped' : 'bare',
        name: (isCategory && category) || valueOf(token),
      };
    };
    return alternatives.map(({ symbols }) => alternative(valueOf(mother), symbols.map(symbolOf)));
  });
  const lexicon = entries.map(({ words: [word] }) =>
    alternative('', [{ ...word, form: 'quoted', name: word.text }]),
  );
  const { words, diagnostics } = unquotedWords([...written, ...lexicon], defined);
  return { words, diagnostics: diagnostics.filter(({ code }) => code !== 'mixed-quoting') };
}

export function namesOf(statements: Statements): Names {
  const { rules, entries, templates } = statements;
  const ofRules = rules.flatMap(({ equations }) => equations);
  const ofLexicon = [...entries, ...templates.values()].flatMap(({ equations }) => equations ?? []);
  const equations = [...ofRules, ...ofLexicon];
  const features = featuresOf(ofRules, ofLexicon);
  const lastFeatures = new Set(equations.map(lastFeature));
  const categoryFeature =
    statements.categoryFeature ?? ['cat', 'CAT'].find((name) => lastFeatures.has(name)) ?? 'cat';

  const symbols = new Set(rules.flatMap((rule) => namesIn([rule.mother, ...daughtersOf(rule)])));
  const defined = new Set(rules.map(({ mother }) => valueOf(mother)));
  for (const equation of equations) {
    const { value } = equation;
    const feature = lastFeature(equation);
    if (value.kind === 'choice' && feature === categoryFeature)
      for (const one of value.values) defined.add(valueOf(one));
    if (value.kind !== 'text') continue;
    const name = valueOf(value.token);
    if (feature === categoryFeature || (feature === undefined && symbols.has(name))) defined.add(name);
  }
  const stems = new Set([...symbols].map((name) => splitIndex(name)[0]));
  for (const { path, below, value } of ofLexicon)
    if (path.length + below.length === 0 && value.kind === 'text' && stems.has(value.token.text))
      defined.add(valueOf(value.token));

  // In a formal grammar such as S → X Y, X is a category like any other.
  const xIsCategory =
    defined.has('X') &&
    !lastFeatures.has(categoryFeature) &&
    ![...symbols].some((name) => /^X_?[\d₀-₉]+$/.test(name));
  const numbered = numberedStems(rules, defined);
  const categoryOf = (symbol: Token): string | null => {
    const name = valueOf(symbol);
    const [stem, index] = splitIndex(name);
    if ((stem === 'X' && !xIsCategory) || (stem === 'x' && index !== '' && !defined.has('x'))) return null;
    const isWhole = hasBareDigits(name) && (numbered.has(stem) || !(defined.has(stem) || symbols.has(stem)));
    return isWhole ? name : stem;
  };
  for (const { mother } of rules) defined.add(categoryOf(mother) ?? 'X');

  const { words, diagnostics } = wordsOf(statements, defined, categoryOf);
  const isWord = (symbol: Token): boolean => symbol.kind === 'quoted' || words.has(valueOf(symbol));
  const used = rules
    .flatMap(daughtersOf)
    .flatMap((symbol) => (isWord(symbol) ? [] : (categoryOf(symbol) ?? [])));
  return {
    categoryFeature,
    categories: new Set([...defined, ...used]),
    features,
    categoryOf,
    isWord,
    diagnostics,
  };
}
