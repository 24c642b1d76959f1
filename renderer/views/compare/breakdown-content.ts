import { showP } from '../../../core/evaluation/bootstrap.ts';
import {
  type Breakdown,
  ERROR_NAMES,
  type ErrorClass,
  MEASURE_NAMES,
} from '../../../core/evaluation/measures.ts';
import { fromBrackets } from '../../../core/tree/brackets.ts';
import type { Span } from '../../../core/tree/tree.ts';
import type { Standing } from '../../../main/api/scoring.ts';
import type { Row, TableName } from '../../../main/api/tables.ts';
import type { Column } from '../../table/column.ts';
import { ID_COLUMN, TEXT_COLUMN } from '../../table/sentence-columns.ts';
import { type MarkedNode, outlineOf } from '../../tree/outline.ts';
import { decimal, signed } from '../../wording.ts';

export type Tab = Breakdown | 'measure';

export const TABS: readonly { value: Tab | undefined; label: string }[] = [
  { value: undefined, label: 'Sentences' },
  { value: 'measure', label: 'Scores' },
  { value: 'error', label: 'Errors' },
  { value: 'label', label: 'Labels' },
  { value: 'tag', label: 'Tags' },
  { value: 'length', label: 'Lengths' },
  { value: 'document', label: 'Documents' },
];

type Letter = 'A' | 'B';

function figure<T extends TableName>(
  key: Column<T>['key'],
  title: string,
  hint: string,
  digits = 0,
): Column<T> {
  const width = Math.max(54, 20 + 6.5 * title.length);
  return {
    key,
    title,
    hint,
    width,
    look: 'number',
    text: (row) => decimal(row[key] as number | null, digits),
  };
}

/** `suffix` is for titles, and is empty for a side that stands alone. */
function perSide<T extends TableName>(
  { sides }: Standing,
  columns: (letter: Letter, suffix: string) => Column<T>[],
): Column<T>[] {
  return sides
    .map((side) => (side === 'a' ? 'A' : 'B'))
    .flatMap((letter) => columns(letter, sides.length > 1 ? ` ${letter}` : ''));
}

function toneOf(gain: number | null): 'good' | 'bad' | undefined {
  return !gain ? undefined : gain > 0 ? 'good' : 'bad';
}

export function estimateColumns(standing: Standing): Column<'estimates'>[] {
  const interval = (key: `low${Letter | 'Gain'}`, high: `high${Letter | 'Gain'}`): Column<'estimates'> => ({
    key,
    title: '95% interval',
    hint: 'Where the figure lies for text like this, with 95% confidence',
    width: 120,
    look: 'quiet',
    text: (row) => `${decimal(row[key], 2)} to ${decimal(row[high], 2)}`,
  });
  const columns: Column<'estimates'>[] = [
    { key: 'measure', title: 'Measure', width: 150, grow: 1, text: ({ measure }) => MEASURE_NAMES[measure] },
    ...perSide<'estimates'>(standing, (letter, suffix) => [
      figure(
        letter === 'A' ? 'a' : 'b',
        suffix.trim() || 'Score',
        'In percent; crossing brackets are a mean a sentence',
        2,
      ),
      interval(`low${letter}`, `high${letter}`),
    ]),
  ];
  if (standing.sides.length === 1) return columns;
  return [
    ...columns,
    {
      ...figure<'estimates'>('gain', 'B − A', 'Coloured where chance is an unlikely cause'),
      width: 62,
      text: ({ gain }) => signed(gain, 2),
      tone: ({ measure, gain, p }) =>
        p! < 0.05 ? toneOf(measure === 'crossing' ? -gain! : gain) : undefined,
    },
    interval('lowGain', 'highGain'),
    {
      ...figure<'estimates'>('p', 'p', 'How often chance alone gives so large a difference'),
      width: 68,
      text: ({ p }) => showP(p!),
    },
  ];
}

export function groupColumns(standing: Standing, by: 'label' | 'length' | 'document'): Column<'breakdown'>[] {
  const title = { label: 'Label', length: 'Tokens', document: 'Document' }[by];
  const paired = standing.sides.length > 1;
  const gain: Column<'breakdown'> = {
    ...figure<'breakdown'>('gain', 'B − A', 'How much better B is, in F1'),
    text: (row) => signed(row.gain, 1),
    tone: (row) => toneOf(row.gain),
  };
  return [
    { key: 'group', title, width: by === 'document' ? 190 : 76, grow: 1, text: ({ group }) => group },
    by === 'label'
      ? figure('gold', standing.against === 'gold' ? 'In gold' : 'In A', 'Brackets with this label')
      : figure('sentences', 'Sentences', 'How many there are'),
    ...perSide<'breakdown'>(standing, (letter, suffix) => [
      figure(`precision${letter}`, paired ? `Prec.${suffix}` : 'Precision', 'Precision, in percent', 1),
      figure(`recall${letter}`, `Recall${suffix}`, 'In percent', 1),
      figure(`f1${letter}`, `F1${suffix}`, 'In percent', 1),
    ]),
    ...(paired ? [gain] : []),
  ];
}

export function confusionColumns(standing: Standing): Column<'confusions'>[] {
  const gold = standing.against === 'gold';
  return [
    { key: 'tag', title: gold ? 'Gold tag' : 'Tag in A', width: 80, text: ({ tag }) => tag },
    {
      key: 'takenFor',
      title: gold ? 'Taken for' : 'Tag in B',
      width: 84,
      grow: 1,
      text: ({ takenFor }) => takenFor,
    },
    ...perSide<'confusions'>(standing, (letter, suffix) => [
      figure(`count${letter}`, `Times${suffix}`, 'Words with this confusion'),
    ]),
    figure('words', 'Out of', 'All words with the first tag'),
    ...perSide<'confusions'>(standing, (letter, suffix) => [
      figure(
        `accuracy${letter}`,
        `Accuracy${suffix}`,
        'Percent of all words with the first tag that were given it',
        1,
      ),
    ]),
  ];
}

export function errorColumns(standing: Standing): Column<'errorClasses'>[] {
  const noun = standing.against === 'gold' ? 'Errors' : 'Differences';
  return [
    {
      key: 'group',
      title: 'Class',
      width: 150,
      grow: 1,
      text: ({ group }) => ERROR_NAMES[group as ErrorClass],
    },
    ...perSide<'errorClasses'>(standing, (letter, suffix) => [
      figure(`errors${letter}`, noun + suffix, 'Each is one move, or one change of a phrase'),
      figure(`brackets${letter}`, `Brackets${suffix}`, 'The missing and extra brackets that they cause'),
    ]),
  ];
}

export function caseColumns({ sides }: Standing, by: Tab): Column<'cases'>[] {
  const side: Column<'cases'> = { key: 'side', title: 'Side', width: 44, text: (row) => row.side };
  const detail: Column<'cases'> = {
    key: by === 'error' || by === 'tag' ? 'detail' : 'wrong',
    title: by === 'tag' ? 'Word' : 'What',
    width: by === 'tag' ? 90 : by === 'error' ? 154 : 146,
    grow: by === 'error' ? 1 : undefined,
    text: (row) => row.detail,
  };
  const words: Column<'cases'> =
    by === 'error'
      ? { key: 'words', title: 'Words', width: 80, grow: 1, look: 'words', text: (row) => row.words }
      : { ...TEXT_COLUMN, width: 80 };
  return [{ ...ID_COLUMN, width: 52 }, ...(sides.length > 1 ? [side] : []), detail, words];
}

export function spanOf({ first, last }: Row<'cases'>): Span | undefined {
  return first === null || last === null ? undefined : { start: first - 1, end: last };
}

/** The largest node that starts the span. A marked node brings the view to it. */
export function leadingNode(tree: string, span: Span | undefined): MarkedNode[] {
  const found =
    span && outlineOf(fromBrackets(tree)).find(({ start, end }) => start === span.start && end <= span.end);
  return found ? [{ node: found.id }] : [];
}

/** Whether the table has too many columns to share its width with the cases. */
export function isWide({ sides }: Standing, by: Tab): boolean {
  return sides.length > 1 && by !== 'error';
}
