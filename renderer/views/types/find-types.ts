import type { TypeName } from '../../../main/api/browsing.ts';

const MOST_FOUND = 50;

export interface Found {
  readonly name: string;
  /** The feature that matched, if its name did not. */
  readonly feature?: string;
}

/** Whole names first, then beginnings, then parts, each shortest first. A feature leads to the type that introduces it. */
export function findTypes(types: readonly TypeName[], query: string): Found[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return [];
  const rank = (text: string): number => {
    const at = text.toLowerCase().indexOf(wanted);
    return at < 0 ? Infinity : (at > 0 ? 1000 : 0) + text.length;
  };
  return types
    .map(({ name, introduces }) => {
      const [feature] = introduces
        .filter((each) => rank(each) < rank(name))
        .sort((a, b) => rank(a) - rank(b));
      return { name, feature, rank: feature ? rank(feature) + 0.5 : rank(name) };
    })
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MOST_FOUND)
    .map(({ name, feature }) => ({ name, feature }));
}
