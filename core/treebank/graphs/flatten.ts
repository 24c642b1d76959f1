import type { RichTree } from '../../tree/original.ts';
import { EMPTY_TAG, isTag, ROOT_LABELS } from '../../tree/tree.ts';
import { BLANK } from './escapes.ts';
import type { Extras } from './extras.ts';
import { type GraphNode, ROOT, secondaryEdges, splitLabel, VIRTUAL_ROOT } from './graph.ts';

export const ROOT_ID = '0';
export const FIRST_PHRASE = 500;

export interface Flattened {
  /** Numbered from 1, in the sentence's order. */
  readonly terminals: readonly GraphNode[];
  /** Numbered from 500 or past the last word, daughters before mothers. A virtual root is last, and is 0. */
  readonly phrases: readonly GraphNode[];
  readonly root: Extras['root'];
}

interface Visit {
  readonly node: RichTree | string;
  readonly mother?: Visit;
  id: string;
}

function isTerminal(node: RichTree | string): boolean {
  return typeof node === 'string' || isTag(node) || node.children.length === 0;
}

/** An empty element comes before the token whose position it shares. */
function placeOf({ node }: Visit): number {
  if (typeof node === 'string' || node.position === undefined) return 0;
  return node.position - (node.silent || node.label === EMPTY_TAG || !isTag(node) ? 0.5 : 0);
}

/** A tree as the list of nodes that the export format and TIGER-XML both are. */
export function flatten(tree: RichTree): Flattened {
  const visits: Visit[] = [];
  const phrases: Visit[] = [];
  const pending: [Visit, boolean][] = [[{ node: tree, id: ROOT_ID }, false]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [visit, leaving] = next;
    (leaving ? phrases : visits).push(visit);
    if (leaving || typeof visit.node === 'string' || isTerminal(visit.node)) continue;
    pending.push([visit, true]);
    for (const node of visit.node.children.toReversed())
      pending.push([{ node, mother: visit, id: '' }, false]);
  }
  const terminals = visits.filter(({ node }) => isTerminal(node)).sort((a, b) => placeOf(a) - placeOf(b));
  const labelled = visits.filter(({ node }) => typeof node !== 'string');
  const wraps = ROOT_LABELS.has(tree.label) && !isTerminal(tree) && !tree.notes && !tree.silent;
  terminals.forEach((visit, index) => (visit.id = String(index + 1)));
  const first = Math.max(FIRST_PHRASE, terminals.length + 1);
  phrases.forEach((visit, index) => (visit.id = wraps && !visit.mother ? ROOT_ID : String(first + index)));

  function graphNode({ node, mother, id }: Visit): GraphNode {
    const edge = (label: string): GraphNode['edge'] => mother && { label, mother: mother.id };
    const bare = { id, edge: edge(''), secondary: [], notes: {} };
    if (typeof node === 'string') return { ...bare, category: BLANK, word: node, lacks: 'tag' };
    if (id === ROOT_ID) return { ...bare, category: VIRTUAL_ROOT };
    const [category, label] = mother ? splitLabel(node) : [node.label, ''];
    const childless = node.children.length === 0;
    return {
      id,
      category,
      word: isTag(node) ? node.children[0] : childless ? BLANK : undefined,
      lacks: childless ? 'word' : undefined,
      silent: node.silent || undefined,
      edge: edge(label),
      secondary: secondaryEdges(node.notes).map((each) => ({ ...each, mother: labelled[each.mother].id })),
      notes: { ...node.notes, edge: undefined, secondary: undefined },
    };
  }
  const root = wraps ? (tree.label === ROOT ? undefined : tree.label) : null;
  return { terminals: terminals.map(graphNode), phrases: phrases.map(graphNode), root };
}

/** What must be said of a node besides its columns or features, which hold the notes that are `written`. */
export function extrasOf({ lacks, silent, notes }: GraphNode, written: (name: string) => boolean): Extras {
  const others = Object.entries(notes).filter(
    (note): note is [string, string] => note[1] !== undefined && !written(note[0]),
  );
  return { lacks, silent, notes: others.length > 0 ? Object.fromEntries(others) : undefined };
}
