import { bestDerivation } from '../forest/all-derivations.ts';
import { parseOf } from '../forest/analysis.ts';
import { countText } from '../forest/count-text.ts';
import { countNodes } from '../forest/count.ts';
import { type Derivation, renumbered } from '../forest/derivation.ts';
import { type Forest, NO_EDGE } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { expectations, insideScores } from '../forest/inside-outside.ts';
import { bestDerivations } from '../forest/k-best.ts';
import type { Parse } from '../grammar/parser.ts';
import type { Span } from '../tree/tree.ts';
import {
  type Candidate,
  type Chooser,
  conditionsOf,
  type Decision,
  type Discriminant,
  evenestFirst,
  keyOf,
  type Remaining,
} from './discriminant.ts';
import { restrict, type RuleName } from './restrict.ts';

/** Each candidate's count takes a pass over the forest. Past this many edges in all, the counts are left out. */
const COUNTED_EDGES = 150_000;
/** A share this near to 1 may be 1. */
const ROUNDING = 1e-9;

export interface ForestChoice {
  readonly weighted: boolean;
  /** Given, the rules that it names are discriminants too. */
  readonly ruleName?: RuleName;
  /** Takes a derivation in the whole forest. */
  readonly toParse?: (derivation: Derivation) => Parse;
  /** What the forest leaves out. */
  readonly caveats?: Pick<Remaining, 'countIsLowerBound' | 'pruned'>;
}

/** A sentence's forest, and how to read it. */
export interface OpenForest extends ForestChoice {
  readonly forest: Forest;
}

function countOf(forest: Forest): bigint {
  return forest.root === NO_NODE ? 0n : countNodes(forest).counts[forest.root];
}

/** Chooses among the parses of a forest that is held in full. */
export class ForestChooser implements Chooser {
  private readonly forest: Forest;
  private readonly size: number;
  private readonly choice: ForestChoice;
  private readonly ruleName: RuleName;

  /** `size` is the sentence's, in tokens. */
  constructor(forest: Forest, size: number, choice: ForestChoice) {
    this.forest = forest;
    this.size = size;
    this.choice = choice;
    this.ruleName = (rule) => (rule < 0 ? undefined : choice.ruleName?.(rule));
  }

  private under(decisions: readonly Decision[]): ReturnType<typeof restrict> {
    return restrict(this.forest, conditionsOf(decisions, this.size), this.ruleName);
  }

  remaining(decisions: readonly Decision[]): Remaining {
    const { forest, origins } = this.under(decisions);
    if (forest.root === NO_NODE) return { count: '0', ...this.choice.caveats, best: null };
    const { counts, complete } = countNodes(forest);
    const best = renumbered(bestDerivation(forest), origins);
    return {
      count: countText(counts[forest.root]),
      ...(!complete && { countIsLowerBound: true }),
      ...this.choice.caveats,
      best: this.choice.toParse?.(best) ?? parseOf(this.forest, best, this.choice.weighted),
    };
  }

  likeliest(decisions: readonly Decision[], most: number): Parse[] {
    const { forest } = this.under(decisions);
    return Array.from(bestDerivations(forest, most), (derivation) => parseOf(forest, derivation));
  }

  rulesOver({ start, end }: Span): string[] | undefined {
    if (!this.choice.ruleName) return undefined;
    const { forest } = this;
    const names = new Set<string | undefined>();
    for (const node of forest.components.order) {
      if (forest.starts[node] !== start || forest.ends[node] !== end) continue;
      for (let edge = forest.firstEdge[node]; edge !== NO_EDGE; edge = forest.nextEdge[edge])
        names.add(this.ruleName(forest.rules[edge]));
    }
    return [...names].filter((name) => name !== undefined);
  }

  /** Every discriminant with its expected number of uses. Where a loop has no finite sum, long derivations are damped. */
  private uses(forest: Forest): Candidate[] {
    let inside = insideScores(forest);
    while (!(inside[forest.root] < Infinity)) {
      forest.logProbs.forEach((logProb, edge) => (forest.logProbs[edge] = logProb - 1));
      inside = insideScores(forest);
    }
    const { edges, posteriors } = expectations(forest, inside);
    const found = new Map<string, Candidate>();
    const add = (discriminant: Discriminant, share: number): void =>
      void found.set(keyOf(discriminant), {
        ...discriminant,
        share: share + (found.get(keyOf(discriminant))?.share ?? 0),
      });
    for (const node of forest.components.order) {
      const [span, label] = [forest.span(node), forest.label(node)];
      if (span.start === span.end) continue;
      if (label !== null) add({ kind: 'constituent', name: label, ...span }, posteriors[node]);
      for (let edge = forest.firstEdge[node]; edge !== NO_EDGE; edge = forest.nextEdge[edge]) {
        const name = this.ruleName(forest.rules[edge]);
        if (name !== undefined) add({ kind: 'rule', name, ...span }, edges[edge]);
      }
    }
    return [...found.values()];
  }

  candidates(decisions: readonly Decision[], most: number): Candidate[] {
    const { forest } = this.under(decisions);
    const total = countOf(forest);
    if (total <= 1n) return [];
    const found: Candidate[] = [];
    const logTotal = insideScores(forest)[forest.root];
    let budget = COUNTED_EDGES;
    for (const candidate of this.uses(forest).sort(evenestFirst)) {
      if (found.length === most) break;
      if ((budget -= forest.lefts.length) < 0) {
        if (candidate.share < 1 - ROUNDING) found.push(candidate);
        continue;
      }
      const having = this.under([...decisions, { ...candidate, accept: true }]).forest;
      const count = countOf(having);
      if (count === 0n || count === total) continue;
      // A label can stand twice over one span, so its uses only bound its share.
      const mass = Math.exp(insideScores(having)[having.root] - logTotal);
      const share = this.choice.weighted && mass <= 1 ? mass : Number((count << 60n) / total) / 2 ** 60;
      found.push({ ...candidate, share, count: countText(count) });
    }
    return found.sort(evenestFirst);
  }
}
