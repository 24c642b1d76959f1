import { InputError } from '../../core/errors.ts';
import { spreadsOf } from '../../core/experiments/trials.ts';
import type { ExperimentsApi } from '../api/experiments.ts';
import { checkEncoding } from '../files/decode.ts';
import { listFiles } from '../files/sources.ts';
import { suiteIn } from '../files/test-suites.ts';
import { ComputedLists } from '../store/computed-lists.ts';
import {
  freeExperimentName,
  getExperiment,
  listExperiments,
  removeExperiment,
  trialsOf,
} from '../store/experiments.ts';
import { textsOf } from '../store/grammars.ts';
import { getItem } from '../store/items.ts';
import { runExperiment } from './experiment.ts';
import { trainFold } from './fold.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';
import { heldOutName } from './hold-out.ts';
import { describeSources } from './import.ts';
import { importRun } from './import-run.ts';
import { queueItem } from './queue-item.ts';
import { regress, type Regression } from './regress.ts';

const REGRESSIONS_KEPT = 8;

type RegressionCalls = Pick<ExperimentsApi, 'startRegression' | 'regressionSummary'>;

/** The latest results are held in memory, so that going back to one parses nothing. */
function regressionHandlers({ workspace, jobs, lists, threads }: EngineParts): HandlersOf<RegressionCalls> {
  const { store } = workspace;
  const kept: (Regression & { readonly id: number; readonly key: string })[] = [];
  const sentences = new ComputedLists<'regression', null>(store, 'regression');
  const coverage = new ComputedLists<'coverage', null>(store, 'coverage');
  /** The latest that was started. To come back to it while it runs starts nothing. */
  let started: { readonly key: string; readonly job: number } | undefined;
  let lastId = 0;

  function resultOf(regression: number): Regression {
    const found = kept.find(({ id }) => id === regression);
    if (found) return found;
    throw new InputError('this comparison has no result: it was stopped, or is no longer kept');
  }

  lists.provide('regression', async ({ regression }) => {
    const list = { rows: resultOf(regression).rows, details: null };
    return (await sentences.get(String(regression), () => Promise.resolve(list))).owner;
  });
  lists.provide('coverage', async ({ regression }) => {
    const list = { rows: resultOf(regression).summary.versions, details: null };
    return (await coverage.get(String(regression), () => Promise.resolve(list))).owner;
  });

  return {
    startRegression({ a, b, corpus, suite: source }) {
      const sides = [a, b].map((id) => getItem(store, id, 'grammar', 'run'));
      const name = source ? describeSources([source]) : '';
      const suite = source && { name, text: suiteIn(listFiles([source]), name, {}).text };
      const stored = sides.map(({ id, kind }) => kind === 'grammar' && textsOf(store, id).testSentences);
      const key = JSON.stringify([sides, corpus, suite, stored]);
      const known = kept.find((each) => each.key === key);
      if (known) return { regression: known.id, job: null };
      const running = started?.key === key && jobs.list().find((job) => job.id === started?.job);
      if (running) return { regression: lastId, job: running };

      const id = ++lastId;
      const request = { a: { item: a }, b: { item: b }, suite, jobs: threads };
      const job = jobs.add({
        title: `Comparing ${sides[0].name} with ${sides[1].name}`,
        lane: 'parsing',
        async run(watch) {
          const on = corpus === undefined ? undefined : { item: corpus };
          const result = await regress(workspace, { ...request, corpus: on }, watch);
          if (kept.push({ ...result, id, key }) > REGRESSIONS_KEPT) kept.shift();
          return {};
        },
      });
      started = { key, job: job.id };
      return { regression: id, job };
    },
    regressionSummary: ({ regression }) => resultOf(regression).summary,
  };
}

export function experimentsHandlers(parts: EngineParts): HandlersOf<ExperimentsApi> {
  const { workspace, jobs, lists, threads } = parts;
  const { store } = workspace;
  const spreads = new ComputedLists<'spreads', null>(store, 'spreads');
  const corpusOf = (id: number | undefined): { item: number } | undefined =>
    id === undefined ? undefined : { item: getItem(store, id, 'corpus').id };

  lists.provide('mismatches', ({ run }) => getItem(store, run, 'run').id);
  lists.provide('trials', ({ experiment }) => getExperiment(store, experiment).id);
  lists.provide('spreads', async ({ experiment }) => {
    const list = { rows: spreadsOf(trialsOf(store, getExperiment(store, experiment))), details: null };
    return (await spreads.get(String(experiment), () => Promise.resolve(list))).owner;
  });

  return {
    ...regressionHandlers(parts),
    startExperiment({ name: wanted, corpus, test, settings }) {
      const name = freeExperimentName(store, wanted);
      const request = { name, corpus: corpusOf(corpus)!, test: corpusOf(test), settings, jobs: threads };
      return jobs.add({
        name,
        title: `Running ${name}`,
        lane: 'parsing',
        run: (watch) => runExperiment(workspace, request, watch).then(() => ({})),
      });
    },
    experiments: () => listExperiments(store),
    experimentTrials: ({ experiment }) => trialsOf(store, getExperiment(store, experiment)),
    startFoldTraining(input) {
      corpusOf(input.test);
      const otherName = input.test === undefined ? heldOutName(store, input.name, input.testName) : undefined;
      return queueItem(parts, 'Estimating', input.name, {
        lane: 'building',
        otherName,
        run: (watch) => trainFold(workspace, { ...input, jobs: threads }, watch),
      });
    },
    removeExperiment: ({ experiment }) => removeExperiment(store, getExperiment(store, experiment)),
    startRunImport({ corpus, ...input }) {
      checkEncoding(input.encoding);
      const request = { ...input, corpus: corpusOf(corpus) };
      return queueItem(parts, 'Importing', input.name, {
        lane: 'building',
        run: async (watch) => (await importRun(workspace, request, watch)).run,
      });
    },
  };
}
