import * as v from 'valibot';
import { UNITS } from '../../core/experiments/design.ts';
import { CHANGES } from '../../core/experiments/regression.ts';
import { TRIAL_MEASURES } from '../../core/experiments/trials.ts';
import type { ExperimentsApi } from './experiments.ts';
import { id, type InputsOf, name, none, seed, source, whole } from './schemas.ts';
import { training } from './training-input.ts';

const percent = v.custom<number>(
  (value) => typeof value === 'number' && value > 0 && value <= 100,
  'must be a percentage above 0',
);

const settings = v.object({
  training,
  folds: whole(2),
  by: v.picklist(UNITS),
  seed,
  shares: v.pipe(v.array(percent), v.nonEmpty('must hold a percentage'), v.readonly()),
  goldTags: v.boolean(),
  maxLength: v.nullable(whole(1)),
});

export const EXPERIMENTS_INPUTS: InputsOf<ExperimentsApi> = {
  startRegression: v.object({ a: id, b: id, corpus: v.optional(id), suite: v.optional(source) }),
  regressionSummary: v.object({ regression: id }),
  startExperiment: v.object({ name, corpus: id, test: v.optional(id), settings }),
  experiments: none,
  experimentTrials: v.object({ experiment: id }),
  startFoldTraining: v.object({
    name,
    testName: name,
    experiment: id,
    fold: whole(1),
    share: percent,
    corpus: id,
    test: v.optional(id),
  }),
  removeExperiment: v.object({ experiment: id }),
  startRunImport: v.object({
    name,
    sources: v.pipe(v.array(source), v.nonEmpty('must hold a file or folder'), v.readonly()),
    corpus: v.optional(id),
    encoding: v.optional(v.string()),
    from: v.optional(v.string()),
  }),
};

/** What selects each table's rows. */
export const EXPERIMENTS_SELECTIONS = {
  regression: {
    regression: id,
    changed: v.optional(v.literal(true)),
    change: v.optional(v.picklist(CHANGES)),
    verdict: v.optional(v.picklist(['worse', 'better'])),
  },
  coverage: { regression: id },
  trials: { experiment: id },
  spreads: { experiment: id, measure: v.optional(v.picklist(TRIAL_MEASURES)) },
  mismatches: { run: id },
};
