import { CATEGORY, FALSE, FEATURE, SLASH, TYPE } from '../../features/structure-spelling.ts';
import { structureText } from '../../features/structure-text.ts';
import { atomAt, compact, follow, type Structure } from '../../features/structure.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { ruleName } from '../../unification/backbone.ts';
import {
  categoryAt,
  type FeatureRule,
  type UnificationGrammar,
} from '../../unification/unification-grammar.ts';
import { ARROW, WORD } from './lexemes.ts';
import { readStatements } from './statements.ts';

const ANYTHING: Structure = { nodes: [{ kind: 'complex', arcs: [] }], root: 0 };

/** As in NLTK, the first rule's mother with its features; but a term says what it builds, not what it must be. */
function firstMother({ structure }: FeatureRule): Structure {
  const nodes = structure.nodes.map((node) => (node.kind === 'term' ? ANYTHING.nodes[0] : node));
  return compact({ nodes, root: follow(structure, ['0']) as number });
}

/** Keeps the rules on the side of the majority, and reports the others. */
function allOrNone(grammar: UnificationGrammar, diagnostics: Diagnostic[]): readonly FeatureRule[] {
  const { weighted = [], plain = [] } = Object.groupBy(grammar.rules, ({ probability }) =>
    probability === null ? 'plain' : 'weighted',
  );
  if (weighted.length === 0 || plain.length === 0) return grammar.rules;
  const keepsWeights = weighted.length >= plain.length;
  const fault = keepsWeights
    ? 'lacks the probability that other rules have'
    : 'has a probability, unlike most rules';
  for (const rule of keepsWeights ? plain : weighted) {
    const message = `${ruleName(grammar, rule)} ${fault}; give one to every alternative or to none`;
    diagnostics.push({ severity: 'error', line: rule.line ?? null, code: 'missing-probability', message });
  }
  return keepsWeights ? weighted : grammar.rules.map((rule) => ({ ...rule, probability: null }));
}

function hashOfText(text: string, hash: number): number {
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash;
}

/** The same for equal rules, whatever the order of their features. It spares most rules from being written out. */
function fingerprint({ structure: { nodes }, rhs }: FeatureRule): number {
  let sum = rhs.reduce((hash, daughter) => hashOfText(daughter?.word ?? ' ', hash), 1);
  for (const node of nodes) {
    if (node.kind === 'term') sum += hashOfText(node.term.text, 1);
    if (node.kind !== 'complex') continue;
    for (const arc of node.arcs) {
      const child = nodes[arc[1]];
      sum += hashOfText(arc[0], child.kind === 'atom' ? hashOfText(child.value, 1) : 1);
    }
  }
  return sum;
}

function mergeDuplicates(grammar: UnificationGrammar, diagnostics: Diagnostic[]): FeatureRule[] {
  const prints = grammar.rules.map(fingerprint);
  const alike = Map.groupBy(prints, (print) => print);
  const merged = new Map<string | number, FeatureRule>();
  grammar.rules.forEach((rule, index) => {
    const isAlone = alike.get(prints[index])?.length === 1;
    const key = isAlone
      ? index
      : JSON.stringify(rule.rhs) + structureText(rule.structure, { lossless: true });
    const first = merged.get(key);
    if (!first) return void merged.set(key, rule);
    const total = first.probability === null ? null : first.probability + (rule.probability ?? 0);
    const isExcessive = total !== null && total > 1 + 1e-9;
    const outcome =
      total === null ? 'it counts once' : `the probabilities add up to ${Number(total.toPrecision(6))}`;
    const message = `${ruleName(grammar, rule)} is already on line ${first.line} with the same features; ${outcome}`;
    diagnostics.push({
      severity: isExcessive ? 'error' : 'warning',
      line: rule.line ?? null,
      code: 'duplicate',
      message,
    });
    if (total !== null) merged.set(key, { ...first, probability: Math.min(total, 1) });
  });
  return [...merged.values()];
}

function checkStart(grammar: UnificationGrammar, line: number | null): Diagnostic[] {
  if (grammar.rules.length === 0) {
    const message = 'there are no rules; a rule looks like S -> NP[NUM=?n] VP[NUM=?n]';
    return [{ severity: 'error', line: null, code: 'no-rules', message }];
  }
  const name = atomAt(grammar.start, [TYPE]);
  if (name === undefined || grammar.rules.some((rule) => (categoryAt(grammar, rule, 0) ?? name) === name))
    return [];
  return [{ severity: 'error', line, code: 'start', message: `the start symbol ${name} has no rules` }];
}

/** Reads NLTK's feature grammars (docs/fcfg.md). Never throws: the grammar holds the rules that could be read. */
export function readFcfg(text: string): { grammar: UnificationGrammar; diagnostics: Diagnostic[] } {
  const { rules, start, diagnostics } = readStatements(text);
  const written: UnificationGrammar = {
    kind: 'fcfg',
    text,
    conventions: { category: TYPE, defaults: { [SLASH]: FALSE } },
    start: start ? compact(start.structure) : rules.length > 0 ? firstMother(rules[0]) : ANYTHING,
    rules,
  };
  const uniform = { ...written, rules: allOrNone(written, diagnostics) };
  const grammar = { ...written, rules: mergeDuplicates(uniform, diagnostics) };
  if (diagnostics.every(({ severity }) => severity !== 'error'))
    diagnostics.push(...checkStart(grammar, start?.line ?? null));
  diagnostics.sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  return { grammar, diagnostics };
}

const RULE_START = new RegExp(
  String.raw`^\s*(?:\(\d+\)\s*)?(?:\??${CATEGORY}\s*(?:[[/]|${ARROW.source})|\[|\||%\s*start)`,
  'u',
);
const FEATURES = new RegExp(
  String.raw`\[\s*(?:[-+]\p{L}|${FEATURE}\s*(?:=|->))|/\?\p{L}|[\p{L}\p{N}]\[\]`,
  'u',
);
const HAS_ARROW = new RegExp(String.raw`(?:${ARROW.source})(?!\(\d)|^\s*[|%]|\\\s*$`);
const WORDS_AND_COMMENT = new RegExp(`${WORD.source}|#.*`, 'g');
/** How a line starts in the other notations for unification grammars. */
const FOREIGN =
  /^\s*(?:#?%\s*(?:ifg|interaction)|(?:Rule|Word|Let)\s+[^\s\-→]|\{?\s*<[^<>]+>\s*=|\(\s*[(↑^])/i;

/** Whether the text has a rule with features in brackets, or with a variable after a slash. */
export function looksLikeFcfg(text: string): boolean {
  if (!/\[\s*[^\s\d.]|\/\?/.test(text)) return false;
  for (const [line] of text.matchAll(/[^\n\r]+/g)) {
    if (FOREIGN.test(line)) return false;
    if (!RULE_START.test(line)) continue;
    const bare = line.replace(WORDS_AND_COMMENT, ' ');
    if (HAS_ARROW.test(bare) && FEATURES.test(bare)) return true;
  }
  return false;
}
