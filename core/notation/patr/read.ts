import { atomAt, type Structure } from '../../features/structure.ts';
import { type Diagnostic, finding } from '../../grammar/diagnostic.ts';
import type { FeatureRule, UnificationGrammar } from '../../unification/unification-grammar.ts';
import { keyOf, mergeRules } from '../merge.ts';
import { attempt, Fault } from './cursor.ts';
import { type Names, namesOf } from './names.ts';
import { scopesOf } from './scope.ts';
import { Solver } from './solver.ts';
import { type Entry, readStatements, type WrittenRule } from './statements.ts';
import { type Token, tokensOf, valueOf } from './tokens.ts';

function probabilityOf(token: Token | undefined): number | null {
  if (!token) return null;
  const probability = Number(token.text.slice(1, -1).replace(',', '.').replaceAll('−', '-'));
  if (probability >= 0 && probability <= 1) return probability;
  throw new Fault(token, 'probability', `the probability ${token.text} is not between 0 and 1`);
}

/** The rules that an alternative stands for share its probability equally. */
function expand(rule: WrittenRule, names: Names, solver: Solver): FeatureRule[] {
  const scopeOf = scopesOf(rule, names);
  return rule.alternatives.flatMap((alternative) => {
    const { expansions, symbols } = alternative;
    const isLast = alternative === rule.alternatives.at(-1);
    const total = probabilityOf(alternative.probability ?? (isLast ? rule.probability : undefined));
    const distinct = new Map<string, FeatureRule>();
    for (const daughters of expansions) {
      const constituents = [
        rule.mother,
        ...daughters.map((symbol) => (names.isWord(symbol) ? null : symbol)),
      ];
      const one = {
        structure: solver.solve({
          equations: rule.equations,
          scope: scopeOf(alternative, daughters),
          constituents,
        }),
        rhs: daughters.map((symbol) => (names.isWord(symbol) ? { word: valueOf(symbol) } : null)),
        probability: null,
        line: (symbols[0] ?? rule.mother).line,
      };
      distinct.set(expansions.length > 1 ? keyOf(one) : '', one);
    }
    return [...distinct.values()].map((one) => ({ ...one, probability: total && total / distinct.size }));
  });
}

function lexicalRule({ words, equations, probability }: Entry, solver: Solver): FeatureRule {
  const { nodes, root } = solver.solve({ equations, scope: (path) => path.map(valueOf), isEntry: true });
  if (nodes[root].kind !== 'complex')
    throw new Fault(words[0], 'clash', `the entry of ${words[0].text} is an atom, but it needs features`);
  return {
    structure: { nodes: [...nodes, { kind: 'complex', arcs: [['0', root]] }], root: nodes.length },
    rhs: words.map((word) => ({ word: valueOf(word) })),
    probability: probabilityOf(probability),
    line: words[0].line,
  };
}

function startOf(feature: string, category: string | null | undefined): Structure {
  if (!category) return { nodes: [{ kind: 'complex', arcs: [] }], root: 0 };
  return {
    nodes: [
      { kind: 'complex', arcs: [[feature, 1]] },
      { kind: 'atom', value: category },
    ],
    root: 0,
  };
}

/**
 * Reads PATR-II (Shieber 1986), with or without its keywords (docs/patr.md). Never throws: the grammar holds the
 * rules that could be read, and the diagnostics are in the order of the lines.
 */
export function readPatr(text: string): { grammar: UnificationGrammar; diagnostics: Diagnostic[] } {
  const statements = readStatements(text);
  const { diagnostics, start } = statements;
  const isSound = (): boolean => diagnostics.every(({ severity }) => severity !== 'error');
  const names = namesOf(statements);
  // A statement that could not be read may hold the rules that seem to be missing.
  if (isSound()) diagnostics.push(...names.diagnostics);
  const solver = new Solver(names, statements.templates, diagnostics);
  const rules = [
    ...statements.rules.flatMap((rule) => attempt(diagnostics, () => expand(rule, names, solver)) ?? []),
    ...statements.entries.flatMap((entry) => attempt(diagnostics, () => lexicalRule(entry, solver)) ?? []),
  ];
  const mothers = rules.map(({ structure }) => atomAt(structure, ['0', names.categoryFeature]));
  if (isSound() && rules.length === 0) {
    const message = 'there are no rules; a rule looks like S -> NP VP <NP agr> = <VP agr>';
    diagnostics.push({ severity: 'error', line: null, code: 'no-rules', message });
  }
  const category = start ? names.categoryOf(start) : mothers[0];
  if (isSound() && start && category && !mothers.includes(category) && !mothers.includes(undefined))
    diagnostics.push(finding('error', start, 'start', `the start symbol ${start.text} has no rules`));
  const written: UnificationGrammar = {
    kind: 'patr',
    text,
    conventions: { category: names.categoryFeature },
    start: startOf(names.categoryFeature, category),
    rules,
  };
  // Two entries that a faulty template would tell apart are no duplicates.
  const grammar = { ...written, rules: mergeRules(written, isSound() ? diagnostics : []) };
  const distinct = new Map(diagnostics.map((one) => [JSON.stringify(one), one]));
  const inOrder = [...distinct.values()].sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0),
  );
  return { grammar, diagnostics: inOrder };
}

/** These match a line as a string of one character a token: `n` for a name or a word, `a` for an arrow. */
const SHAPES = {
  equation: /<n+>[=≠]/,
  bnf: /^<n+>a/,
  rule: /^(?:\{.*\})?:?na/,
  entry: /^n[n,]*p?:/,
  template: /^nn./,
};
const LETTERS: Partial<Record<Token['kind'], string>> = {
  name: 'n',
  quoted: 'n',
  arrow: 'a',
  probability: 'p',
  comment: '',
};

/** Whether the text has rules or entries, with path equations or PATR's keywords. */
export function looksLikePatr(text: string): boolean {
  let [hasRules, hasMarks] = [false, false];
  for (const [line] of text.matchAll(/[^\n\r]+/g)) {
    if (hasRules && !/[<⟨\u2329\u3008‹]|^\s*(?:rule|let|word|parameter)\b/i.test(line)) continue;
    const tokens = tokensOf(line.slice(0, 500), 1);
    const keyword = tokens[0]?.kind === 'keyword' ? tokens.shift()!.text.toLowerCase() : '';
    const shape = tokens.map(({ kind }) => LETTERS[kind] ?? (kind.length === 1 ? kind : '?')).join('');
    if (SHAPES.bnf.test(shape) || (keyword === '' && /[↑↓]|\(\s*\^/.test(line) && shape !== '')) return false;
    const isEntry = keyword === 'word' && SHAPES.entry.test(shape);
    const isRule = SHAPES.rule.test(shape);
    const isTemplate = keyword === 'let' && SHAPES.template.test(shape) && /^be$/i.test(tokens[1].text);
    const hasFeatures = SHAPES.equation.test(shape) || (isEntry && shape.includes('[n:'));
    hasRules ||= isRule || (isEntry && hasFeatures);
    hasMarks ||= hasFeatures || isEntry || isTemplate || (isRule && keyword === 'rule');
    hasMarks ||= keyword === 'parameter' && /^start$/i.test(tokens[0]?.text ?? '');
    if (hasRules && hasMarks) return true;
  }
  return false;
}
