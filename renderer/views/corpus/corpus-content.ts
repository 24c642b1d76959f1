import type { CorpusStats, Frequency } from '../../../main/api/api.ts';
import type { CorpusItem } from '../../../main/api/items.ts';
import type { Figure } from '../../components/figure.ts';
import type { Chart, Point } from '../../plot/chart.ts';
import type { Column } from '../../table/column.ts';
import { ID_COLUMN, LENGTH_COLUMN, TEXT_COLUMN } from '../../table/sentence-columns.ts';
import { counted, decimal, NO_VALUE } from '../../wording.ts';
import { routeTo } from '../statistics/measure-content.ts';

const RANKED = 60;

const SENTENCE_COLUMNS: readonly Column<'sentences'>[] = [
  { ...ID_COLUMN, width: 68 },
  TEXT_COLUMN,
  LENGTH_COLUMN,
  { key: 'document', title: 'Document', width: 120, grow: 1, look: 'quiet', text: (row) => row.document },
];

const NAME_COLUMN: Column<'sentences'> = {
  key: 'name',
  title: 'ID',
  hint: 'As the source has it',
  width: 100,
  grow: 1,
  look: 'quiet',
  text: (row) => row.name ?? NO_VALUE,
};

export function sentenceColumns({ hasNames }: CorpusItem): readonly Column<'sentences'>[] {
  return hasNames ? SENTENCE_COLUMNS.toSpliced(-1, 0, NAME_COLUMN) : SENTENCE_COLUMNS;
}

export const SKIPPED_COLUMNS: readonly Column<'skipped'>[] = [
  { key: 'file', title: 'File', width: 140, grow: 1, look: 'symbols', text: (row) => row.file },
  { key: 'line', title: 'Line', width: 64, look: 'id', text: (row) => String(row.line ?? NO_VALUE) },
  { key: 'message', title: 'Why it was skipped', width: 240, grow: 3, text: (row) => row.message },
];

export function corpusFigures(id: number, stats: CorpusStats): Figure[] {
  return [
    { label: 'Sentences', value: decimal(stats.sentences), route: { view: 'corpus', id } },
    { label: 'Tokens', value: decimal(stats.tokens) },
    { label: 'Word types', value: decimal(stats.types), route: routeTo(id, 'words') },
    { label: 'Documents', value: decimal(stats.documents) },
    { label: 'Mean length', value: decimal(stats.meanLength, 1), route: routeTo(id, 'length') },
    {
      label: 'Longest',
      value: decimal(stats.maxLength),
      route: { view: 'corpus', id, length: stats.maxLength },
    },
  ];
}

export function corpusCharts(id: number, stats: CorpusStats): Chart[] {
  const ranking = (title: string, unit: string, frequencies: readonly Frequency<string>[]): Chart => ({
    title: frequencies.length > RANKED ? `${title}: the ${RANKED} most frequent` : title,
    form: 'ranking',
    points: frequencies.slice(0, RANKED).map(({ value, count }) => ({
      at: value,
      value: count,
      title: `${value}: ${counted(count, unit)}`,
      route: { view: 'corpus', id, label: value },
    })),
  });
  const lengths = stats.lengths.map(({ value, count }): Point => ({
    at: value,
    value: count,
    title: `${counted(count, 'sentence')} of ${counted(value, 'token')}`,
    route: { view: 'corpus', id, length: value },
  }));
  return [
    { title: 'Sentences by length', form: 'histogram', points: lengths },
    ranking('Phrase labels', 'phrase', stats.labels),
    ranking('Tags', 'word', stats.tags),
  ];
}
