import type { Conventions } from '../evaluation/conventions.ts';
import { scoreSentence, summarize } from '../evaluation/parseval.ts';
import { bestDerivation } from '../forest/all-derivations.ts';
import { treeOf } from '../forest/derivation.ts';
import { estimateGrammar } from '../pcfg/estimate.ts';
import { readTrees, type Share, type Work } from '../pcfg/training-tasks.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { packWeights } from '../pcfg/weights.ts';
import { trainTagger } from '../tagger/train.ts';
import type { TaggerWeights } from '../tagger/weights.ts';
import { stripTree } from '../tree/strip.ts';
import { EMPTY_TAG, foldTree, isTag, wordsOf, type Tree } from '../tree/tree.ts';
import type { Grammars } from './decoder.ts';
import { Trainer } from './em.ts';
import { LatentModel } from './model.ts';
import { readTreebank, type Treebank, xBar } from './skeleton.ts';
import { yieldsOf } from './subcategories.ts';
import { type Counts, extended, withoutRareRows } from './tensors.ts';

/** Steps over all the trees, the held-out ones included, after the last round. */
const FINAL_STEPS = 6;
/** Rows expected less often than this are not worth storing. */
const LEAST_STORED = 1e-3;
/** With fewer words a tagger knows less than the counts do. */
const TAGGER_WORDS = 2000;

export interface Prepared {
  readonly base: TreebankGrammar;
  readonly treebank: Treebank;
}

/** A tagger needs enough words, and each under a tag of its own: none beside a phrase, and no empty element. */
function suitsTagger(trees: readonly Tree[]): boolean {
  let [words, untagged] = [0, 0];
  const count = (_: string, parent: Tree): void => {
    words++;
    if (!isTag(parent) || parent.label === EMPTY_TAG) untagged++;
  };
  for (const tree of trees) foldTree<void>(tree, count, () => {});
  return words >= TAGGER_WORDS && untagged === 0;
}

export const LATENT_TASKS = {
  prepareLatent: ({ trees, training }: Work): Prepared => ({
    base: estimateGrammar(readTrees(trees), xBar(training)),
    treebank: readTreebank(readTrees(trees), training),
  }),

  trainLatentTagger({ trees, training }: Work, progress: Share): TaggerWeights | null {
    const stripped = [...readTrees(trees).flatMap((tree) => [stripTree(tree, training.keep) ?? []].flat())];
    const options = { seed: training.seed ?? 1, effort: 'full' } as const;
    return suitsTagger(stripped) ? trainTagger(stripped, options, progress) : null;
  },

  splitAndMerge(input: { treebank: Treebank; counts?: Counts; seed: number }, progress: Share): Counts {
    const { treebank, counts = extended(treebank.skeleton), seed } = input;
    return new Trainer(treebank).round(counts, seed, progress);
  },

  /** The F1 of a product without a tagger. */
  scoreLatent({
    base,
    trees,
    conventions,
    ...grammars
  }: Grammars & { base: TreebankGrammar; trees: readonly string[]; conventions?: Conventions }): number {
    const model = new LatentModel(base, { ...grammars, tagger: null });
    const scores = readTrees(trees).map((gold) => {
      const tokens = wordsOf(gold);
      const forest = tokens.length > 0 ? model.forest({ tokens }) : null;
      return scoreSentence(gold, forest && treeOf(forest, bestDerivation(forest)), conventions);
    });
    return summarize(scores).f1;
  },

  finishLatent(input: {
    treebank: Treebank;
    counts: Counts;
    described: boolean;
  }): [Counts, yields: Uint8Array] {
    const { treebank } = input;
    const trainer = new Trainer(treebank);
    const counts = trainer.steps(extended(treebank.skeleton, input.counts), FINAL_STEPS);
    const yields = input.described ? yieldsOf(treebank, trainer, counts) : [];
    return [withoutRareRows(treebank.skeleton, counts, LEAST_STORED), packWeights(yields)];
  },
};
