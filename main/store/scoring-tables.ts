import type { ScoringTables } from '../api/scoring.ts';
import type { Definition } from './tables.ts';

/** A computed list whose columns are named as its fields. */
function listOf<const Name extends string>(
  table: keyof ScoringTables,
  searched: string,
  names: readonly Name[],
): { from: string; columns: Record<Name, string>; filters: object; searched: string; order: string } {
  const columns = Object.fromEntries(names.map((name) => [name, `"${name}"`])) as Record<Name, string>;
  return { from: `temp.${table} WHERE owner = :owner`, columns, filters: {}, searched, order: 'rowid' };
}

function sided<const Name extends string>(...names: Name[]): `${Name}${'A' | 'B'}`[] {
  return (['A', 'B'] as const).flatMap((side) => names.map((name) => `${name}${side}` as const));
}

const BREAKDOWN = listOf('breakdown', '"group"', [
  'group',
  'sentences',
  'gold',
  ...sided('test', 'matched', 'precision', 'recall', 'f1'),
  'gain',
]);

export const SCORING_DEFINITIONS: { readonly [T in keyof ScoringTables]: Definition<T> } = {
  estimates: listOf('estimates', 'measure', [
    'measure',
    'a',
    'lowA',
    'highA',
    'b',
    'lowB',
    'highB',
    'gain',
    'lowGain',
    'highGain',
    'p',
  ]),
  breakdown: {
    ...BREAKDOWN,
    // Ranges of lengths sort as numbers.
    columns: {
      ...BREAKDOWN.columns,
      group: { sql: '"group"', sortBy: `iif("group" GLOB '[0-9]*–*', CAST("group" AS INTEGER), "group")` },
    },
  },
  confusions: listOf('confusions', '"group"', [
    'group',
    'tag',
    'takenFor',
    'sentences',
    'words',
    ...sided('count', 'accuracy'),
  ]),
  errorClasses: listOf('errorClasses', `"group" || ' ' || replace("group", '-', ' ')`, [
    'group',
    'sentences',
    ...sided('errors', 'brackets'),
  ]),
  cases: {
    ...listOf('cases', "detail || ' ' || text", [
      'place',
      'id',
      'side',
      'group',
      'detail',
      'wrong',
      'first',
      'last',
      'words',
      'f1',
      'text',
    ]),
    filters: { side: 'side = :side' },
  },
};
