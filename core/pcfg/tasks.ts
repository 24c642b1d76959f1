import { LATENT_TASKS } from '../latent/tasks.ts';
import { trainLexicalized } from '../lexicalized/train.ts';
import { estimateGrammar } from './estimate.ts';
import { readTrees, type Share, type Work } from './training-tasks.ts';
import type { TreebankGrammar } from './treebank-grammar.ts';

export const TASKS = {
  estimate: ({ trees, training }: Work, progress: Share): TreebankGrammar =>
    estimateGrammar(readTrees(trees, progress), training),
  lexicalize: ({ trees, training }: Work, progress: Share): TreebankGrammar =>
    trainLexicalized([...readTrees(trees)], training, progress),
  ...LATENT_TASKS,
};
