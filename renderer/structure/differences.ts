import type { Structure, StructureNode } from '../../core/features/structure.ts';
import { isList, typeOf } from './lists.ts';
import { hasIdentity, type Marks, ROOT_KEY, type Row, rowsOf } from './rows.ts';
import { valueText } from './value-text.ts';

/** The same place in two structures. A side that lacks it has no row. */
interface Place {
  readonly own: Row | undefined;
  readonly other: Row | undefined;
  readonly parent: Place | null;
}

export interface Difference {
  readonly path: readonly string[];
  /** What the first structure has there, in short. */
  readonly value: string;
}

/** More are marked, but not named. */
const MOST_NAMED = 20;

/** A member's simple values, by which it finds its counterpart in another set. */
function likeness(nodes: readonly StructureNode[], node: number): string {
  const simple = rowsOf(nodes, node).flatMap(({ feature, node: root }) => {
    const text = valueText({ nodes, root });
    return text === null ? [] : `${feature} ${text}`;
  });
  return JSON.stringify([valueText({ nodes, root: node }), simple.sort()]);
}

function placesUnder(parent: Place, own: Structure, other: Structure): Place[] {
  const nameOf = ({ nodes }: Structure, row: Row): string => row.feature ?? likeness(nodes, row.node);
  const waiting = Map.groupBy(rowsOf(other.nodes, other.root), (row) => nameOf(other, row));
  const matched = rowsOf(own.nodes, own.root).map((row) => ({
    own: row,
    other: waiting.get(nameOf(own, row))?.shift(),
    parent,
  }));
  return [...matched, ...[...waiting.values()].flat().map((row) => ({ own: undefined, other: row, parent }))];
}

/** The places, nearest the root first, where a value differs, is on one side only, or is shared on one side only. */
function differingPlaces(a: Structure, b: Structure): Place[] {
  const [own, other] = [a, b].map(({ root }) => ({ key: ROOT_KEY, feature: null, node: root }));
  const places: Place[] = [{ own, other, parent: null }];
  const [forth, back] = [new Map<number, number>(), new Map<number, number>()];
  const [differing, reshared]: Place[][] = [[], []];
  for (const place of places) {
    if (!place.own || !place.other) {
      differing.push(place);
      continue;
    }
    const [left, right] = [
      { nodes: a.nodes, root: place.own.node },
      { nodes: b.nodes, root: place.other.node },
    ];
    const [x, y] = [a.nodes[left.root], b.nodes[right.root]];
    if (x.kind !== y.kind || x.demand !== y.demand || valueText(left) !== valueText(right))
      differing.push(place);
    else if (!hasIdentity(x) || x.kind === 'term' || forth.get(left.root) === right.root) continue;
    else if (forth.has(left.root) || back.has(right.root)) reshared.push(place);
    else {
      if (typeOf(x) !== typeOf(y)) differing.push(place);
      forth.set(left.root, right.root);
      back.set(right.root, left.root);
      for (const below of placesUnder(place, left, right)) places.push(below);
    }
  }
  return [...differing, ...reshared];
}

function shortValue({ nodes }: Structure, row: Row | undefined): string {
  if (!row) return 'none';
  const type = typeOf(nodes[row.node]);
  if (type !== undefined)
    return isList(nodes[row.node]) ? (valueText({ nodes, root: row.node }) ?? '⟨…⟩') : type;
  const first = rowsOf(nodes, row.node).at(0);
  const inside = first ? (valueText({ nodes, root: first.node }) ?? '…') : ' ';
  return (
    valueText({ nodes, root: row.node }) ?? (nodes[row.node].kind === 'set' ? `{${inside}}` : `[${inside}]`)
  );
}

/** How `own` differs from `other`: the first few paths, and the rows to mark in `own`. */
export function compareStructures(
  own: Structure,
  other: Structure,
): { differences: Difference[]; marks: Marks } {
  const places = differingPlaces(own, other);
  const passed = new Set<Place>();
  for (const place of places)
    for (let on: Place | null = place; on && !passed.has(on); on = on.parent) passed.add(on);
  const keys = (among: Iterable<Place>): Set<string> =>
    new Set([...among].flatMap((place) => place.own?.key ?? []));
  const differences = places.slice(0, MOST_NAMED).map((place) => {
    const path: string[] = [];
    for (let on = place; on.parent; on = on.parent) path.push((on.own ?? on.other)?.feature ?? '∈');
    return { path: path.reverse(), value: shortValue(own, place.own) };
  });
  return { differences, marks: { ends: keys(places), trail: keys(passed) } };
}
