/** What users see of a reading. */
import type { Forest } from '../forest/forest.ts';
import type { Parse } from '../grammar/parser.ts';
import { mrsText } from '../mrs/mrs.ts';
import { toBrackets } from '../tree/brackets.ts';
import type { Tree } from '../tree/tree.ts';
import { nameOf } from './edge.ts';
import type { TypedGrammar } from './grammar.ts';
import { presentAll, tdlText } from './present.ts';
import { packReadings } from './reading-forest.ts';
import type { Reading } from './unpacker.ts';

/** An entry of several words has them all as its children. */
function treeOf(reading: Reading, tokens: readonly string[], label: (node: Reading) => string): Tree {
  const { rule, daughters, start, end } = reading;
  return {
    label: label(reading),
    children: rule ? daughters.map((each) => treeOf(each, tokens, label)) : tokens.slice(start, end),
  };
}

function preorder(reading: Reading): Reading[] {
  return [reading, ...reading.daughters.flatMap(preorder)];
}

/** The grammar's label for the node, or without one the name of its rule or entry. */
export function labelOf(grammar: TypedGrammar, reading: Reading): string {
  return grammar.labels.of(reading.structure) ?? nameOf(reading);
}

export function parseOf(
  grammar: TypedGrammar,
  reading: Reading,
  tokens: readonly string[],
  withStructures = false,
): Parse {
  const mrs = grammar.semantics.of(reading.structure);
  const labels = grammar.labels.inTree(reading);
  return {
    tree: toBrackets(treeOf(reading, tokens, (node) => labels.get(node) ?? nameOf(node))),
    derivation: toBrackets(treeOf(reading, tokens, nameOf)),
    features: tdlText(grammar.types, reading.structure),
    ...(mrs && { mrs: mrsText(mrs) }),
    ...(withStructures && {
      structures: presentAll(
        grammar.types,
        preorder(reading).map(({ structure }) => structure),
      ),
    }),
  };
}

/** The readings in the names of their rules and entries, sharing what they have in common. Each is a root edge, in order. */
export function forestOf(readings: Iterable<Reading>, tokens: readonly string[]): Forest {
  return packReadings(readings, tokens, { label: nameOf, rule: ({ rule }) => rule?.index }).forest;
}
