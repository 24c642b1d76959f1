import { InputError } from '../../errors.ts';
import { Forest, NO_EDGE } from '../../forest/forest.ts';
import { NO_NODE } from '../../forest/hypergraph.ts';
import type { RuleName } from '../restrict.ts';

const MOST_EDGES = 3_000_000;

export class TooLargeToRank extends InputError {
  constructor() {
    super(`ranking the parses passed the limit of ${MOST_EDGES.toLocaleString('en')} edges`);
  }
}

/** The same cycle-free parses, in a forest without loops in which every feature belongs to one edge. */
export interface Featured {
  /** Children come before their parents, among both nodes and edges. */
  readonly forest: Forest;
  /** For each of its nodes, the node of the whole forest that it stands for. */
  readonly origins: readonly number[];
  /** For each edge, its node. */
  readonly heads: readonly number[];
  /** For each edge, the numbers of its features. */
  readonly features: readonly (readonly number[])[];
}

export interface Naming {
  readonly tokens: readonly string[];
  readonly ruleName: RuleName;
  /** A feature's number, or undefined to leave it out. */
  readonly numberOf: (feature: string) => number | undefined;
}

/** A node as the daughter of one rule, and below these categories of its own loop. */
interface State {
  readonly node: number;
  readonly mother: string | undefined;
  readonly isLast: boolean;
  readonly above: readonly number[];
  ways?: Way[];
  /** Its node in the new forest, or `NO_NODE` if it has no derivation. */
  built?: number;
}

interface Way {
  readonly edge: number;
  readonly rule: string | undefined;
  readonly children: readonly (State | undefined)[];
}

/** A rule or lexical entry counts alone, and under its mother; so do the words at the two ends of its span. */
function featuresOf(
  rule: string,
  { mother, isLast }: State,
  words: readonly (string | undefined)[],
): string[] {
  if (mother === undefined) return [rule];
  const daughter = `${mother} : ${isLast ? 'last' : 'earlier'} daughter`;
  const ends = ['starts', 'ends'].flatMap((end, at) =>
    words[at] === undefined ? [] : `${daughter} ${end} with “${words[at].toLowerCase()}”`,
  );
  return [rule, `${daughter} is ${rule}`, ...ends];
}

export function withFeatures(whole: Forest, { tokens, ruleName, numberOf }: Naming): Featured {
  const forest = new Forest();
  const [origins, heads, features]: [number[], number[], number[][]] = [[], [], []];
  const states = new Map<number, Map<string, State>>();
  let size = 0;

  function stateOf(state: State): State {
    const key = `${state.above.join()} ${state.isLast} ${state.mother}`;
    let known = states.get(state.node);
    if (!known) states.set(state.node, (known = new Map<string, State>()));
    return known.get(key) ?? known.set(key, state).get(key)!;
  }

  function waysOf({ node, mother, isLast, above }: State): Way[] {
    if (above.includes(node)) return [];
    const loop = whole.loop(node);
    const path = loop >= 0 && whole.isCategory(node) ? [...above, node].sort((a, b) => a - b) : above;
    const ways: Way[] = [];
    for (let edge = whole.firstEdge[node]; edge !== NO_EDGE; edge = whole.nextEdge[edge]) {
      if (++size > MOST_EDGES) throw new TooLargeToRank();
      const number = whole.rules[edge];
      const rule = (number < 0 ? undefined : ruleName(number)) ?? whole.label(node) ?? undefined;
      const children = [whole.lefts[edge], whole.rights[edge]].map((child, side) =>
        child === NO_NODE
          ? undefined
          : stateOf({
              node: child,
              mother: whole.kinds[child] === 'word' ? undefined : (rule ?? mother),
              isLast: (rule !== undefined || isLast) && (side === 1 || whole.rights[edge] === NO_NODE),
              above: loop >= 0 && whole.loop(child) === loop ? path : [],
            }),
      );
      ways.push({ edge, rule, children });
    }
    return ways.reverse();
  }

  function build(state: State): number {
    const sound = state.ways!.filter(({ children }) => children.every((child) => child?.built !== NO_NODE));
    if (sound.length === 0) return NO_NODE;
    const { start, end } = whole.span(state.node);
    const words = start < end ? [tokens[start], tokens[end - 1]] : [];
    const node = forest.addNode(whole.kinds[state.node], whole.labels[state.node], start, end);
    origins.push(state.node);
    const numbered = new Map<string | undefined, number[]>([[undefined, []]]);
    for (const { edge, rule, children } of sound) {
      const [left, right] = children.map((child) => child?.built ?? NO_NODE);
      forest.addEdge(node, left, right, whole.logProbs[edge], whole.rules[edge]);
      if (!numbered.has(rule))
        numbered.set(
          rule,
          featuresOf(rule!, state, words).flatMap((name) => numberOf(name) ?? []),
        );
      heads.push(node);
      features.push(numbered.get(rule)!);
    }
    return node;
  }

  const root: State = { node: whole.root, mother: undefined, isLast: true, above: [] };
  const pending = whole.root === NO_NODE ? [] : [root];
  for (let state = pending.pop(); state; state = pending.pop()) {
    if (state.ways) {
      state.built ??= build(state);
      continue;
    }
    state.ways = waysOf(state);
    pending.push(state);
    for (const { children } of state.ways)
      for (const child of children) if (child && !child.ways) pending.push(child);
  }
  forest.root = root.built ?? NO_NODE;
  return { forest, origins, heads, features };
}
