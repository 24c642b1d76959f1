import { CATEGORY, FALSE, FEATURE, SLASH, TYPE } from '../../features/structure-spelling.ts';
import { atomAt, compact, follow, type Structure } from '../../features/structure.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import {
  categoryAt,
  type FeatureRule,
  type UnificationGrammar,
} from '../../unification/unification-grammar.ts';
import { mergeRules } from '../merge.ts';
import { ARROW, WORD } from './lexemes.ts';
import { readStatements } from './statements.ts';

const ANYTHING: Structure = { nodes: [{ kind: 'complex', arcs: [] }], root: 0 };

/** As in NLTK, the first rule's mother with its features; but a term says what it builds, not what it must be. */
function firstMother({ structure }: FeatureRule): Structure {
  const nodes = structure.nodes.map((node) => (node.kind === 'term' ? ANYTHING.nodes[0] : node));
  return compact({ nodes, root: follow(structure, ['0']) as number });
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
  const grammar = { ...written, rules: mergeRules(written, diagnostics) };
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
