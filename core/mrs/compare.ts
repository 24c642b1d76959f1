import { colourRounds, type Fact, factsOf } from './facts.ts';
import type { Mrs } from './mrs.ts';

/** The facts' indices by connected part. Within a part, each shares a variable with an earlier one. */
function connectedParts(facts: readonly Fact[]): number[][] {
  const mentions = facts.flatMap(({ variables }, fact) => variables.map((variable) => ({ variable, fact })));
  const uses = Map.groupBy(mentions, ({ variable }) => variable);
  const left = new Set(facts.keys());
  const parts: number[][] = [];
  for (const first of left) {
    const part = [first];
    left.delete(first);
    for (const at of part)
      for (const variable of facts[at].variables) {
        for (const { fact } of uses.get(variable) ?? []) if (left.delete(fact)) part.push(fact);
        uses.delete(variable);
      }
    parts.push(part);
  }
  return parts;
}

/**
 * For each fact of `a` (see `factsOf`), its counterpart in `b` under a renaming of variables that makes the two equal.
 * Only facts of one colour are tried. Equal colours mean equally many uses of each variable, so a connected part can
 * only go to a whole part, and that choice is never taken back.
 */
export function isomorphism(a: Mrs, b: Mrs): number[] | undefined {
  const [own, other] = [a, b].map(factsOf);
  const shapes = (facts: readonly Fact[]): string =>
    facts
      .map(({ shape }) => shape)
      .sort()
      .join();
  if (shapes(own) !== shapes(other)) return undefined;
  const [colours, otherColours] = colourRounds([a, b]).at(-1)!;
  if (colours.toSorted().join() !== otherColours.toSorted().join()) return undefined;
  const candidates = Map.groupBy(other.keys(), (fact) => otherColours[fact]);
  const [forth, back] = [new Map<string, string>(), new Map<string, string>()];
  const [partners, taken] = [new Array<number>(own.length), new Set<number>()];

  const extend = (part: readonly number[], done: number): boolean => {
    if (done === part.length) return true;
    const fact = part[done];
    const tried = new Set<string>();
    for (const partner of candidates.get(colours[fact]) ?? []) {
      const targets = other[partner].variables;
      if (taken.has(partner) || tried.has(targets.join())) continue;
      tried.add(targets.join());
      const bound: string[] = [];
      const fits = own[fact].variables.every((variable, at) => {
        if (forth.has(variable) || back.has(targets[at])) return forth.get(variable) === targets[at];
        forth.set(variable, targets[at]);
        back.set(targets[at], variable);
        bound.push(variable);
        return true;
      });
      taken.add((partners[fact] = partner));
      if (fits && extend(part, done + 1)) return true;
      taken.delete(partner);
      for (const variable of bound) {
        back.delete(forth.get(variable)!);
        forth.delete(variable);
      }
    }
    return false;
  };
  return connectedParts(own).every((part) => extend(part, 0)) ? partners : undefined;
}

/** Equality up to the names of variables and the order of RELS, HCONS and ICONS. Sorts and properties count. */
export function sameMrs(a: Mrs, b: Mrs): boolean {
  return isomorphism(a, b) !== undefined;
}
