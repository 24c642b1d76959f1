import { follow, type Structure } from '../../../core/features/structure.ts';
import type { Parse } from '../../../core/grammar/parser.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import type { TypedSentence } from '../../../main/api/api.ts';
import type { GrammarItem } from '../../../main/api/items.ts';
import { isNotation } from '../../../core/unification/unification-grammar.ts';
import { compareStructures, type Difference } from '../../structure/differences.ts';
import { CATEGORY, pathText, rowsOf } from '../../structure/rows.ts';
import { valueText } from '../../structure/value-text.ts';
import {
  abridge,
  isLabel,
  type Outline,
  type OutlineNode,
  outlineOf,
  wordsUnder,
} from '../../tree/outline.ts';
import { isTypedParse, meaningChanges } from './typed-readings.ts';

export type Reading = Parse & Required<Pick<Parse, 'structures'>>;

/** A parse is told from this many others of its tree, and from the one before it. */
const MOST_RIVALS = 8;
const MOST_DETAILS = 3;

export const isReading = (parse: Parse): parse is Reading => parse.structures !== undefined;

export function unifies(grammar: GrammarItem | undefined): boolean {
  return isNotation(grammar?.grammarKind);
}

/** Features come from words, so their grammars take no tags. A typed one takes no lattices either. */
export function inputsOf(grammar: GrammarItem | undefined): TypedSentence['input'][] {
  if (grammar?.grammarKind === 'tdl') return ['text', 'tokens'];
  return unifies(grammar) ? ['text', 'tokens', 'lattice'] : ['text', 'tokens', 'tagged', 'lattice'];
}

/** The structure of the tree's phrase or tag of that index in preorder. */
export function structureAt({ structures: { nodes, roots } }: Reading, index: number): Structure {
  return { nodes, root: roots[index] };
}

/** The first node that has more than a category, as a start symbol often has not. */
export function firstWithFeatures({ structures: { nodes, roots } }: Reading): number {
  const telling = (root: number): boolean =>
    rowsOf(nodes, root).some(({ feature }) => feature !== CATEGORY && feature !== 'cat');
  return Math.max(0, roots.findIndex(telling));
}

export function nodeTitle(outline: Outline, node: OutlineNode): string {
  return `${node.text} · ${abridge(wordsUnder(outline, node)) || 'ε'}`;
}

/** Its `SEM`, unless that is a matrix itself. */
export function semOf(structure: Structure): Structure | null {
  const root = follow(structure, ['SEM']);
  const sem = root === undefined ? null : { nodes: structure.nodes, root };
  return sem && valueText(sem) !== null ? sem : null;
}

/** Where to compare two parses: at the top or, if they have one tree, at the first node whose structures differ. */
export function contrast(own: Reading, other: Reading): { index: number; differences: Difference[] } {
  const top = Math.min(firstWithFeatures(own), firstWithFeatures(other));
  const nodes = own.tree === other.tree ? own.structures.roots.length : top + 1;
  for (let index = 0; index < nodes; index++) {
    const { differences } = compareStructures(structureAt(own, index), structureAt(other, index));
    if (differences.length > 0) return { index, differences };
  }
  return { index: top, differences: [] };
}

/** For each parse, what sets it apart from those with the same tree; null if there is none. Typed ones go by their MRSs. */
export function distinctions(parses: readonly Parse[]): (string | null)[] {
  if (parses.length > 0 && parses.every(isTypedParse)) return meaningChanges(parses);
  const groups = Map.groupBy(parses.filter(isReading), ({ tree }) => tree);
  return parses.map((parse) => {
    const group = groups.get(parse.tree) ?? [];
    if (!isReading(parse) || group.length < 2) return null;
    const labels = outlineOf(fromBrackets(parse.tree)).filter(isLabel);
    const rivals = [...group.slice(0, MOST_RIVALS), ...group.slice(0, group.indexOf(parse)).slice(-1)];
    const details = rivals.flatMap((rival) => {
      if (rival === parse) return [];
      const { index, differences } = contrast(parse, rival);
      return differences.slice(0, 1).map(({ path, value }) => {
        const place = [index > 0 ? `${labels[index].text}:` : '', pathText(path)].join(' ').trim();
        return place === 'SEM' ? value : `${place} = ${value}`;
      });
    });
    return [...new Set(details)].slice(0, MOST_DETAILS).join('; ') || 'Same features, by other rules';
  });
}
