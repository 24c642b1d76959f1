import type { Conventions } from '../evaluation/conventions.ts';
import { trainLatent } from '../latent/train.ts';
import type { RunTask, TrainingProgress } from './training-tasks.ts';
import type { Training, TreebankGrammar } from './treebank-grammar.ts';

/** Trains any model on trees in brackets. The result does not depend on where or when the tasks run. */
export function trainGrammar(
  trees: readonly string[],
  training: Training,
  run: RunTask,
  report: (progress: TrainingProgress) => void = () => {},
  /** For the scores of a latent grammar's rounds. */
  conventions?: Conventions,
): Promise<TreebankGrammar> {
  if (training.model === 'latent') return trainLatent(trees, training, run, report, conventions);
  const task = training.model === 'lexicalized' ? 'lexicalize' : 'estimate';
  return run(task, { trees, training }, (done) => report({ done, history: [] }));
}
