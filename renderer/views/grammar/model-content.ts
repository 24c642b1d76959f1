import type { Round } from '../../../core/pcfg/treebank-grammar.ts';
import { formatPercent } from '../../numbers.ts';
import type { Chart } from '../../plot/chart.ts';
import type { Column } from '../../table/column.ts';
import { decimal } from '../../wording.ts';

export const DEPENDENT_COLUMNS: readonly Column<'dependents'>[] = [
  { key: 'word', title: 'Dependent', width: 84, grow: 2, look: 'words', text: (row) => row.word },
  {
    key: 'label',
    title: 'As',
    hint: 'The dependent’s phrase, and the phrase in which it meets the head',
    width: 96,
    grow: 2,
    look: 'symbols',
    text: ({ label, parent }) => `${label} in ${parent}`,
  },
  { key: 'side', title: 'Side', width: 48, look: 'quiet', text: (row) => row.side },
  { key: 'count', title: 'Count', width: 56, look: 'number', text: (row) => decimal(row.count) },
  {
    key: 'probability',
    title: 'Share',
    hint: 'Of the head word’s dependents',
    width: 92,
    look: 'number',
    text: (row) => formatPercent(row.probability),
    bar: (row) => row.probability,
  },
];

/** Beside a tree, there is room for the share alone. */
export const NARROW_DEPENDENT_COLUMNS: readonly Column<'dependents'>[] = DEPENDENT_COLUMNS.filter(
  ({ key }) => key !== 'count',
).map((column) => (column.bar ? { ...column, bar: undefined, width: 58 } : column));

export const SUBCATEGORY_COLUMNS: readonly Column<'subcategories'>[] = [
  { key: 'name', title: 'Subcategory', width: 112, look: 'symbols', text: (row) => row.name },
  {
    key: 'share',
    title: 'Share',
    hint: 'Of its category’s occurrences',
    width: 108,
    look: 'number',
    text: (row) => formatPercent(row.share),
    bar: (row) => row.share,
  },
  {
    key: 'words',
    title: 'Likeliest words',
    width: 160,
    grow: 1,
    look: 'words',
    // A dot between words would look like one of a punctuation tag's own.
    text: ({ words, isTag }) => words.map(({ word }) => word).join(isTag ? '\u2003' : '\u2002|\u2002'),
  },
];

export function historyChart(history: readonly Round[]): Chart {
  return {
    title: 'Held-out F1 by round',
    form: 'rounds',
    points: history.flatMap(({ round, f1 }) =>
      f1 === null ? [] : { at: round, value: f1, title: `Round ${round}: ${decimal(f1, 2)}` },
    ),
  };
}
