import { atomAt, compact } from '../../features/structure.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import type { FeatureRule, UnificationGrammar } from '../../unification/unification-grammar.ts';
import { compileRule, CONVENTIONS, startStructure } from './compile.ts';
import { diagnosticAt, Fault, noting } from './cursor.ts';
import { Expander, type PlainRule } from './expand.ts';
import { Inventory } from './inventory.ts';
import { readStatements, type Settings } from './statements.ts';
import type { WrittenRule } from './syntax.ts';
import { scanLine, type Span } from './tokens.ts';

/** The distinct rules among some expansions, by a key. One that clashes is dropped, unless all do. */
function compileAll(
  expansions: readonly PlainRule[],
  inventory: Inventory,
  { line }: Span,
  probability: number | null,
): Map<string, FeatureRule> {
  const rules = new Map<string, FeatureRule>();
  let fault: Fault | undefined;
  for (const plain of expansions) {
    try {
      const structure = compact(compileRule(plain, inventory));
      const rhs = plain.daughters.flatMap(({ kind, name }) =>
        kind === 'empty' ? [] : [kind === 'word' ? { word: name } : null],
      );
      rules.set(JSON.stringify([rhs, structure]), { structure, rhs, probability, line });
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      fault ??= error;
    }
  }
  if (fault && rules.size === 0) throw fault;
  return rules;
}

function compileGrammar(
  written: readonly WrittenRule[],
  settings: Settings,
  diagnostics: Diagnostic[],
): FeatureRule[] {
  const inventory = new Inventory(written, settings);
  const expander = new Expander(inventory, (at) => {
    const message = `functional uncertainty is followed through ${settings.depth} repetition${settings.depth === 1 ? '' : 's'} at most; %depth sets another limit`;
    diagnostics.push(diagnosticAt(at, 'info', 'uncertainty', message));
  });
  const certain = written.some(({ probability }) => probability !== null) ? 1 : null;
  const rules = new Map<string, FeatureRule>();
  for (const rule of written) {
    const { at, probability, isEntry } = rule;
    if (certain && probability === null && !isEntry) {
      const message = 'this rule has no probability, but others do; give one to every rule or to none';
      diagnostics.push(diagnosticAt(at, 'error', 'missing-probability', message));
    }
    noting(diagnostics, () => {
      const { own, hidden } = expander.expand(rule);
      for (const expansions of hidden)
        for (const [key, made] of compileAll(expansions, inventory, at, certain)) rules.set(key, made);
      for (const [key, made] of compileAll(own, inventory, at, probability ?? certain)) {
        const first = rules.get(key);
        const sum = first && certain && Math.min(1, first.probability! + made.probability!);
        rules.set(key, first ? { ...first, probability: sum ?? null } : made);
        if (!first) continue;
        const outcome = certain ? 'the probabilities add up' : 'it counts once';
        const message = `this repeats ${isEntry ? 'an entry' : 'a rule'} on line ${first.line}; ${outcome}`;
        diagnostics.push(diagnosticAt(at, 'warning', 'duplicate', message));
      }
    });
  }
  return [...rules.values()];
}

/**
 * Reads LFG in Lavie's style, Kaplan and Bresnan's, or XLE's (docs/lfg.md). Never throws: the grammar holds the
 * rules that could be read, and the diagnostics are in the order of the lines.
 */
export function readLfg(text: string): { grammar: UnificationGrammar; diagnostics: Diagnostic[] } {
  const found: Diagnostic[] = [];
  const { rules: written, settings } = readStatements(text, found);
  const rules = compileGrammar(written, settings, found);
  const mothers = rules.map(({ structure }) => atomAt(structure, ['0', CONVENTIONS.category]));
  const first = written.find(({ isEntry }) => !isEntry) ?? written.at(0);
  const own = rules.findIndex(({ line }, at) => line === first?.at.line && !mothers[at]?.startsWith('_<'));
  const start = settings.start?.name ?? (own < 0 ? (first?.mother.text ?? 'S') : mothers[own]);
  if (!found.some(({ severity }) => severity === 'error')) {
    if (rules.length === 0) {
      const message = 'there are no rules; a rule looks like S --> NP: (^ SUBJ)=!; VP.';
      found.push({ severity: 'error', line: null, code: 'no-rules', message });
    } else if (settings.start && !mothers.includes(start) && !mothers.includes(undefined))
      found.push(diagnosticAt(settings.start.at, 'error', 'start', `the start symbol ${start} has no rules`));
  }
  const diagnostics = [...new Map(found.map((one) => [JSON.stringify(one), one])).values()];
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  return {
    grammar: { kind: 'lfg', text, conventions: CONVENTIONS, start: startStructure(start), rules },
    diagnostics,
  };
}

/** Over a line's tokens, each as one sign: `a` anchor, `n` name, `v` starred atom, `=` operator, or a bracket. */
const EQUATION = /\(an[^=]*\)=|\(an*=[anv(]|a=\(an|↕=↕|\(\(nv/;
const SIGNS: Readonly<Record<string, string>> = { anchor: 'a', name: 'n', atom: 'v', operator: '=' };

/** Whether some line has an equation of either style. The terms of a .fcfg, in square brackets, do not count. */
export function looksLikeLfg(text: string): boolean {
  for (const [line] of text.matchAll(/[^\n\r]+/g)) {
    if (!/[↑^]|\(\s*x\d|\(\(\w+ \*/i.test(line) || /\w\[[^\]]*=|^\s*[[{]\s*["{]/.test(line)) continue;
    const { tokens } = scanLine(line.slice(0, 500), 1);
    const signs = tokens.map(({ kind, text }) => SIGNS[kind] ?? (kind === 'mark' ? text : '?')).join('');
    const arrows = tokens.map(({ kind, text }, at) =>
      kind === 'anchor' && '↑↓'.includes(text) ? '↕' : signs[at],
    );
    if (EQUATION.test(signs) || EQUATION.test(arrows.join(''))) return true;
  }
  return false;
}
