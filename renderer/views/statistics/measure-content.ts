import { isNumeric, type Measure } from '../../../core/statistics/measures.ts';
import type { MeasureOverview } from '../../../main/api/statistics.ts';
import type { Figure } from '../../components/figure.ts';
import { formatPercent } from '../../numbers.ts';
import type { Chart, Point } from '../../plot/chart.ts';
import { counted, decimal } from '../../wording.ts';
import type { Route } from '../views.ts';

interface Wording {
  /** What a row of its table is. */
  readonly noun: string;
  readonly column: string;
  /** What is counted. */
  readonly unit: string;
  readonly plot: string;
}

export const WORDING: Readonly<Record<Measure, Wording>> = {
  length: { noun: 'length', column: 'Tokens', unit: 'sentence', plot: 'Sentences by length' },
  depth: { noun: 'depth', column: 'Depth', unit: 'sentence', plot: 'Sentences by depth' },
  labels: { noun: 'label', column: 'Label', unit: 'phrase', plot: 'The commonest phrase labels' },
  tags: { noun: 'tag', column: 'Tag', unit: 'token', plot: 'The commonest tags' },
  words: { noun: 'word', column: 'Word', unit: 'token', plot: 'Frequency of words by rank' },
  rules: { noun: 'rule', column: 'Rule', unit: 'use', plot: 'Frequency of rules by rank' },
  lexical: { noun: 'rule', column: 'Tag → word', unit: 'use', plot: 'Frequency of word rules by rank' },
  pairs: { noun: 'pair', column: 'Head → dependent', unit: 'link', plot: 'Frequency of pairs by rank' },
  'tag-pairs': { noun: 'pair', column: 'Head → dependent', unit: 'link', plot: 'Frequency of pairs by rank' },
  growth: { noun: 'step', column: 'Sentences', unit: 'rule', plot: 'Distinct rules by corpus size' },
};

export const TABS: readonly { value: Measure | undefined; label: string }[] = [
  { value: undefined, label: 'Overview' },
  { value: 'length', label: 'Length' },
  { value: 'depth', label: 'Depth' },
  { value: 'labels', label: 'Labels' },
  { value: 'tags', label: 'Tags' },
  { value: 'words', label: 'Words' },
  { value: 'rules', label: 'Rules' },
  { value: 'pairs', label: 'Head pairs' },
  { value: 'growth', label: 'Growth' },
];

/** Measures that share a tab: that of the first. */
const KINDS: readonly (readonly { value: Measure; label: string }[])[] = [
  [
    { value: 'rules', label: 'Phrase' },
    { value: 'lexical', label: 'Word' },
  ],
  [
    { value: 'pairs', label: 'By word' },
    { value: 'tag-pairs', label: 'By tag' },
  ],
];

export function kindsOf(measure: Measure | undefined): (typeof KINDS)[number] | undefined {
  return KINDS.find((kinds) => kinds.some(({ value }) => value === measure));
}

export function routeTo(corpus: number, measure: Measure | undefined, value?: string): Route {
  return { view: 'corpus', id: corpus, tab: 'statistics', measure, value };
}

export function measureFigures(measure: Measure, overview: MeasureOverview): Figure[] {
  const { total, distinct, once, spread, steps } = overview;
  const last = steps.at(-1);
  if (last) {
    return [
      { label: 'Rules', value: decimal(last.rules) },
      { label: 'Seen once', value: decimal(last.once) },
      {
        label: 'Unseen',
        value: formatPercent(last.unseen),
        hint: 'The chance that the next phrase takes a new rule',
      },
    ];
  }
  if (spread) {
    return [
      { label: 'Mean', value: decimal(spread.mean, 1) },
      { label: 'Median', value: decimal(spread.median, Number.isInteger(spread.median) ? 0 : 1) },
      { label: 'Greatest', value: decimal(spread.most) },
    ];
  }
  const { unit } = WORDING[measure];
  return [
    { label: `${unit[0].toUpperCase()}${unit.slice(1)}s`, value: decimal(total) },
    { label: 'Distinct', value: decimal(distinct) },
    { label: 'Seen once', value: decimal(once) },
  ];
}

/** What the sentences behind a value have in common. */
export function describeValue(measure: Measure, value: string, { steps }: MeasureOverview): string {
  if (measure === 'length') return counted(Number(value), 'token');
  if (measure === 'depth') return `Depth ${value}`;
  if (measure === 'words') return `“${value}”`;
  if (measure !== 'growth') return value;
  const first = (steps.findLast(({ sentences }) => sentences < Number(value))?.sentences ?? 0) + 1;
  return `New rules in #${first === Number(value) ? value : `${first}–${value}`}`;
}

/** Where a plotted value stands in its table, from 0. */
export function placeOf(value: string | undefined, { plotted, steps }: MeasureOverview): number {
  if (steps.length > 0)
    return Math.max(
      0,
      steps.findIndex(({ sentences }) => String(sentences) === value),
    );
  return (plotted.find((point) => point.value === value)?.rank ?? 1) - 1;
}

const HEIGHT = 160;
const RANKED = 8;

export function measureChart(
  corpus: number,
  measure: Measure,
  overview: MeasureOverview,
  chosen?: string,
): Chart {
  const { plot: title, unit } = WORDING[measure];
  const link = (value: string): Pick<Point, 'route' | 'chosen'> => ({
    route: routeTo(corpus, measure, value),
    chosen: value === chosen,
  });
  if (measure === 'growth') {
    const points = overview.steps.map(({ sentences, rules }) => ({
      at: sentences,
      value: rules,
      title: `${counted(rules, 'rule')} in ${counted(sentences, 'sentence')}`,
      ...link(String(sentences)),
    }));
    return { title, form: 'curve', axis: 'Sentences', height: HEIGHT, points };
  }
  const form = isNumeric(measure)
    ? 'histogram'
    : measure === 'labels' || measure === 'tags'
      ? 'ranking'
      : 'log-curve';
  const points = overview.plotted
    .slice(0, form === 'ranking' ? RANKED : undefined)
    .map(({ rank, value, count }) => ({
      at: { histogram: Number(value), ranking: value, 'log-curve': rank }[form],
      value: count,
      title: `${describeValue(measure, value, overview)}: ${counted(count, unit)}`,
      ...link(value),
    }));
  const axis =
    measure === 'length' ? undefined : measure === 'depth' ? 'Phrases above the deepest word' : 'Rank';
  return { title, form, axis, height: HEIGHT, points };
}
