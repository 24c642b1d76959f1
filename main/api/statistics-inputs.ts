import * as v from 'valibot';
import { MEASURES } from '../../core/statistics/measures.ts';
import { flag, id, type InputsOf } from './schemas.ts';
import type { StatisticsApi } from './statistics.ts';

const measure = v.picklist(MEASURES);
const contrasted = { a: id, b: id };

export const STATISTICS_INPUTS: InputsOf<StatisticsApi> = {
  corpusStats: v.object({ corpus: id }),
  measureOverview: v.object({ corpus: id, measure }),
  contrastSummary: v.object(contrasted),
  countingProgress: v.object({ items: v.array(id) }),
};

/** What selects each table's rows. */
export const STATISTICS_SELECTIONS = {
  frequencies: { corpus: id, measure: v.picklist(MEASURES.filter((each) => each !== 'growth')) },
  ruleFrequencies: { corpus: id, measure: v.picklist(['rules', 'lexical']) },
  pairFrequencies: { corpus: id, measure: v.picklist(['pairs', 'tag-pairs']) },
  growth: { corpus: id },
  examples: { item: id, measure, value: v.string() },
  ruleContrast: { ...contrasted, lexical: flag, lhs: v.optional(v.string()) },
  categoryContrast: contrasted,
};
