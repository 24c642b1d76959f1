import type { Forest } from '../forest/forest.ts';
import type { RuleUse, Sentence } from '../grammar/parser.ts';
import { Annotator } from '../pcfg/annotate.ts';
import type { Refinement } from '../pcfg/refined-parser.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { Tagger } from '../tagger/tagger.ts';
import { tokenize } from '../text/tokenize.ts';
import type { Tree } from '../tree/tree.ts';
import { Decoder } from './decoder.ts';
import { explainSteps } from './explain.ts';
import type { Chart } from './graph.ts';
import { LeafScorer } from './leaves.ts';
import { binarize, type Skeleton, stepsOf, xBar } from './skeleton.ts';
import { type LatentWeights, unpackLatent } from './stored.ts';
import { logTotal, toForest } from './to-forest.ts';

/** A sentence's chart, in which a tree's log probability is the sum of its edges' scores plus `shift`. */
export interface Decoded {
  readonly chart: Chart;
  readonly shift: number;
}

/** A product of latent-variable grammars, with a tagger. docs/latent.md says what its probabilities mean. */
export class LatentModel implements Refinement {
  private readonly base: TreebankGrammar;
  private readonly skeleton: Skeleton;
  private readonly decoder: Decoder;
  private readonly scorer: LeafScorer;
  private readonly hasTagger: boolean;

  constructor(base: TreebankGrammar, weights: Omit<LatentWeights, 'yields'> = unpackLatent(base)) {
    this.base = base;
    this.skeleton = weights.skeleton;
    this.decoder = new Decoder(weights);
    this.hasTagger = weights.tagger !== null;
    this.scorer = new LeafScorer(base, this.decoder.forms, weights.tagger && new Tagger(weights.tagger));
  }

  tokenize(text: string): string[] {
    return tokenize(text, (token) => this.scorer.lexicon.knows(token));
  }

  private decode(sentence: Sentence): Decoded | null {
    for (const lenient of this.hasTagger && !sentence.tags ? [false, true] : [false]) {
      const leaves = this.scorer.leaves(sentence, lenient);
      const chart = leaves && this.decoder.decode(sentence.tokens.length, leaves.decoding);
      if (!chart) continue;
      const logProb = this.decoder.grammars[0].run(chart, leaves.generating) + leaves.logScale;
      if (logProb > -Infinity) return { chart, shift: logProb - logTotal(chart) };
    }
    return null;
  }

  forest(sentence: Sentence): Forest | null {
    const decoded = this.decode(sentence);
    return decoded && toForest(this.skeleton, decoded.chart, sentence.tokens, decoded.shift);
  }

  explain(tree: Tree, tagged: boolean): RuleUse[] {
    const root = binarize(new Annotator(xBar(this.base.training)), tree);
    if (!root) return [];
    const steps = stepsOf(root);
    const leaves = steps.flatMap(({ word, category }) => (word === undefined ? [] : { word, category }));
    const tokens = leaves.map(({ word }) => word);
    const tags = tagged ? leaves.map(({ category }) => category.label ?? category.name) : undefined;
    return explainSteps(this.skeleton, steps, this.decode({ tokens, tags }));
  }
}
