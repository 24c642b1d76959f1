import { TASKS } from '../../core/pcfg/tasks.ts';
import { trainGrammar } from '../../core/pcfg/train.ts';
import { DEFAULT_TRAINING } from '../../core/pcfg/treebank-grammar.ts';

const runHere = async (name, input, progress = () => {}) => TASKS[name](input, progress);

/** Trains any model in this thread, on trees in brackets. */
export function trainHere(trees, training, run = runHere, conventions) {
  return trainGrammar(trees, { ...DEFAULT_TRAINING, ...training }, run, undefined, conventions);
}
