import { InputError } from '../errors.ts';
import { cross } from '../evaluation/bracketing.ts';
import { Forest, NO_EDGE } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import type { Condition, Discriminant } from './discriminant.ts';

/** The name by which a rule is a discriminant, given its number in `Forest.rules`. */
export type RuleName = (rule: number) => string | undefined;

export interface Restricted {
  readonly forest: Forest;
  /** For each of its nodes, the node of the whole forest that it stands for. */
  readonly origins: readonly number[];
}

const MOST_UNFOLDED = 500_000;

/** A node, with what must still be found over its span, and the categories of its loop that are above it. */
interface State {
  readonly node: number;
  readonly needed: number;
  readonly above: readonly number[];
}

/** Builds the states from the root down, with every edge that no decision rules out. */
class Unfolding {
  readonly states: State[] = [];
  /** Four numbers an edge: its state, its edge in the whole forest, and its children's states. */
  readonly edges: number[] = [];
  private readonly whole: Forest;
  private readonly conditions: Map<string, Condition>;
  private readonly accepted: readonly Condition[];
  private readonly ruleName: RuleName;
  /** By node: its state when it is the topmost over its span. */
  private readonly entries: Int32Array;
  private readonly inner = new Map<string, number>();

  constructor(whole: Forest, conditions: readonly Condition[], ruleName: RuleName) {
    this.whole = whole;
    this.conditions = new Map(
      conditions.map((condition) => [`${condition.start} ${condition.end}`, condition]),
    );
    this.accepted = conditions.filter(({ required }) => required.length > 0);
    this.ruleName = ruleName;
    this.entries = new Int32Array(whole.size).fill(NO_NODE);
    this.entry(whole.root);
    for (let state = 0; state < this.states.length; state++) this.expand(state);
  }

  private conditionAt(node: number): Condition | undefined {
    return this.conditions.get(`${this.whole.starts[node]} ${this.whole.ends[node]}`);
  }

  private entry(node: number): number {
    if (node === NO_NODE || this.entries[node] !== NO_NODE)
      return node === NO_NODE ? node : this.entries[node];
    const needed = 2 ** (this.conditionAt(node)?.required.length ?? 0) - 1;
    return (this.entries[node] = this.states.push({ node, needed, above: [] }) - 1);
  }

  private below(state: State): number {
    const key = `${state.node} ${state.needed} ${state.above.join()}`;
    if (!this.inner.has(key)) this.inner.set(key, this.states.push(state) - 1);
    if (this.inner.size > MOST_UNFOLDED)
      throw new InputError("the grammar's unary rules are too tangled to choose among");
    return this.inner.get(key)!;
  }

  /** What is still needed once `has` is true of the parse, or -1 if that is forbidden. */
  private after(
    condition: Condition | undefined,
    needed: number,
    has: (each: Discriminant) => boolean,
  ): number {
    if (!condition) return needed;
    return condition.forbidden.some(has)
      ? -1
      : condition.required.reduce((rest, each, bit) => (has(each) ? rest & ~(1 << bit) : rest), needed);
  }

  private expand(state: number): void {
    const { whole } = this;
    const { node, above } = this.states[state];
    const [span, label, condition] = [whole.span(node), whole.label(node), this.conditionAt(node)];
    const hasLabel = ({ kind, name }: Discriminant): boolean =>
      label !== null && (kind === 'bracket' || (kind === 'constituent' && name === label));
    const needed = this.after(condition, this.states[state].needed, hasLabel);
    if (needed < 0 || above.includes(node) || this.accepted.some((each) => cross(each, span))) return;
    // A node that is split in two could otherwise stand below itself unnoticed.
    const isSplit = (condition?.required.length ?? 0) > 0;
    const path =
      isSplit && whole.isCategory(node) && whole.loop(node) >= 0
        ? [...above, node].sort((a, b) => a - b)
        : above;
    const carries = (child: number): boolean =>
      isSplit && child !== NO_NODE && whole.starts[child] === span.start && whole.ends[child] === span.end;

    for (let edge = whole.firstEdge[node]; edge !== NO_EDGE; edge = whole.nextEdge[edge]) {
      const [left, right] = [whole.lefts[edge], whole.rights[edge]];
      const rest = this.after(
        condition,
        needed,
        ({ kind, name }) => kind === 'rule' && name === this.ruleName(whole.rules[edge]),
      );
      if (rest < 0 || (rest > 0 && !carries(left) && !carries(right))) continue;
      const stateOf = (child: number): number =>
        carries(child)
          ? this.below({
              node: child,
              needed: rest,
              above: whole.loop(child) === whole.loop(node) ? path : [],
            })
          : this.entry(child);
      this.edges.push(state, edge, stateOf(left), stateOf(right));
    }
  }
}

/** For each state, whether it has a derivation. */
function derivable({ states, edges }: Unfolding): Uint8Array {
  const isDerived = new Uint8Array(states.length);
  const users = states.map((): number[] => []);
  const waiting = new Uint8Array(edges.length / 4);
  const ready: number[] = [];
  for (let at = 0; at < edges.length; at += 4) {
    for (const child of [edges[at + 2], edges[at + 3]])
      if (child !== NO_NODE && users[child].push(at)) waiting[at / 4]++;
    if (waiting[at / 4] === 0) ready.push(edges[at]);
  }
  for (let state = ready.pop(); state !== undefined; state = ready.pop()) {
    if (isDerived[state]) continue;
    isDerived[state] = 1;
    for (const at of users[state]) if (--waiting[at / 4] === 0) ready.push(edges[at]);
  }
  return isDerived;
}

/**
 * The forest of just those parses that meet the conditions. Nodes that cross an accepted span go, so every parse has
 * a node over that span; and the nodes over it are split by what they have yet to supply.
 */
export function restrict(whole: Forest, conditions: readonly Condition[], ruleName: RuleName): Restricted {
  const [forest, origins]: [Forest, number[]] = [new Forest(), []];
  if (whole.root === NO_NODE) return { forest, origins };
  const unfolding = new Unfolding(whole, conditions, ruleName);
  const isDerived = derivable(unfolding);
  const nodes = unfolding.states.map(({ node }, state) => {
    if (!isDerived[state]) return NO_NODE;
    origins.push(node);
    return forest.addNode(whole.kinds[node], whole.labels[node], whole.starts[node], whole.ends[node]);
  });
  const { edges } = unfolding;
  const isSound = (child: number): boolean => child === NO_NODE || isDerived[child] === 1;
  // A node lists its newest edge first, so going backwards keeps their order.
  for (let at = edges.length - 4; at >= 0; at -= 4) {
    const [edge, left, right] = [edges[at + 1], edges[at + 2], edges[at + 3]];
    if (!isSound(left) || !isSound(right)) continue;
    forest.addEdge(
      nodes[edges[at]],
      nodes[left] ?? NO_NODE,
      nodes[right] ?? NO_NODE,
      whole.logProbs[edge],
      whole.rules[edge],
    );
  }
  [forest.root] = nodes;
  return { forest, origins };
}
