import type { CategoryContrast, ContrastSummary, RuleContrast } from '../../core/statistics/contrast.ts';
import type { Overview, ValueFrequency } from '../../core/statistics/frequencies.ts';
import type { GrowthStep } from '../../core/statistics/growth.ts';
import type { Measure } from '../../core/statistics/measures.ts';
import type { CorpusStats } from './api.ts';

export interface MeasureOverview extends Overview {
  /** Empty but for `growth`. */
  readonly steps: readonly GrowthStep[];
  /** For pairs: how the head table was chosen, in words. */
  readonly headsFrom?: string;
}

/** Two corpora or grammars. */
export interface Contrasted {
  a: number;
  b: number;
}

/** A measure is counted when it is first asked for, by a call or a table, and then kept. */
export interface StatisticsApi {
  corpusStats(input: { corpus: number }): Promise<CorpusStats>;
  measureOverview(input: { corpus: number; measure: Measure }): Promise<MeasureOverview>;
  contrastSummary(input: Contrasted): Promise<ContrastSummary>;
  /** In sentences, over the counts under way for these items. Null when there is none. */
  countingProgress(input: { items: number[] }): Promise<{ done: number; total: number } | null>;
}

export interface StatisticsTables {
  frequencies: {
    of: { corpus: number; measure: Exclude<Measure, 'growth'> };
    row: ValueFrequency;
  };
  /** The same rows, with the two parts of each value apart. */
  ruleFrequencies: {
    of: { corpus: number; measure: 'rules' | 'lexical' };
    row: Omit<ValueFrequency, 'share'> & { lhs: string; rhs: string; probability: number };
  };
  pairFrequencies: {
    of: { corpus: number; measure: 'pairs' | 'tag-pairs' };
    row: ValueFrequency & { head: string; dependent: string };
  };
  growth: { of: { corpus: number }; row: GrowthStep };
  /**
   * The sentences that have a value, each with its first occurrence. `item` is a corpus or, for `rules` and
   * `lexical`, a treebank grammar. A value of `growth` is a step's `sentences`.
   */
  examples: {
    of: { item: number; measure: Measure; value: string };
    row: {
      id: number;
      times: number;
      start: number;
      end: number;
      before: string;
      match: string;
      after: string;
    };
  };
  ruleContrast: { of: Contrasted & { lexical?: boolean; lhs?: string }; row: RuleContrast };
  categoryContrast: { of: Contrasted; row: CategoryContrast };
}
