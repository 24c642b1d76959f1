import { follow, type Structure } from '../../core/features/structure.ts';
import { typeOf } from './lists.ts';
import { rowsOf } from './rows.ts';

const MOST_FOUND = 99;

/** The nearest places where a path such as `CAT.HEAD` ends, or else the nearest nodes whose type holds the text. */
export function findPaths({ nodes, root }: Structure, query: string): string[][] {
  const features = query
    .toUpperCase()
    .split(/[\s.|]+/)
    .filter(Boolean);
  if (features.length === 0) return [];
  const arrivals = new Map<number, [from: number, feature: string] | null>([[root, null]]);
  for (const from of arrivals.keys())
    for (const { node, feature } of rowsOf(nodes, from))
      if (!arrivals.has(node) && feature !== null) arrivals.set(node, [from, feature]);
  const pathTo = (node: number): string[] => {
    const path: string[] = [];
    for (let on = arrivals.get(node); on; on = arrivals.get(on[0])) path.push(on[1]);
    return path.reverse();
  };
  const where = (fits: (node: number) => boolean): string[][] =>
    [...arrivals.keys()].filter(fits).slice(0, MOST_FOUND).map(pathTo);
  const starts = where((node) => follow({ nodes, root: node }, features) !== undefined);
  const text = query.trim().toLowerCase();
  return starts.length > 0
    ? starts.map((start) => [...start, ...features])
    : where((node) => typeOf(nodes[node])?.toLowerCase().includes(text) ?? false);
}
