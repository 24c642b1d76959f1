import { isCurve } from '../../../core/experiments/design.ts';
import { type Spread, spreadsOf, type Trial } from '../../../core/experiments/trials.ts';
import type { Experiment } from '../../../main/api/experiments.ts';
import { MEASURES } from '../../components/figure.ts';
import { describeTraining } from '../../items/models.ts';
import type { Chart } from '../../plot/chart.ts';
import type { Column } from '../../table/column.ts';
import { counted, decimal, describeSeconds } from '../../wording.ts';

export type Measure = Spread['measure'];

function labelOf(measure: Measure): string {
  return MEASURES.find(({ key }) => key === measure)!.label;
}

export function describeExperiment({ settings, corpusName, testName, seconds }: Experiment): string {
  const { training, folds, by, seed, goldTags, maxLength } = settings;
  return [
    `${isCurve(settings) ? 'Learning curve' : 'Cross-validation'} on ${corpusName}`,
    describeTraining(training),
    `${testName === null ? `${folds} folds by ${by}` : `tested on ${testName}`}, seed ${seed}`,
    ...(goldTags ? ['from gold tags'] : []),
    ...(maxLength === null ? [] : [`up to ${counted(maxLength, 'token')}`]),
    describeSeconds(seconds),
  ].join(' · ');
}

export function keyOfTrial({ fold, share }: Trial): string {
  return share === 100 ? String(fold) : `${fold}-at-${share}`;
}

function describeSpread({ mean, deviation }: Spread): string {
  return decimal(mean, 2) + (deviation === null ? '' : ` ± ${decimal(deviation, 2)}`);
}

/** Each fold is a dot, and the mean a line in a band of one standard deviation. */
export function chartOf(
  { id, settings }: Experiment,
  trials: readonly Trial[],
  measure: Measure,
  chosen?: string,
): Chart {
  const curve = isCurve(settings);
  const spreads = spreadsOf(trials).filter((spread) => spread.measure === measure);
  const band = (at: number, { mean, deviation }: Spread): NonNullable<Chart['means']>[number] => ({
    at,
    value: mean,
    deviation: deviation ?? 0,
  });
  const last = spreads[spreads.length - 1];
  return {
    title: `${labelOf(measure)}: ${describeSpread(last)}${curve ? ` from ${counted(Math.round(last.trained), 'sentence')}` : ''}`,
    form: 'trials',
    axis: curve ? 'Sentences trained on' : 'Fold',
    height: 230,
    points: trials.map((trial) => ({
      at: curve ? trial.trained : trial.fold,
      value: trial[measure],
      title: `Fold ${trial.fold}, trained on ${counted(trial.trained, 'sentence')}: ${decimal(trial[measure], 2)}`,
      route: { view: 'experiments', experiment: id, measure, tab: 'folds', fold: keyOfTrial(trial) },
      chosen: keyOfTrial(trial) === chosen,
    })),
    means: curve
      ? spreads.map((spread) => band(spread.trained, spread))
      : [0.5, settings.folds + 0.5].map((at) => band(at, last)),
  };
}

function numeric<K extends string>(
  key: K,
  title: string,
  digits: number,
  hint?: string,
): { key: K; text: (row: Record<K, number | null>) => string } & Pick<
  Column<'trials'>,
  'title' | 'width' | 'grow' | 'look' | 'hint'
> {
  return {
    key,
    title,
    hint,
    width: 44 + 4 * title.length,
    grow: 1,
    look: 'number',
    text: (row) => decimal(row[key], digits),
  };
}

const SHARE = {
  ...numeric('share', 'Share', 0, 'Of the training sentences'),
  text: ({ share }: { share: number }): string => `${share}%`,
};
const TRAINED = numeric('trained', 'Trained', 0, 'Sentences trained on');

export function trialColumns({ settings }: Experiment): Column<'trials'>[] {
  return [
    ...(isCurve(settings) ? [SHARE] : []),
    numeric('fold', 'Fold', 0),
    TRAINED,
    numeric('sentences', 'Tested', 0, 'Sentences tested on'),
    numeric('parsed', 'Parsed', 0, 'Those with a full parse'),
    ...MEASURES.map(({ key, label, hint }) => numeric(key, label, 2, hint)),
  ];
}

export function spreadColumns({ settings }: Experiment): Column<'spreads'>[] {
  return [
    { key: 'measure', title: 'Measure', width: 120, grow: 1, text: ({ measure }) => labelOf(measure) },
    ...(isCurve(settings) ? [SHARE, TRAINED] : []),
    numeric('mean', 'Mean', 2),
    numeric('deviation', 'Deviation', 2, 'The sample standard deviation over the folds'),
    numeric('least', 'Least', 2),
    numeric('most', 'Most', 2),
  ];
}
