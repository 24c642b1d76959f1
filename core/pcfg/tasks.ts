import { LATENT_TASKS } from '../latent/tasks.ts';
import { trainLexicalized } from '../lexicalized/train.ts';
import { fromBrackets } from '../tree/brackets.ts';
import type { Tree } from '../tree/tree.ts';
import { estimateGrammar } from './estimate.ts';
import type { Share } from './training-tasks.ts';
import type { Training, TreebankGrammar } from './treebank-grammar.ts';

const PROGRESS_EVERY = 200;

interface Work {
  /** In brackets. */
  readonly trees: readonly string[];
  readonly training: Training;
}

function read(trees: readonly string[], progress: Share): Iterable<Tree> {
  return trees.values().map((tree, index) => {
    if (index % PROGRESS_EVERY === 0) progress(index / trees.length);
    return fromBrackets(tree);
  });
}

export const TASKS = {
  estimate: ({ trees, training }: Work, progress: Share): TreebankGrammar =>
    estimateGrammar(read(trees, progress), training),
  lexicalize: ({ trees, training }: Work, progress: Share): TreebankGrammar =>
    trainLexicalized([...read(trees, () => {})], training, progress),
  ...LATENT_TASKS,
};
