import { childrenOf, type Structure } from '../../core/features/structure.ts';
import { isList, isTyped, typeOf } from './lists.ts';
import {
  CATEGORY,
  featureName,
  hasIdentity,
  LEADING,
  type Marks,
  ROOT_KEY,
  type Row,
  rowsOf,
} from './rows.ts';
import { valueText } from './value-text.ts';

export interface Entry extends Row {
  /** Its index in the matrix. */
  readonly id: number;
  readonly parent: number | null;
  readonly children: readonly number[];
  readonly depth: number;
  /** Empty for the root, a member and a category. */
  readonly label: string;
  readonly tag: number | null;
  /** A `reference` is a tag alone: its value stands at an earlier use. */
  readonly form: 'brackets' | 'braces' | 'angles' | 'text' | 'category' | 'reference';
  readonly text: string;
  /** Of its value, in a typed structure. */
  readonly type: string;
  /** How many rows it has, shown or not. */
  readonly size: number;
  readonly folded: boolean;
  /** Whether it is only demanded, and what of that needs saying. A typed reference notes its type. */
  readonly demanded: boolean;
  readonly note: string;
}

/** The visible rows of an attribute-value matrix in reading order, so a backward loop meets children first. */
export type Matrix = readonly Entry[];

export interface Allowance {
  readonly rows: number;
  readonly depth: number;
}

export const AT_FIRST: Allowance = { rows: 80, depth: 8 };
export const AT_MOST: Allowance = { rows: 1500, depth: 1500 };

const NOTES = { required: 'required', allowed: 'if present', forbidden: 'not allowed' } as const;

/** Meets every row in reading order. `enter` says whether to go into its value. */
function walk<T>({ nodes, root }: Structure, enter: (row: Row, parent: T | null) => T | null): void {
  const pending: [Row, T | null][] = [[{ key: ROOT_KEY, feature: null, node: root }, null]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const entered = enter(...next);
    if (entered !== null)
      for (const row of rowsOf(nodes, next[0].node).reverse()) pending.push([row, entered]);
  }
}

/** The nodes that have several uses, numbered from 1 in reading order. Folding does not change the numbers. */
export function tagsOf(structure: Structure): Map<number, number> {
  const uses = new Map<number, number>();
  walk(structure, ({ node }) => {
    uses.set(node, (uses.get(node) ?? 0) + 1);
    return uses.get(node) === 1 ? node : null;
  });
  const shared = [...uses].filter(([node, count]) => count > 1 && hasIdentity(structure.nodes[node]));
  return new Map(shared.map(([node], index) => [node, index + 1]));
}

/**
 * All of a typed structure that fits the allowance. Of a larger one, the way to the marked rows, or without any
 * the leading features and then as many whole levels as fit.
 */
function unfoldedSign({ nodes, root }: Structure, allowance: Allowance, marks?: Marks): Set<number> {
  const below = (among: ReadonlySet<number>): Row[] => [...among].flatMap((node) => rowsOf(nodes, node));
  const reach = (follows: (row: Row) => boolean, most: number): Set<number> => {
    const reached = new Set([root]);
    for (const from of reached)
      for (const row of rowsOf(nodes, from)) if (follows(row) && reached.size <= most) reached.add(row.node);
    return reached;
  };
  const whole = reach(() => true, allowance.rows + 1);
  if (below(whole).length <= allowance.rows) return whole;
  if (marks && marks.trail.size > 1) return reach(({ key }) => marks.trail.has(key), allowance.rows);
  let open = reach(({ feature }) => LEADING.includes(feature ?? ''), allowance.rows);
  for (;;) {
    const more = new Set([...open, ...below(open).map(({ node }) => node)]);
    if (below(more).length > allowance.rows) return open;
    open = more;
  }
}

/** The nodes to unfold: the way to each marked row, and then level by level as many as the allowance has room for. */
export function unfolded({ nodes, root }: Structure, allowance: Allowance, marks?: Marks): Set<number> {
  if (isTyped({ nodes, root })) return unfoldedSign({ nodes, root }, allowance, marks);
  const depths = new Map([[root, 0]]);
  const open = new Set<number>();
  let used = 0;
  for (const [node, depth] of depths) {
    const rows = rowsOf(nodes, node);
    const wanted = node === root || rows.some(({ key }) => marks?.trail.has(key));
    const limit = wanted ? AT_MOST : allowance;
    if (used + rows.length > limit.rows || depth >= limit.depth) continue;
    used += rows.length;
    open.add(node);
    for (const row of rows) if (!depths.has(row.node)) depths.set(row.node, depth + 1);
  }
  return open;
}

/** For each node on the marked trail, as far as it is unfolded, the key of the row that leads to it. */
function homesOf({ nodes, root }: Structure, open: ReadonlySet<number>, marks: Marks): Map<number, string> {
  const homes = new Map([[root, ROOT_KEY]]);
  for (const from of homes.keys())
    for (const { key, node } of open.has(from) ? rowsOf(nodes, from) : [])
      if (marks.trail.has(key) && !homes.has(node)) homes.set(node, key);
  return homes;
}

/** A shared value stands at its first use that no fold hides. In a typed structure, a marked use goes before that. */
export function matrixOf(
  structure: Structure,
  open: ReadonlySet<number>,
  tags: ReadonlyMap<number, number> = tagsOf(structure),
  marks?: Marks,
): Matrix {
  const { nodes } = structure;
  const homes = marks && isTyped(structure) ? homesOf(structure, open, marks) : undefined;
  const entries: Entry[] = [];
  const written = new Set<number>();
  walk<Entry & { children: number[] }>(structure, (row, parent) => {
    const value = nodes[row.node];
    const tag = tags.get(row.node) ?? null;
    const type = typeOf(value) ?? '';
    const elsewhere = written.has(row.node) || (homes?.get(row.node) ?? row.key) !== row.key;
    // A type alone is as short as a reference to it.
    const again = tag !== null && elsewhere && !(type && childrenOf(value).length === 0);
    if (!again) written.add(row.node);
    const text = again ? null : valueText({ nodes, root: row.node });
    const size = again ? 0 : rowsOf(nodes, row.node).length;
    const isCategory = row.feature === CATEGORY && value.kind === 'atom';
    const isBare =
      value.kind === 'complex' && !type && size === 0 && (tag !== null || value.demand !== undefined);
    const nested = value.kind === 'set' ? 'braces' : isList(value) ? 'angles' : 'brackets';
    const feature = parent?.form === 'angles' ? (row.feature?.endsWith('REST') ? 'REST' : null) : row.feature;
    const entry = {
      ...row,
      id: entries.length,
      parent: parent?.id ?? null,
      children: [] as number[],
      depth: parent ? parent.depth + 1 : 0,
      label: feature === null || isCategory ? '' : featureName(feature),
      tag,
      form: again || isBare ? 'reference' : isCategory ? 'category' : text === null ? nested : 'text',
      text: text ?? '',
      type,
      size,
      folded: size > 0 && !open.has(row.node),
      demanded: value.demand !== undefined,
      note:
        value.demand && size === 0 && !again ? NOTES[value.demand] : again ? type.replace(' ', ' … ') : '',
    } as const;
    entries.push(entry);
    parent?.children.push(entry.id);
    return size > 0 && !entry.folded ? entry : null;
  });
  return entries;
}

/** The entry in words, for screen readers. */
export function describeEntry({ label, parent, tag, form, text, type, size, note }: Entry): string {
  const name = label || (form === 'category' ? 'Category' : parent === null ? 'Structure' : 'Member');
  const plural = size === 1 ? '' : 's';
  const values = {
    brackets: size === 0 ? 'any value' : `${type && `${type}, `}${size} feature${plural}`,
    angles: `a list of ${size}`,
    braces: `a set of ${size} member${plural}`,
    text,
    category: text,
    reference: '',
  };
  return `${name}: ${[tag === null ? '' : `tag ${tag}`, values[form], note].filter(Boolean).join(', ')}`;
}

/** Where a key leads, as in WAI-ARIA's tree pattern. Left and Right fold and unfold before they move. */
export function stepFrom(matrix: Matrix, entry: Entry, key: string): Entry | 'toggle' | null {
  const to = (id: number | null | undefined): Entry => matrix[id ?? entry.id] ?? entry;
  switch (key) {
    case 'ArrowDown':
      return to(entry.id + 1);
    case 'ArrowUp':
      return to(entry.id - 1);
    case 'ArrowRight':
      return entry.folded ? 'toggle' : to(entry.children.at(0));
    case 'ArrowLeft':
      return entry.children.length > 0 ? 'toggle' : to(entry.parent);
    case 'Home':
      return matrix[0];
    case 'End':
      return matrix[matrix.length - 1];
    case 'Enter':
    case ' ':
      return entry.size > 0 ? 'toggle' : firstUse(matrix, entry);
    default:
      return null;
  }
}

/** The use of a tag that has its value. Any other entry is its own. */
export function firstUse(matrix: Matrix, entry: Entry): Entry {
  return (
    matrix.find(({ tag, form }) => tag !== null && tag === entry.tag && form !== 'reference') ??
    matrix.find(({ tag }) => tag !== null && tag === entry.tag) ??
    entry
  );
}
