import { numberIn } from '../numbering.ts';
import { compose } from '../text/accents.ts';
import { type Mrs, type Predication, sortOf } from './mrs.ts';

/** A part of an MRS with the names of its variables set apart: the top, the index, a predication or a constraint. */
export interface Fact {
  readonly shape: string;
  readonly variables: readonly string[];
}

const byName = ([a]: readonly string[], [b]: readonly string[]): number => (a < b ? -1 : 1);

/** A type's name ignores case, and a string keeps it. The quotes themselves mean nothing. */
export function predicateKey({ predicate, quoted }: Predication): string {
  return compose(quoted ? predicate : predicate.toLowerCase());
}

/** The roles that hold variables, with the label as `LBL`. */
export function rolesOf({ label, args }: Predication): (readonly [role: string, variable: string])[] {
  return label === undefined ? [...args] : [['LBL', label], ...args];
}

/** Names in capitals and values in lower case. */
export function propertiesOf({ properties }: Mrs, variable: string): Map<string, string> {
  const own = Object.hasOwn(properties, variable) ? properties[variable] : [];
  return new Map(own.map(([name, value]) => [name.toUpperCase(), value.toLowerCase()]));
}

/** The predications come first, in their order. */
export function factsOf({ top, index, rels, hcons, icons = [] }: Mrs): Fact[] {
  const predications = rels.map((rel) => {
    const roles = rolesOf(rel).sort(byName);
    return {
      shape: compose(
        JSON.stringify([predicateKey(rel), roles.map(([role]) => role), rel.constants.toSorted(byName)]),
      ),
      variables: roles.map(([, variable]) => variable),
    };
  });
  const hook = Object.entries({ top, index }).flatMap(([shape, variable]) =>
    variable === undefined ? [] : { shape, variables: [variable] },
  );
  const constraints = Object.entries({ hcons, icons }).flatMap(([list, all]) =>
    all.map(([left, relation, right]) => ({
      shape: `${list} ${relation.toLowerCase()}`,
      variables: [left, right],
    })),
  );
  return [...predications, ...hook, ...constraints];
}

export function variablesOf(mrs: Mrs): Set<string> {
  return new Set(factsOf(mrs).flatMap(({ variables }) => variables));
}

/**
 * Colour refinement (Weisfeiler and Leman 1968): `[round][mrs][fact]` is equal for facts whose surroundings look alike
 * that many steps out. It stops when a round tells no more facts apart.
 */
export function colourRounds(all: readonly Mrs[]): number[][][] {
  const numbers = new Map<string, number>();
  const numberOf = (key: string): number => numberIn(numbers, key);
  const facts = all.map(factsOf);
  const paint = (side: number, colourOf: (variable: string) => string): number[] =>
    facts[side].map(({ shape, variables }) => numberOf(`${shape} ${variables.map(colourOf).join('|')}`));
  let colours = all.map((mrs, side) =>
    paint(side, (name) => JSON.stringify([sortOf(name), [...propertiesOf(mrs, name)].sort(byName)])),
  );
  const rounds: number[][][] = [];
  for (let kinds = -1; new Set(colours.flat()).size > kinds;) {
    kinds = new Set(colours.flat()).size;
    rounds.push(colours);
    colours = colours.map((before, side) => {
      const mentions = facts[side].flatMap(({ variables }, fact) =>
        variables.map((variable, at) => ({ variable, use: `${before[fact]}.${at}` })),
      );
      const uses = new Map<string, string>();
      for (const [variable, own] of Map.groupBy(mentions, (mention) => mention.variable)) {
        const sorted = own.map(({ use }) => use).sort();
        uses.set(variable, String(numberOf(sorted.join())));
      }
      return paint(side, (name) => uses.get(name)!);
    });
  }
  return rounds;
}
