import {
  type Candidate,
  type Chooser,
  conditionsOf,
  type Decision,
  evenestFirst,
  keyOf,
  type Remaining,
} from '../../choice/discriminant.ts';
import { InputError } from '../../errors.ts';
import { parseOf } from '../../forest/analysis.ts';
import { countText } from '../../forest/count-text.ts';
import { NO_NODE } from '../../forest/hypergraph.ts';
import { bestDerivations } from '../../forest/k-best.ts';
import type { Parse } from '../../grammar/parser.ts';
import type { TagScore } from '../lexicon.ts';
import type { BestChart, CkyGrammar } from './best-chart.ts';
import type { ChainClasses } from './chain-classes.ts';
import { RestrictedChart } from './restricted-chart.ts';
import { Restriction } from './restriction.ts';
import { RangeExceeded, type Sums } from './sums.ts';

/** A share this near to 1 may be 1. */
const ROUNDING = 1e-9;

export interface CkySentence {
  readonly grammar: CkyGrammar;
  readonly classes: ChainClasses;
  readonly sums: Sums;
  readonly tags: readonly (readonly TagScore[])[];
  /** Runs the best pass. */
  readonly fill: () => BestChart;
}

/** Chooses among all parses of a treebank grammar, however many, by running CKY again under the decisions. */
export class CkyChooser implements Chooser {
  private readonly sentence: CkySentence;

  constructor(sentence: CkySentence) {
    this.sentence = sentence;
  }

  private under<T>(
    decisions: readonly Decision[],
    work: (restriction: Restriction, chart: BestChart) => T,
  ): T {
    const { grammar, classes, tags, fill } = this.sentence;
    const restriction = new Restriction(grammar, classes, conditionsOf(decisions, tags.length), tags.length);
    grammar.kernel.hooks = restriction;
    try {
      return work(restriction, fill());
    } catch (error) {
      if (error instanceof RangeExceeded)
        throw new InputError('the parses of this sentence differ too much in probability to choose among');
      throw error;
    } finally {
      grammar.kernel.hooks = undefined;
    }
  }

  remaining(decisions: readonly Decision[]): Remaining {
    const { grammar, classes, sums, tags } = this.sentence;
    return this.under(decisions, (restriction, chart) => {
      if (chart.root === NO_NODE) return { count: '0', best: null };
      const graph = new RestrictedChart(chart, restriction, grammar.automaton.labels);
      const [derivation] = bestDerivations(graph, 1);
      const best = parseOf(graph, derivation);
      restriction.measure = 'count';
      const count = countText(sums.count({ tags, witnesses: [] }, false));
      return {
        count,
        ...(!(sums.countsAreComplete && classes.complete) && { countIsLowerBound: true as const }),
        best,
      };
    });
  }

  likeliest(decisions: readonly Decision[], most: number): Parse[] {
    return this.under(decisions, (restriction, chart) => {
      if (chart.root === NO_NODE) return [];
      const graph = new RestrictedChart(chart, restriction, this.sentence.grammar.automaton.labels);
      return Array.from(bestDerivations(graph, most), (derivation) => parseOf(graph, derivation));
    });
  }

  candidates(decisions: readonly Decision[], most: number): Candidate[] {
    const { sums, tags } = this.sentence;
    return this.under(decisions, (restriction, chart) => {
      if (chart.root === NO_NODE) return [];
      restriction.measure = 'probability';
      const open = sums
        .constituents({ tags, witnesses: [] }, () => Number.MIN_VALUE)
        .filter((each) => !restriction.at(each))
        .map(({ label, start, end, posterior }) => ({ name: label, start, end, share: posterior }));
      const decided = decisions.flatMap(({ start, end }) =>
        Array.from(restriction.at({ start, end })!.shares, ([name, share]) => ({ name, start, end, share })),
      );
      const all = [...open, ...decided].filter(({ share }) => share > 0 && share < 1 - ROUNDING);
      const evenness = ({ share }: (typeof all)[number]): number => Math.min(share, 1 - share);
      const likely = all
        .sort((a, b) => evenness(b) - evenness(a))
        .slice(0, most + decided.length)
        .map((each): Candidate => ({ kind: 'constituent', ...each }));
      return [...new Map(likely.map((each) => [keyOf(each), each])).values()]
        .sort(evenestFirst)
        .slice(0, most);
    });
  }
}
