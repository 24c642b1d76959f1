import type { ExperimentsTables } from '../api/experiments.ts';
import type { Definition } from './tables.ts';

/** Columns that have their fields' names. */
function named<K extends string>(...names: K[]): Record<K, string> {
  return Object.fromEntries(names.map((name) => [name, `"${name}"`])) as Record<K, string>;
}

export const EXPERIMENTS_DEFINITIONS: { readonly [T in keyof ExperimentsTables]: Definition<T> } = {
  regression: {
    from: 'temp.regression WHERE owner = :owner',
    columns: {
      ...named('id', 'sentence'),
      starred: { sql: 'starred', read: Boolean },
      ...named('change', 'verdict', 'statusA', 'statusB'),
      countA: { sql: 'countA', sortBy: 'CAST(countA AS REAL)' },
      countB: { sql: 'countB', sortBy: 'CAST(countB AS REAL)' },
      idB: 'idB',
    },
    filters: { changed: "change <> 'same'", change: 'change = :change', verdict: 'verdict = :verdict' },
    searched: 'sentence',
    order: 'rowid',
  },
  coverage: {
    from: 'temp.coverage WHERE owner = :owner',
    columns: {
      ...named('version', 'name', 'good', 'goodParsed', 'coverage'),
      ...named('starred', 'starredParsed', 'overgeneration', 'limits'),
    },
    filters: {},
    searched: 'name',
    order: 'rowid',
  },
  trials: {
    from: 'trials WHERE experiment = :owner',
    columns: {
      ...named('share', 'fold', 'trained', 'sentences', 'parsed', 'f1', 'precision', 'recall'),
      exactMatch: 'exact_match',
      ...named('crossing', 'tagging'),
    },
    filters: {},
    searched: "format('fold %d %g%%', fold, share)",
    order: 'share, fold',
  },
  spreads: {
    from: 'temp.spreads WHERE owner = :owner',
    columns: named('share', 'trained', 'measure', 'folds', 'mean', 'deviation', 'least', 'most'),
    filters: { measure: 'measure = :measure' },
    searched: "format('%s %g%%', measure, share)",
    order: 'rowid',
  },
  mismatches: {
    from: 'mismatches WHERE run = :owner',
    columns: named('kind', 'sentence', 'file', 'line', 'message', 'tree'),
    filters: {},
    searched: "kind || ' ' || message",
    order: 'id',
  },
};
