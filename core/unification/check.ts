import { hashOf } from '../features/compare.ts';
import type { Node } from '../features/node.ts';
import type { Clash } from '../features/structure.ts';
import { Unifier } from '../features/unifier.ts';
import { abridged, checkCfg } from '../grammar/check.ts';
import type { Diagnostic } from '../grammar/diagnostic.ts';
import { checkSums } from '../grammar/normalize.ts';
import { byCategory, reachableFrom } from '../grammar/symbols.ts';
import {
  ANY_CATEGORY,
  type Backbone,
  backboneOf,
  hasBackbone,
  productionOf,
  ruleName,
  startCategory,
} from './backbone.ts';
import { CompiledGrammar, type Slot } from './compile.ts';
import { unbrokenCycles } from './offline-parsability.ts';
import { likelySlips } from './slips.ts';
import { categoryAt, type UnificationGrammar } from './unification-grammar.ts';

/** Features only take derivations away, so these findings of the backbone hold of the grammar. */
const INHERITED = new Set(['undefined', 'unreachable', 'unproductive']);
const RULES_SHOWN = 6;

function warning(code: string, message: string, line: number | undefined): Diagnostic {
  return { severity: 'warning', line: line ?? null, code, message };
}

/** A category's rules may sum to 1 as a whole, or for each mother with its features. */
function wrongSums(grammar: UnificationGrammar, compiled: CompiledGrammar): Diagnostic[] {
  if (grammar.rules[0].probability === null || grammar.specialized) return [];
  const rules = grammar.rules.map((rule, index) => {
    const { root, mother } = compiled.rules[index];
    return { ...productionOf(grammar, rule), mother: String(hashOf(root.child(mother.label)!)) };
  });
  return [...Map.groupBy(rules, ({ lhs }) => lhs)].flatMap(([start, productions]) => {
    const byMother = productions.map((rule) => ({ ...rule, lhs: rule.mother }));
    return checkSums({ start, productions: byMother }).length === 0 ? [] : checkSums({ start, productions });
  });
}

/** How many of their own features have different atoms. */
function differences(a: Node, b: Node): number {
  return a.children.filter(({ atom }, at) => {
    const other = b.child(a.labels[at])?.atom ?? -1;
    return atom >= 0 && other >= 0 && atom !== other;
  }).length;
}

/** Daughters, and the start symbol, that unify with no rule's mother. */
function unbuildable(grammar: UnificationGrammar, compiled: CompiledGrammar): Diagnostic[] {
  const unifier = new Unifier(compiled.vocabulary);
  // Copies, since a recursive rule's mother shares nodes with the daughter that it is tried against.
  const mothers = compiled.rules.map(({ root, mother, index }) => {
    unifier.reset();
    const category = categoryAt(grammar, grammar.rules[index], 0);
    return {
      index,
      category,
      signature: mother.signature,
      node: unifier.copy(root.child(mother.label)!, true),
    };
  });
  const mothersOf = Map.groupBy(mothers, ({ category }) => category);
  const clashOf = (wanted: Node, mother: Node): Clash | null => {
    unifier.reset();
    return unifier.unify(wanted, mother) ? null : unifier.clash();
  };
  const whole = hasBackbone(grammar);

  /** Null if some rule builds it, or if the backbone's findings say that none does. */
  function obstacle(wanted: Node, { signature }: Slot, category: string | undefined): string | null {
    const groups =
      category === undefined ? [mothers] : [category, undefined].map((one) => mothersOf.get(one) ?? []);
    const fits = (one: (typeof mothers)[number]): boolean =>
      compiled.quickCheck.mayUnify(signature, one.signature) && !clashOf(wanted, one.node);
    if (groups.some((group) => group.some(fits))) return null;
    if (groups[0].length === 0) return whole ? null : `no rule or word has the category ${category}`;
    const misfits = groups[0].map(({ node }) => differences(wanted, node));
    const example = groups[0][misfits.indexOf(misfits.reduce((a, b) => Math.min(a, b)))];
    const { path, left, right } = clashOf(wanted, example.node)!;
    const rule = grammar.rules[example.index];
    const where = ruleName(grammar, rule) + (rule.line === undefined ? '' : ` (line ${rule.line})`);
    const others = groups[0].length - 1;
    const rest =
      others === 0
        ? ''
        : `, and ${others === 1 ? 'the other rule clashes' : `the other ${others} rules clash`} too`;
    return `\`${path.join(' ')}\` is \`${left}\` here but \`${right}\` in ${where}${rest}`;
  }

  const applying = new Set<number | undefined>();
  const dead = compiled.rules.flatMap(({ root, slots, index }) => {
    const rule = grammar.rules[index];
    for (const [at, slot] of slots.entries()) {
      const category = categoryAt(grammar, rule, at + 1);
      const why = slot.word === null ? obstacle(root.child(slot.label)!, slot, category) : null;
      if (why === null) continue;
      const message = `${ruleName(grammar, rule)} never applies, since nothing unifies with its daughter ${at + 1}, ${category ?? ANY_CATEGORY}: ${why}`;
      return [warning('unmatched-daughter', message, rule.line)];
    }
    applying.add(rule.line);
    return [];
  });
  // Options and disjunctions expand a written rule into many, and not every combination is meant to apply.
  const findings = dead.filter(({ line }) => grammar.kind === 'fcfg' || line === null || !applying.has(line));
  const why = obstacle(compiled.start, compiled.startSlot, startCategory(grammar));
  const atStart =
    why === null
      ? []
      : [warning('unmatched-start', `nothing unifies with the start symbol: ${why}`, undefined)];
  return [...atStart, ...abridged(findings, 'rules that never apply')];
}

function cycles(
  grammar: UnificationGrammar,
  compiled: CompiledGrammar,
  { cfg, productions }: Backbone,
): Diagnostic[] {
  const reached = reachableFrom(cfg.start, byCategory(cfg.productions));
  const usable = compiled.rules.filter(({ index }) => reached.has(cfg.productions[productions[index]].lhs));
  return unbrokenCycles(compiled, usable).map((cycle) => {
    const rules = cycle.map((index) => grammar.rules[index]);
    const shown = rules.slice(0, RULES_SHOWN).map((rule) => {
      const notes = [
        rule.line !== undefined && `line ${rule.line}`,
        rule.rhs.length > 1 && 'with empty daughters',
      ].filter(Boolean);
      return ruleName(grammar, rule) + (notes.length > 0 ? ` (${notes.join(', ')})` : '');
    });
    const way = shown.join('; ') + (rules.length > RULES_SHOWN ? '; …' : '');
    const message = `the grammar is not offline-parsable: ${way} can apply over and over to the same words, so a parse may not end; add a feature that differs between mother and daughter`;
    return warning('not-offline-parsable', message, rules[0].line);
  });
}

/** What is wrong with a unification grammar, in any notation, beyond what reading its text reports. */
export function checkUnification(grammar: UnificationGrammar): Diagnostic[] {
  if (grammar.rules.length === 0) return [];
  const compiled = new CompiledGrammar(grammar);
  const backbone = backboneOf(grammar);
  const ofBackbone = hasBackbone(grammar) ? checkCfg(backbone.cfg) : [];
  return [
    ...cycles(grammar, compiled, backbone),
    ...ofBackbone.filter(({ code }) => INHERITED.has(code)),
    ...abridged(wrongSums(grammar, compiled), 'wrong sums'),
    ...unbuildable(grammar, compiled),
    ...abridged(likelySlips(grammar), 'near misses'),
  ];
}
