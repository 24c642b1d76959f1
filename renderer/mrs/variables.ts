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
