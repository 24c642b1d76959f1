import { factsOf } from '../../core/mrs/facts.ts';
import { type Mrs, sortOf } from '../../core/mrs/mrs.ts';

const SORTS = new Map([
  ['h', 'handle'],
  ['e', 'event'],
  ['x', 'instance'],
  ['i', 'event or instance'],
  ['p', 'handle or instance'],
  ['u', 'unspecified'],
]);

/** Such as `instance, 3 uses`. Null if the MRS lacks it. */
export function describeVariable(mrs: Mrs, name: string): string | null {
  const uses = factsOf(mrs).flatMap(({ variables }) => variables.filter((each) => each === name)).length;
  if (uses === 0) return null;
  return [SORTS.get(sortOf(name)) ?? [], uses === 1 ? '1 use' : `${uses} uses`].flat().join(', ');
}

/** The handles that a constraint ties to this one. */
export function tiedTo({ hcons }: Mrs, name: string | null): Set<string> {
  return new Set(hcons.flatMap(([left, , right]) => (left === name ? right : right === name ? left : [])));
}

/** Where a key leads among rows of variables: along them with Left and Right, and between rows with Up and Down. */
export function stepAmong<T>(rows: readonly (readonly T[])[], from: T, key: string): T | undefined {
  const all = rows.flat();
  const row = rows.findIndex((each) => each.includes(from));
  const inRow = (other: readonly T[] = rows[row]): T =>
    other[Math.min(rows[row].indexOf(from), other.length - 1)];
  switch (key) {
    case 'ArrowLeft':
      return all[all.indexOf(from) - 1] ?? from;
    case 'ArrowRight':
      return all[all.indexOf(from) + 1] ?? from;
    case 'ArrowUp':
      return inRow(rows[row - 1]);
    case 'ArrowDown':
      return inRow(rows[row + 1]);
    case 'Home':
      return all[0];
    case 'End':
      return all.at(-1);
    default:
      return undefined;
  }
}
