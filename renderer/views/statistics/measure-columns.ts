import { isNumeric, isOfPairs, type Measure } from '../../../core/statistics/measures.ts';
import type { MeasureOverview } from '../../../main/api/statistics.ts';
import { formatPercent } from '../../numbers.ts';
import type { Column } from '../../table/column.ts';
import { ID_COLUMN } from '../../table/sentence-columns.ts';
import { decimal } from '../../wording.ts';
import { WORDING } from './measure-content.ts';

/** A column of whole numbers. */
export function countColumn<K extends string>(
  key: K,
  title: string,
  width: number,
  hint?: string,
): {
  key: K;
  title: string;
  width: number;
  hint?: string;
  look: 'number';
  text: (row: Record<K, number | null>) => string;
} {
  return { key, title, width, hint, look: 'number', text: (row) => decimal(row[key]) };
}

/** Most words and rules have less than a thousandth, so a small share gets more digits. */
export function fineShare(share: number): string {
  if (share === 0 || share >= 0.001) return formatPercent(share);
  return share < 0.00001 ? '<0.001%' : `${decimal(100 * share, 3)}%`;
}

const COUNT = countColumn('count', 'Count', 80);

function valueColumn(measure: Measure): Omit<Column<'frequencies'>, 'text' | 'bar' | 'tone'> & {
  key: 'value';
  text: (row: { value: string }) => string;
} {
  const look =
    measure === 'words' || measure === 'pairs' ? 'words' : isNumeric(measure) ? undefined : 'symbols';
  return {
    key: 'value',
    title: WORDING[measure].column,
    width: 100,
    grow: 1,
    look,
    text: ({ value }: { value: string }) => value,
  };
}

const RANK = {
  key: 'rank',
  title: 'Rank',
  width: 60,
  look: 'id',
  text: ({ rank }: { rank: number }): string => String(rank),
} as const;

export function frequencyColumns(
  measure: Measure,
  { plotted, total }: MeasureOverview,
): Column<'frequencies'>[] {
  const most = Math.max(...plotted.map(({ count }) => count)) / total;
  const share: Column<'frequencies'> = {
    key: 'share',
    title: 'Share',
    width: 124,
    look: 'number',
    text: (row) => fineShare(row.share),
    bar: (row) => row.share / most,
  };
  if (isNumeric(measure)) return [valueColumn(measure), { ...COUNT, title: 'Sentences', width: 90 }, share];
  return [
    RANK,
    valueColumn(measure),
    COUNT,
    isOfPairs(measure) ? { ...share, width: 76, bar: undefined } : share,
  ];
}

export function ruleColumns(measure: Measure): Column<'ruleFrequencies'>[] {
  return [
    RANK,
    valueColumn(measure),
    COUNT,
    {
      key: 'probability',
      title: 'Share',
      hint: 'Of the uses of its left side',
      width: 76,
      look: 'number',
      text: (row) => fineShare(row.probability),
    },
  ];
}

export const GROWTH_COLUMNS: readonly Column<'growth'>[] = [
  { ...countColumn('sentences', 'Sentences', 92, 'From the start of the corpus'), grow: 1 },
  countColumn('tokens', 'Tokens', 80),
  countColumn('rules', 'Rules', 64, 'Distinct phrasal rules so far'),
  countColumn('added', 'New', 52, 'Rules that the row before had not'),
  {
    key: 'unseen',
    title: 'Unseen',
    hint: 'The chance that the next phrase takes a new rule (Good–Turing)',
    width: 72,
    look: 'number',
    text: (row) => formatPercent(row.unseen),
  },
];

export function exampleColumns(measure: Measure): Column<'examples'>[] {
  if (measure === 'length')
    return [
      ID_COLUMN,
      { key: 'match', title: 'Sentence', width: 160, grow: 1, look: 'words', text: (row) => row.match },
    ];
  const isPhrase = measure === 'labels' || measure === 'growth' || isOfPairs(measure) || measure === 'rules';
  const title = measure === 'depth' ? 'Deepest' : 'Match';
  return [
    { ...ID_COLUMN, width: 68 },
    { key: 'before', title: 'Before', width: 70, grow: 2, look: 'before', text: (row) => row.before },
    { key: 'match', title, width: 90, grow: isPhrase ? 3 : 0.1, look: 'match', text: (row) => row.match },
    { key: 'after', title: 'After', width: 70, grow: 2, look: 'after', text: (row) => row.after },
    ...(measure === 'depth'
      ? []
      : [countColumn('times', 'Times', 58, 'In this sentence. The first is shown')]),
  ];
}
