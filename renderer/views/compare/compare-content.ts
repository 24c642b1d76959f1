import type { Scores } from '../../../core/evaluation/scores.ts';
import type { ComparisonSummary } from '../../../main/api/api.ts';
import type { Item } from '../../../main/api/items.ts';
import type { Column } from '../../table/column.ts';
import { ID_COLUMN, LENGTH_COLUMN, TEXT_COLUMN } from '../../table/sentence-columns.ts';
import { decimal, signed } from '../../wording.ts';

const AGREEMENT: readonly Column<'comparison'>[] = [
  ID_COLUMN,
  TEXT_COLUMN,
  LENGTH_COLUMN,
  {
    key: 'differences',
    title: 'Differences',
    hint: 'Brackets that only one side has',
    width: 104,
    look: 'number',
    text: ({ differences, same, treeA, treeB }) =>
      differences > 0 || same ? decimal(differences) : treeA === treeB ? 'Features only' : 'Tags only',
  },
  {
    key: 'agreement',
    title: 'Agreement',
    hint: 'F1 of one side against the other',
    width: 92,
    look: 'number',
    text: (row) => decimal(row.agreement, 1),
  },
];

const AGAINST_GOLD: readonly Column<'comparison'>[] = [
  {
    key: 'f1A',
    title: 'F1 of A',
    hint: 'Against the gold tree',
    width: 70,
    look: 'number',
    text: (row) => decimal(row.f1A, 1),
  },
  {
    key: 'f1B',
    title: 'F1 of B',
    hint: 'Against the gold tree',
    width: 70,
    look: 'number',
    text: (row) => decimal(row.f1B, 1),
  },
  {
    key: 'gain',
    title: 'B − A',
    hint: 'How much better B is',
    width: 68,
    look: 'number',
    text: (row) => signed(row.gain, 1),
    tone: ({ gain }) => (!gain ? undefined : gain > 0 ? 'good' : 'bad'),
  },
];

/** Whether there are gold trees besides the two sides. A corpus is gold itself. */
export function hasThirdSide(a: Item, b: Item): boolean {
  return a.kind === 'run' && b.kind === 'run' && (a.hasGold || b.hasGold);
}

export function comparisonColumns(againstGold: boolean): readonly Column<'comparison'>[] {
  return againstGold ? [...AGREEMENT, ...AGAINST_GOLD] : AGREEMENT;
}

export interface ScoreLine {
  readonly side: 'a' | 'b';
  readonly label: string;
  readonly scores: Scores;
}

/** Each run against gold where there is gold, else B against A. */
export function scoreLines(a: Item, b: Item, summary: ComparisonSummary): ScoreLine[] {
  const lines = (['a', 'b'] as const).flatMap((side) => {
    const item = side === 'a' ? a : b;
    const scores = summary[side];
    return scores && item.kind === 'run' ? [{ side, label: `${item.name} against gold`, scores }] : [];
  });
  return lines.length > 0
    ? lines
    : [{ side: 'b', label: `${b.name} against ${a.name}`, scores: summary.agreement }];
}
