import type { ParseStatus } from '../../../core/grammar/parser.ts';
import type { RunSummary } from '../../../main/api/api.ts';
import type { RunItem, RunOptions } from '../../../main/api/items.ts';
import { hasFeatures } from '../../items/grammar-kinds.ts';
import { formatCount, formatPercent } from '../../numbers.ts';
import type { Chart, Point } from '../../plot/chart.ts';
import type { Column } from '../../table/column.ts';
import { ID_COLUMN, LENGTH_COLUMN, TEXT_COLUMN } from '../../table/sentence-columns.ts';
import { counted, decimal, NO_VALUE } from '../../wording.ts';

export const STATUS_NAMES: Record<ParseStatus, string> = {
  parsed: 'Parsed',
  'no-parse': 'No parse',
  limit: 'Over limit',
};

type Result = Column<'results'>;

function outcome(key: Result['key'], title: string, hint: string, text: Result['text']): Result {
  return {
    key,
    title,
    hint,
    width: 98,
    look: 'number',
    text: (row) => (row.status === 'parsed' ? text(row) : STATUS_NAMES[row.status]),
    tone: (row) => (row.status === 'parsed' ? undefined : 'bad'),
  };
}

const AMBIGUITY: readonly Result[] = [
  outcome('count', 'Parses', 'Every parse that the grammar allows', ({ count }) =>
    count === null ? NO_VALUE : formatCount(count),
  ),
  {
    key: 'effectiveParses',
    title: 'Effective',
    hint: 'Effective number of parses: 2 to the power of the entropy',
    width: 98,
    look: 'number',
    text: ({ effectiveParses }) => (effectiveParses === null ? NO_VALUE : formatCount(effectiveParses)),
  },
  {
    key: 'bestShare',
    title: 'Best share',
    hint: 'The best parse’s share of the sentence’s probability',
    width: 86,
    look: 'number',
    text: ({ bestShare }) => (bestShare === null ? NO_VALUE : formatPercent(bestShare)),
  },
  {
    key: 'entropy',
    title: 'Entropy',
    hint: 'Of the distribution over parses, in bits',
    width: 72,
    look: 'number',
    text: (row) => decimal(row.entropy, 2),
  },
  {
    key: 'logProb',
    title: 'Log prob.',
    hint: 'Natural log of the sentence’s probability',
    width: 80,
    look: 'number',
    text: (row) => decimal(row.logProb, 1),
  },
];

const BEST = outcome('bestLogProb', 'Log prob.', 'Natural log of the best parse’s probability', (row) =>
  decimal(row.bestLogProb, 1),
);
const F1: Result = {
  key: 'f1',
  title: 'F1',
  hint: 'Against the gold tree',
  width: 56,
  look: 'number',
  text: (row) => decimal(row.f1, 1),
};

const STATUS = outcome(
  'status',
  'Outcome',
  'Whether the grammar allows the sentence',
  () => STATUS_NAMES.parsed,
);

const FEATURES: Result = {
  key: 'features',
  title: 'Structure',
  hint: 'Of the first parse: its SEM if it has one, else all the features of its root',
  width: 100,
  grow: 1,
  look: 'quiet',
  text: ({ sem, features }) => sem ?? features ?? NO_VALUE,
};

const MRS: Result = {
  ...FEATURES,
  key: 'mrs',
  title: 'Predicates',
  grow: 3,
  hint: 'Of the first reading’s MRS',
  text: ({ mrs }) =>
    mrs
      ?.split('RELS:')[1]
      ?.match(/(?<=[<\]] \[ "?)[^\s<"]+/g)
      ?.join(' ') ?? NO_VALUE,
};

const BASE_COUNT = { title: 'Base parses', hint: 'Every parse that the base grammar allows' };

const SOURCE: Result = {
  key: 'parsesFrom',
  title: 'By',
  hint: 'The base grammar steps in where the model finds no parse',
  width: 56,
  look: 'quiet',
  text: ({ status, parsesFrom }) => (status === 'parsed' ? (parsesFrom ?? 'model') : ''),
};

/** Only the columns that the run has values for. */
export function resultColumns(
  run: Pick<RunItem, 'options' | 'hasGold' | 'weighted' | 'grammarKind' | 'refined'>,
): Result[] {
  const { options, hasGold, weighted, refined } = run;
  const measures = options.bestOnly
    ? [weighted ? BEST : STATUS]
    : weighted
      ? AMBIGUITY
      : AMBIGUITY.slice(0, 1);
  return [
    ID_COLUMN,
    TEXT_COLUMN,
    ...(hasFeatures(run) ? [run.grammarKind === 'tdl' ? MRS : FEATURES] : []),
    ...(refined ? [SOURCE] : []),
    LENGTH_COLUMN,
    ...measures.map((column) => (refined && column.key === 'count' ? { ...column, ...BASE_COUNT } : column)),
    ...(hasGold ? [F1] : []),
  ];
}

export function describeOptions({
  goldTags,
  maxLength,
  best,
  bestOnly,
  strategy,
  exact,
}: RunOptions): string {
  const parts = [
    goldTags ? 'from gold tags' : 'from words',
    maxLength !== null && `up to ${counted(maxLength, 'token')}`,
    best > 1 && `${best} best`,
    bestOnly && 'best only',
    exact && 'exact search',
    strategy === 'backbone-first' && 'backbone first',
  ];
  return parts.filter(Boolean).join(', ');
}

const PLOTTED = [
  { key: 'f1', title: 'F1' },
  { key: 'log10Count', title: 'Number of parses, log₁₀' },
  { key: 'entropy', title: 'Entropy in bits' },
  { key: 'logProb', title: 'Log probability' },
] as const;

export function runCharts(id: number, byLength: RunSummary['byLength'], refined = false): Chart[] {
  return PLOTTED.map(({ key, title }) => ({
    title: refined && key === 'log10Count' ? 'Number of the base grammar’s parses, log₁₀' : title,
    form: 'dots',
    points: byLength.flatMap(({ length, sentences, [key]: value }): Point[] => {
      if (value === null) return [];
      const words = `${counted(sentences, 'sentence')} of ${counted(length, 'token')}: ${decimal(value, 1)}`;
      return [{ at: length, value, weight: sentences, title: words, route: { view: 'run', id, length } }];
    }),
  }));
}
