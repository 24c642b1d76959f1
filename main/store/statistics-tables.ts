import { ARROW } from '../../core/statistics/measures.ts';
import type { StatisticsTables } from '../api/statistics.ts';
import type { Definition } from './tables.ts';

const FIRST_PART = `substr(value, 1, instr(value, '${ARROW}') - 1)`;
const SECOND_PART = `substr(value, instr(value, '${ARROW}') + ${ARROW.length})`;

const FREQUENCIES = {
  from: 'temp.counted_values WHERE owner = :owner',
  filters: {},
  searched: 'value',
  order: 'place',
  numbered: true,
};
/** Lengths and depths are text here, and are listed in their order as numbers. */
const VALUE = { sql: 'value', sortBy: 'iif(numeric, place, value)' };
const OF_TWO_PARTS = { ...FREQUENCIES, searched: `value || char(10) || replace(value, '${ARROW}', ' -> ')` };

/** A subquery and no join, so that counting and skipping rows never reads a sentence. */
const TEXT = '(SELECT text FROM sentences s WHERE s.corpus = e.corpus AND s.id = e.sentence)';

function bits(sql: string): { sql: string; read: (value: number | null) => unknown } {
  return { sql, read: (value) => (value === Infinity ? 'Infinity' : value) };
}

export const STATISTICS_DEFINITIONS: { readonly [T in keyof StatisticsTables]: Definition<T> } = {
  frequencies: {
    ...FREQUENCIES,
    columns: { rank: 'place', value: VALUE, count: 'count', share: 'share', sentences: 'sentences' },
  },
  ruleFrequencies: {
    ...OF_TWO_PARTS,
    columns: {
      rank: 'place',
      value: 'value',
      lhs: FIRST_PART,
      rhs: SECOND_PART,
      count: 'count',
      probability: 'share',
      sentences: 'sentences',
    },
  },
  pairFrequencies: {
    ...OF_TWO_PARTS,
    columns: {
      rank: 'place',
      value: 'value',
      head: FIRST_PART,
      dependent: SECOND_PART,
      count: 'count',
      share: 'share',
      sentences: 'sentences',
    },
  },
  growth: {
    from: 'temp.growth_steps WHERE owner = :owner',
    columns: {
      sentences: 'sentences',
      tokens: 'tokens',
      rules: 'rules',
      added: 'added',
      once: 'once',
      unseen: 'unseen',
    },
    filters: {},
    searched: 'CAST(sentences AS INTEGER)',
    order: 'place',
    numbered: true,
  },
  examples: {
    from: 'temp.value_examples e WHERE owner = :owner',
    columns: {
      id: 'sentence',
      times: 'times',
      start: 'start',
      end: '"end"',
      before: `rtrim(substr(${TEXT}, 1, "from"), ' ')`,
      match: `substr(${TEXT}, "from" + 1, "to" - "from")`,
      after: `ltrim(substr(${TEXT}, "to" + 1), ' ')`,
    },
    filters: {},
    searched: TEXT,
    order: 'place',
    numbered: true,
  },
  ruleContrast: {
    from: 'temp.contrasted_rules r WHERE owner = :owner',
    columns: {
      lhs: 'lhs',
      rhs: { sql: 'symbols', sortBy: 'r.rhs', read: (json: string): unknown => JSON.parse(json) },
      lexical: { sql: 'lexical', read: Boolean },
      countA: 'countA',
      countB: 'countB',
      probabilityA: 'probabilityA',
      probabilityB: 'probabilityB',
      difference: 'difference',
      logLikelihood: 'logLikelihood',
    },
    filters: { lexical: 'lexical = :lexical', lhs: 'lhs = :lhs' },
    searched: "lhs || ' → ' || r.rhs || char(10) || lhs || ' -> ' || r.rhs",
    order: 'place',
    numbered: true,
  },
  categoryContrast: {
    from: 'temp.contrasted_categories WHERE owner = :owner',
    columns: {
      category: 'category',
      countA: 'countA',
      countB: 'countB',
      rulesA: 'rulesA',
      rulesB: 'rulesB',
      logLikelihood: 'logLikelihood',
      klAB: bits('klAB'),
      klBA: bits('klBA'),
      jensenShannon: 'jensenShannon',
    },
    filters: {},
    searched: 'category',
    order: 'place',
    numbered: true,
  },
};
