import { isCurve } from '../../core/experiments/design.ts';
import { type Spread, spreadsOf, type Trial } from '../../core/experiments/trials.ts';
import type { Experiment } from '../api/experiments.ts';
import { showInteger } from './numbers.ts';
import { type Column, type Report, tableOf } from './report.ts';

const BAR_WIDTH = 40;

const TRIAL_COLUMNS: readonly Column<Trial>[] = [
  { name: 'share', title: 'share', number: (share) => `${share}%` },
  { name: 'fold', title: 'fold', number: 'count' },
  { name: 'trained', title: 'trained', number: 'count' },
  { name: 'sentences', title: 'tested', number: 'count' },
  { name: 'parsed', title: 'parsed', number: 'count' },
  { name: 'f1', title: 'F1', number: 2 },
  { name: 'precision', title: 'precision', number: 2 },
  { name: 'recall', title: 'recall', number: 2 },
  { name: 'exactMatch', title: 'exact', number: 2 },
  { name: 'crossing', title: 'crossing', number: 2 },
  { name: 'tagging', title: 'tagging', number: 2 },
];

const SPREAD_COLUMNS: readonly Column<Spread>[] = [
  { name: 'share', title: 'share', number: (share) => `${share}%` },
  { name: 'trained', title: 'trained', number: (mean) => showInteger(Math.round(mean)) },
  { name: 'measure', title: 'measure' },
  { name: 'folds' },
  { name: 'mean', title: 'mean', number: 2 },
  { name: 'deviation', title: 'deviation', number: 2 },
  { name: 'least', title: 'least', number: 2 },
  { name: 'most', title: 'most', number: 2 },
];

function describe({ settings, corpusName, testName }: Experiment): string {
  const { training, folds, by, seed, goldTags, maxLength } = settings;
  return [
    `${isCurve(settings) || testName !== null ? 'learning curve' : 'cross-validation'} of ${training.model} on ${corpusName}`,
    testName === null ? `${folds} folds by ${by}` : `tested on ${testName}`,
    `seed ${seed}`,
    ...(goldTags ? ['gold tags'] : []),
    ...(maxLength === null ? [] : [`up to ${maxLength} tokens`]),
  ].join(', ');
}

export function experimentList(
  experiments: readonly Experiment[],
): Report<Experiment & { description: string }> {
  return {
    rows: experiments.map((experiment) => ({ ...experiment, description: describe(experiment) })),
    columns: [
      { name: 'name', title: 'name' },
      { name: 'description', title: 'experiment' },
      { name: 'created' },
      { name: 'seconds' },
    ],
  };
}

export function spreadReport(trials: readonly Trial[]): Report<Spread> {
  return { rows: spreadsOf(trials), columns: SPREAD_COLUMNS };
}

/** For people, the folds are followed by their spread, in which a curve has its F1 drawn as bars. */
export function trialReport(experiment: Experiment, trials: readonly Trial[]): Report<Trial> {
  return {
    rows: trials,
    columns: TRIAL_COLUMNS,
    *table() {
      yield `${experiment.name}: ${describe(experiment)}\n\n`;
      yield* tableOf(trials, TRIAL_COLUMNS);
      yield '\n';
      const spreads = spreadsOf(trials);
      if (!isCurve(experiment.settings)) return yield* tableOf(spreads, SPREAD_COLUMNS);
      const drawn = spreads
        .filter(({ measure }) => measure === 'f1')
        .map((spread) => ({ ...spread, bar: '█'.repeat(Math.round((BAR_WIDTH * spread.mean) / 100)) }));
      yield* tableOf<(typeof drawn)[number]>(drawn, [...SPREAD_COLUMNS, { name: 'bar', title: '' }]);
    },
  };
}
