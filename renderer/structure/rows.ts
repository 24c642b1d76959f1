import type { Structure, StructureNode } from '../../core/features/structure.ts';
import { isList } from './lists.ts';

/** A feature with its value, or a member of a set. */
export interface Row {
  /** Names the row in its structure, whichever way leads to it. */
  readonly key: string;
  /** Null for a member. */
  readonly feature: string | null;
  readonly node: number;
}

export const ROOT_KEY = 'root';
export const CATEGORY = '*type*';

const NAMES = new Map([
  [CATEGORY, 'CATEGORY'],
  ['*slash*', 'SLASH'],
]);
const RANKS = new Map([
  [CATEGORY, -2],
  ['cat', -2],
  ['pred', -1],
  ['*slash*', 1],
]);

/** The features of a sign that are read first, in their usual order. They start unfolded. */
export const LEADING: readonly string[] =
  'ORTH STEM PHON SYNSEM SS SYN LOCAL LOC CAT HEAD VAL SUBJ SPR COMPS'.split(' ');
const NEXT =
  'GAP CONT SEM HOOK LTOP INDEX RELS HCONS ICONS NON-LOCAL NONLOC PRED LBL FIRST REST LIST LAST'.split(' ');
const TYPED_RANKS = new Map([...LEADING, ...NEXT].map((feature, at, all) => [feature, at - all.length]));

export const featureName = (feature: string): string => NAMES.get(feature) ?? feature;
export const pathText = (path: readonly string[]): string => path.map(featureName).join(' ');

/** In the order of a printed matrix: what names it first, and a gap last. A term's arguments are part of its text. */
export function rowsOf(nodes: readonly StructureNode[], owner: number): Row[] {
  const value = nodes[owner];
  if (value.kind === 'set')
    return value.members.map((node, at) => ({ key: `${owner} ${at}`, feature: null, node }));
  if (value.kind !== 'complex') return [];
  const rank = (feature: string): number =>
    isList(value)
      ? 0
      : ((value.type === undefined ? RANKS.get(feature.toLowerCase()) : TYPED_RANKS.get(feature)) ?? 0);
  return value.arcs
    .map(([feature, node]) => ({ key: `${owner} ${feature}`, feature, node }))
    .sort((a, b) => rank(a.feature) - rank(b.feature));
}

/** Whether it matters that two paths lead to this very node. */
export function hasIdentity(node: StructureNode): boolean {
  return node.kind !== 'atom' || node.unique === true;
}

/** The keys of the rows to draw attention to. */
export interface Marks {
  readonly ends: ReadonlySet<string>;
  /** Those on the way to them. */
  readonly trail: ReadonlySet<string>;
}

/** A path that breaks off has a trail and no end. */
export function marksAlong({ nodes, root }: Structure, path: readonly string[]): Marks {
  const keys = [ROOT_KEY];
  let node = root;
  for (const name of path) {
    const row = rowsOf(nodes, node).find(({ feature }) => feature === name);
    if (!row) return { ends: new Set(), trail: new Set(keys) };
    keys.push(row.key);
    node = row.node;
  }
  return { ends: new Set(keys.slice(-1)), trail: new Set(keys) };
}
