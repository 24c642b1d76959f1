import type { Trial } from '../../../core/experiments/trials.ts';
import type { Experiment, FoldChoice } from '../../../main/api/experiments.ts';
import type { Item, RunItem } from '../../../main/api/items.ts';
import { freeName } from '../../dialogs/names.ts';
import { api } from '../../state/engine.ts';
import { jobs } from '../../state/jobs.svelte.ts';
import { workspace } from '../../state/workspace.svelte.ts';
import { keyOfTrial } from './experiment-content.ts';

function runName({ name }: Experiment, trial: Trial): string {
  return `${[...name].slice(0, 60).join('')}-fold-${keyOfTrial(trial)}`;
}

/** The run that was made of a trial, while it keeps its name. */
export function runOfTrial(
  experiment: Experiment,
  trial: Trial,
  runs: readonly RunItem[],
): RunItem | undefined {
  const stem = runName(experiment, trial);
  return runs.find(
    ({ name, created, sentences }) =>
      name.startsWith(stem) &&
      /^(-\d+)?$/.test(name.slice(stem.length)) &&
      created > experiment.created &&
      sentences === trial.sentences,
  );
}

/**
 * Starts a trial over, to keep its grammar and its run. `made` gives the run,
 * or nothing if a job failed or was cancelled, which the strip tells.
 */
export async function repeatTrial(
  experiment: Experiment,
  trial: Trial,
  corpora: Pick<FoldChoice, 'corpus' | 'test'>,
): Promise<{ made: Promise<Item | undefined> }> {
  const free = (suffix: string): string =>
    freeName(runName(experiment, trial) + suffix, [...workspace.names, ...jobs.pendingNames]);
  const { fold, share } = trial;
  const names = { name: free('-grammar'), testName: free('-test') };
  const training = await api.startFoldTraining({
    ...names,
    experiment: experiment.id,
    fold,
    share,
    ...corpora,
  });
  const made = jobs.outcome(training, names.name).then(async (grammar) => {
    if (grammar?.kind !== 'grammar' || grammar.testCorpus === undefined) return undefined;
    const { goldTags, maxLength } = experiment.settings;
    const options = { goldTags, maxLength, best: 1, bestOnly: true };
    const name = free('');
    return jobs.outcome(
      await api.startRun({ name, grammar: grammar.id, corpus: grammar.testCorpus, options }),
      name,
    );
  });
  return { made };
}
