import type { Change, RegressionRow, RegressionSummary } from '../../../core/experiments/regression.ts';
import type { GrammarItem, RunItem } from '../../../main/api/items.ts';
import type { Tables } from '../../../main/api/tables.ts';
import { formatCount } from '../../numbers.ts';
import type { Column } from '../../table/column.ts';
import { ID_COLUMN } from '../../table/sentence-columns.ts';
import { decimal, NO_VALUE } from '../../wording.ts';

export type Version = GrammarItem | RunItem;

const CHANGE_NAMES: Record<Change, string> = {
  lost: 'Lost',
  gained: 'Gained',
  more: 'More parses',
  fewer: 'Fewer parses',
  limit: 'Hit a limit',
  same: 'Same',
};

/** Those asked for, and else the two newest grammars, the older as A. */
export function versionsOf(choices: readonly Version[], a?: number, b?: number): (Version | undefined)[] {
  if (a !== undefined || b !== undefined) return [a, b].map((id) => choices.find((item) => item.id === id));
  const written = choices.filter((item) => item.kind === 'grammar').sort((x, y) => x.id - y.id);
  return written.length > 1 ? written.slice(-2) : [];
}

interface Filter {
  readonly value: string;
  readonly label: string;
  readonly of: Omit<Tables['regression']['of'], 'regression'>;
}

/** By verdict, where the first is the default: what changed, if anything did. Then by the kind of change. */
export function filtersOf({
  sentences,
  changes,
  worse,
  better,
}: RegressionSummary): Record<'verdicts' | 'kinds', Filter[]> {
  const filter = (value: string, title: string, count: number, of: Filter['of']): Filter[] =>
    count > 0 ? [{ value, label: `${title} (${decimal(count)})`, of }] : [];
  return {
    verdicts: [
      ...filter('changed', 'Changed', sentences - changes.same, { changed: true }),
      ...filter('worse', 'Worse', worse, { verdict: 'worse' }),
      ...filter('better', 'Better', better, { verdict: 'better' }),
      ...filter('all', 'All', sentences, {}),
    ],
    kinds: (['lost', 'gained', 'more', 'fewer', 'limit'] as const).flatMap((change) =>
      filter(change, CHANGE_NAMES[change], changes[change], { change }),
    ),
  };
}

function parsesColumn(side: 'A' | 'B'): Column<'regression'> {
  const text = (row: RegressionRow): string => {
    const [status, count] = [row[`status${side}`], row[`count${side}`]];
    if (status === 'limit') return 'limit';
    return count !== null ? formatCount(count) : status === 'parsed' ? 'some' : '0';
  };
  return { key: `count${side}`, title: `Parses in ${side}`, width: 104, look: 'number', text };
}

export const SENTENCE_COLUMNS: readonly Column<'regression'>[] = [
  ID_COLUMN,
  {
    key: 'sentence',
    title: 'Sentence',
    width: 200,
    grow: 1,
    look: 'words',
    text: ({ sentence, starred }) => (starred ? '*' : '') + sentence,
  },
  { key: 'change', title: 'Change', width: 112, text: ({ change }) => CHANGE_NAMES[change] },
  {
    key: 'verdict',
    title: 'Verdict',
    hint: 'Worse: B loses a good sentence, or gains a starred one',
    width: 80,
    text: ({ verdict }) => (verdict === null ? '' : verdict === 'worse' ? 'Worse' : 'Better'),
    tone: ({ verdict }) => (verdict === null ? undefined : verdict === 'worse' ? 'bad' : 'good'),
  },
  parsesColumn('A'),
  parsesColumn('B'),
];

export function describeShare(percent: number | null, part: number, whole: number): string {
  return percent === null ? NO_VALUE : `${decimal(percent, 1)}% (${decimal(part)} of ${decimal(whole)})`;
}
