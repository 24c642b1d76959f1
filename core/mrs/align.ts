import { isomorphism } from './compare.ts';
import { colourRounds, factsOf, predicateKey, propertiesOf, rolesOf, variablesOf } from './facts.ts';
import { type Mrs, type Predication, sortOf } from './mrs.ts';

export interface Alignment {
  /** For each predication of `a`, the index of its counterpart in `b`, which has the same predicate. */
  readonly partners: readonly (number | undefined)[];
  /** For each variable of `b` that has a counterpart, its name in `a`. */
  readonly names: ReadonlyMap<string, string>;
}

type Partners = Alignment['partners'];
type Pair = readonly [own: string, other: string];

/** The search for a better pairing stops when it has weighed this many predications. */
const EFFORT = 6000;
/** A predication's own variable says more about what corresponds than all that points to it. */
const INTRINSIC = 4;
const TIE = 1e-6;

const kindOf = (rel: Predication): string =>
  JSON.stringify([predicateKey(rel), rel.constants.toSorted()]).normalize();

/** Pairs predications of one kind: first those of one colour in each of these rounds, and the rest in their order. */
function pairing(a: Mrs, b: Mrs, colours: readonly number[][][] = []): Partners {
  const rounds = [...colours, [a, b].map(({ rels }) => rels.map(kindOf))];
  const partners = a.rels.map((): number | undefined => undefined);
  const free = new Set(b.rels.keys());
  for (const [own, other] of rounds) {
    const waiting = Map.groupBy(free, (at) => other[at]);
    for (const at of partners.keys()) free.delete((partners[at] ??= waiting.get(own[at])?.shift()) ?? -1);
  }
  return partners;
}

/** The ends of each two constraints that have the same relation. */
function constraintPairs(a: Mrs, b: Mrs): [Pair, Pair][] {
  const [own, other] = [a, b].map((mrs) =>
    factsOf({ rels: [], hcons: mrs.hcons, icons: mrs.icons, properties: {} }),
  );
  return own.flatMap(({ shape, variables: [left, right] }) =>
    other
      .filter((fact) => fact.shape === shape)
      .map(({ variables }): [Pair, Pair] => [
        [left, variables[0]],
        [right, variables[1]],
      ])
      .filter((ends) => ends.every(([x, y]) => sortOf(x) === sortOf(y))),
  );
}

/** Lets each shared role vote for a pair of variables, and takes the pairs with most votes, and then with fewest rivals. */
function weigh(
  a: Mrs,
  b: Mrs,
  constraints: readonly [Pair, Pair][],
  partners: Partners,
): Alignment & { score: number } {
  const votes = new Map<string, { own: string; other: string; weight: number }>();
  const [cast, received] = [new Map<string, number>(), new Map<string, number>()];
  const vote = (own?: string, other?: string, weight = 1): void => {
    if (own === undefined || other === undefined || sortOf(own) !== sortOf(other)) return;
    const key = `${own} ${other}`;
    votes.set(key, { own, other, weight: (votes.get(key)?.weight ?? 0) + weight });
    cast.set(own, (cast.get(own) ?? 0) + weight);
    received.set(other, (received.get(other) ?? 0) + weight);
  };
  partners.forEach((partner, at) => {
    if (partner === undefined) return;
    const roles = new Map(rolesOf(b.rels[partner]));
    for (const [role, own] of rolesOf(a.rels[at]))
      vote(own, roles.get(role), role === 'ARG0' ? INTRINSIC : 1);
  });
  vote(a.top, b.top);
  vote(a.index, b.index);
  const isVoted = (pair: Pair): boolean => votes.has(pair.join(' '));
  for (const ends of constraints.filter((each) => each.every(isVoted)))
    for (const pair of ends) vote(...pair, 0.5);

  const [names, taken] = [new Map<string, string>(), new Set<string>()];
  const isFree = ([own, other]: Pair): boolean => !taken.has(own) && !names.has(other);
  const holds = ([own, other]: Pair): boolean => names.get(other) === own;
  const bind = ([own, other]: Pair): void => {
    taken.add(own);
    names.set(other, own);
  };
  const rivals = ({ own, other }: { own: string; other: string }): number =>
    cast.get(own)! + received.get(other)!;
  let score = 0;
  for (const { own, other, weight } of [...votes.values()].sort(
    (x, y) => y.weight - x.weight || rivals(x) - rivals(y),
  )) {
    if (!isFree([own, other])) continue;
    bind([own, other]);
    const properties = propertiesOf(b, other);
    score +=
      weight +
      [...propertiesOf(a, own)].filter(([name, value]) => properties.get(name) === value).length / 100;
  }
  // A variable that no shared role has may still be an end of a shared constraint.
  for (const ends of constraints) if (ends.some(holds)) ends.filter(isFree).forEach(bind);
  for (const ends of constraints)
    if (ends.every(isFree)) for (const pair of ends) if (isFree(pair)) bind(pair);
  return { partners, names, score };
}

/** Gives `at` this partner, and its old one to the predication that had this. */
function exchanged(partners: Partners, at: number, partner: number): Partners {
  return partners.map((old, each) => (each === at ? partner : old === partner ? partners[at] : old));
}

/** The predications that have this one's `ARG0`, such as a noun and its quantifier. */
function fellowsOf({ rels }: Mrs, at: number): number[] {
  const own = ({ args }: Predication): string | undefined => args.find(([role]) => role === 'ARG0')?.[1];
  return [...rels.keys()].filter((each) => own(rels[each]) === own(rels[at]));
}

/** Each pairing that differs by one exchange among predications of one kind, made alone or with their fellows. */
function* exchanges(a: Mrs, b: Mrs, partners: Partners): Generator<Partners> {
  const [own, other] = [a, b].map(({ rels }) => rels.map(kindOf));
  for (const at of own.keys())
    for (const partner of other.keys()) {
      if (own[at] !== other[partner] || partners[at] === partner) continue;
      const alone = exchanged(partners, at, partner);
      yield alone;
      const waiting = Map.groupBy(
        fellowsOf(b, partner).filter((each) => each !== partner),
        (each) => other[each],
      );
      let together = alone;
      for (const fellow of fellowsOf(a, at)) {
        const match = fellow === at ? undefined : waiting.get(own[fellow])?.shift();
        if (match !== undefined) together = exchanged(together, fellow, match);
      }
      if (together !== alone) yield together;
    }
}

/**
 * What corresponds to what in two MRSs: exactly, if they are the same. The best alignment of two that differ is
 * NP-hard to find, so this climbs from a good guess, as Smatch does (Cai and Knight 2013).
 */
export function alignMrs(a: Mrs, b: Mrs): Alignment {
  const exact = isomorphism(a, b);
  if (exact) {
    const [own, other] = [a, b].map(factsOf);
    const names = own.flatMap(({ variables }, at) =>
      variables.map((name, place) => [other[exact[at]].variables[place], name] as const),
    );
    return { partners: exact.slice(0, a.rels.length), names: new Map(names) };
  }
  const constraints = constraintPairs(a, b);
  // Two readings of one sentence mostly list their predications in the order of its words.
  const inOrder = weigh(a, b, constraints, pairing(a, b));
  const bySurroundings = weigh(a, b, constraints, pairing(a, b, colourRounds([a, b]).reverse()));
  let best = bySurroundings.score > inOrder.score + TIE ? bySurroundings : inOrder;
  let effort = EFFORT;
  for (let before; best !== before;) {
    before = best;
    for (const partners of exchanges(a, b, before.partners)) {
      if ((effort -= a.rels.length) < 0) break;
      const next = weigh(a, b, constraints, partners);
      if (next.score > best.score + TIE) best = next;
    }
  }
  return best;
}

/** `b` with its variables named as their counterparts in `a`. The others get names that `a` does not use. */
export function inNamesOf(a: Mrs, b: Mrs, { names }: Alignment): Mrs {
  const [used, own] = [variablesOf(a), variablesOf(b)];
  const all = new Map(names);
  let number = Math.max(0, ...[...used, ...own].map((name) => Number(name.slice(sortOf(name).length))));
  for (const name of own)
    if (!all.has(name)) all.set(name, used.has(name) ? `${sortOf(name)}${++number}` : name);
  const rename = (name: string): string => all.get(name) ?? name;
  const constraints = (list: Mrs['hcons']): Mrs['hcons'] =>
    list.map(([left, relation, right]) => [rename(left), relation, rename(right)]);
  return {
    ...(b.top && { top: rename(b.top) }),
    ...(b.index && { index: rename(b.index) }),
    rels: b.rels.map((rel) => ({
      ...rel,
      ...(rel.label && { label: rename(rel.label) }),
      args: rel.args.map(([role, name]) => [role, rename(name)]),
    })),
    hcons: constraints(b.hcons),
    ...(b.icons && { icons: constraints(b.icons) }),
    properties: Object.fromEntries(
      Object.entries(b.properties).map(([name, pairs]) => [rename(name), pairs]),
    ),
  };
}
