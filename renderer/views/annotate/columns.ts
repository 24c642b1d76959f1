import type { Outcome, Verdict } from '../../../main/api/treebanking.ts';
import { formatCount } from '../../numbers.ts';
import type { Column } from '../../table/column.ts';
import { ID_COLUMN, LENGTH_COLUMN, TEXT_COLUMN } from '../../table/sentence-columns.ts';
import { decimal, NO_VALUE } from '../../wording.ts';

export const VERDICT_NAMES: Readonly<Record<Verdict | 'open', string>> = {
  open: 'Open',
  accepted: 'Accepted',
  corrected: 'Corrected',
  rejected: 'Rejected',
};

export const OUTCOME_NAMES: Readonly<Record<Outcome, string>> = {
  unfit: 'No longer fit',
  changed: 'Tree gone',
  several: 'Now several',
  gained: 'New parses',
  kept: 'Stands',
};

const EXPLANATIONS: Readonly<Record<Outcome, string>> = {
  unfit: '',
  changed: 'the decisions fit only other trees',
  several: 'the chosen tree has new rivals',
  gained: 'it was rejected with fewer parses',
  kept: '',
};

/** The choices of a filter: all, and each value that some rows have or that is chosen. */
export function filterOptions<K extends string>(
  names: Readonly<Record<K, string>>,
  counts: Readonly<Record<K, number>>,
  chosen: K | undefined,
): { value: K | undefined; label: string }[] {
  const values = (Object.keys(names) as K[]).filter((value) => counts[value] > 0 || value === chosen);
  return [
    { value: undefined, label: 'All' },
    ...values.map((value) => ({ value, label: `${names[value]} (${decimal(counts[value])})` })),
  ];
}

const VERDICT_COLUMN = {
  key: 'verdict',
  title: 'Verdict',
  width: 92,
  text: ({ verdict }: { verdict: Verdict | null }): string => (verdict ? VERDICT_NAMES[verdict] : ''),
} as const;

export const QUEUE_COLUMNS: readonly Column<'queue'>[] = [
  ID_COLUMN,
  TEXT_COLUMN,
  LENGTH_COLUMN,
  {
    key: 'count',
    title: 'Parses',
    width: 96,
    look: 'number',
    text: ({ count }) => (count === null ? NO_VALUE : formatCount(count)),
  },
  {
    key: 'entropy',
    title: 'Entropy',
    hint: 'Of the distribution over parses, in bits',
    width: 72,
    look: 'number',
    text: ({ entropy }) => decimal(entropy, 2),
  },
  { key: 'decisions', title: 'Decisions', width: 84, look: 'number', text: (row) => decimal(row.decisions) },
  { ...VERDICT_COLUMN, tone: ({ verdict }) => (verdict === 'rejected' ? 'bad' : 'good') },
];

export const REPLAY_COLUMNS: readonly Column<'replay'>[] = [
  ID_COLUMN,
  TEXT_COLUMN,
  VERDICT_COLUMN,
  {
    key: 'before',
    title: 'Before',
    hint: 'Parses that the decisions left when they were made',
    width: 72,
    look: 'number',
    text: ({ before }) => formatCount(before),
  },
  {
    key: 'now',
    title: 'Now',
    hint: 'Parses that they leave in the replay',
    width: 72,
    look: 'number',
    text: ({ now }) => formatCount(now),
  },
  {
    key: 'outcome',
    title: 'Outcome',
    width: 104,
    text: ({ outcome }) => OUTCOME_NAMES[outcome],
    tone: ({ outcome }) => (outcome === 'kept' ? 'good' : outcome === 'unfit' ? 'bad' : undefined),
  },
  {
    key: 'reason',
    title: 'Why',
    width: 180,
    grow: 5,
    look: 'quiet',
    text: ({ reason, outcome }) => reason ?? EXPLANATIONS[outcome],
  },
];

export const RANKING_COLUMNS: readonly Column<'ranking'>[] = [
  {
    key: 'weight',
    title: 'Weight',
    hint: 'Each use of the feature adds this to the log of a parse’s odds',
    width: 88,
    look: 'number',
    text: ({ weight }) => decimal(weight, 3),
  },
  { key: 'feature', title: 'Feature', width: 240, grow: 1, look: 'symbols', text: ({ feature }) => feature },
];
