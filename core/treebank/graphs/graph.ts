import type { RichTree } from '../../tree/original.ts';
import { isTag } from '../../tree/tree.ts';
import { BLANK, escapeField, unescapeValue } from './escapes.ts';
import type { Extras } from './extras.ts';

export interface Edge {
  /** '' for none. */
  readonly label: string;
  /** The ID of the node above. */
  readonly mother: string;
}

/** A word with its tag, or a phrase. A sentence is a list of these, its terminals in their order. */
export interface GraphNode extends Pick<Extras, 'lacks' | 'silent'> {
  readonly id: string;
  readonly category: string;
  /** Terminals have one. */
  readonly word?: string;
  /** An empty element that has no place of its own among the words. */
  readonly floats?: boolean;
  readonly edge?: Edge;
  readonly secondary: readonly Edge[];
  readonly notes: Readonly<Record<string, string | undefined>>;
  readonly line?: number;
}

/** The label of the virtual root in our trees, and in files. */
export const ROOT = 'ROOT';
export const VIRTUAL_ROOT = 'VROOT';

/** TüBa-D/Z marks a daughter that is no head with `-`, which would make a poor function tag. */
function isFunction(edge: string): boolean {
  return /[^-]/.test(edge);
}

/** `NP-SB`. A category such as `-NONE-` takes no function tag. */
export function joinLabel(category: string, edge: string): string {
  return isFunction(edge) && /^[^-]/.test(category) ? `${category}-${edge}` : category;
}

/** Category and edge label, as the note `edge` says. Without it, a phrase's label is cut at its first hyphen. */
export function splitLabel(node: RichTree): [string, string] {
  const { label, notes } = node;
  const cut = isTag(node) ? -1 : label.indexOf('-');
  const edge = notes?.edge === BLANK ? '' : (notes?.edge ?? (cut > 0 ? label.slice(cut + 1) : ''));
  const category = label.slice(0, -edge.length - 1);
  if (category !== label && joinLabel(category, edge) === label) return [category, edge];
  return [label, notes?.edge === undefined ? '' : edge];
}

/** An edge to a second mother, who is counted from 0 in preorder over phrases and tags. */
export interface SecondaryEdge {
  readonly label: string;
  readonly mother: number;
}

/** The note `secondary`, such as `SB 4 OA 9`. */
export function secondaryNote(edges: readonly SecondaryEdge[]): string {
  return edges.map(({ label, mother }) => `${escapeField(label)} ${mother}`).join(' ');
}

export function secondaryEdges(notes: RichTree['notes']): SecondaryEdge[] {
  if (notes?.secondary === undefined) return [];
  return [...notes.secondary.matchAll(/([^ ]+) (\d+)/g)].map(([, label, mother]) => ({
    label: unescapeValue(label),
    mother: Number(mother),
  }));
}
