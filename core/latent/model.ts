import type { Forest } from '../forest/forest.ts';
import type { RuleUse, Sentence } from '../grammar/parser.ts';
import { Annotator } from '../pcfg/annotate.ts';
import type { Refinement } from '../pcfg/refined-parser.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { Tagger } from '../tagger/tagger.ts';
import { tokenizeAs } from '../text/tokenizers.ts';
import type { Tree } from '../tree/tree.ts';
import { Boundaries } from './boundaries.ts';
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
  private readonly tagger: Tagger | null;
  private readonly boundaries: Boundaries | null;

  constructor(base: TreebankGrammar, weights: Omit<LatentWeights, 'yields'> = unpackLatent(base)) {
    this.base = base;
    this.skeleton = weights.skeleton;
    this.decoder = new Decoder(weights);
    this.tagger = weights.tagger && new Tagger(weights.tagger);
    this.boundaries = this.tagger && new Boundaries(weights.skeleton, this.tagger);
    this.scorer = new LeafScorer(base, this.decoder.forms, this.tagger?.tags ?? []);
  }

  tokenize(text: string): string[] {
    return tokenizeAs(this.base.training.tokenizer, text, (token) => this.scorer.lexicon.knows(token));
  }

  private decode(sentence: Sentence): Decoded | null {
    const size = sentence.tokens.length;
    const tagging = this.tagger?.tag(sentence.tokens);
    const probabilities = sentence.tags ? undefined : tagging?.probabilities;
    for (const lenient of tagging ? [false, true] : [false]) {
      const leaves = this.scorer.leaves(sentence, probabilities, lenient);
      const openings = tagging && !lenient ? this.boundaries?.openings(tagging, size) : undefined;
      const chart = leaves && this.decoder.decode(size, leaves.decoding, openings);
      if (!chart) continue;
      if (tagging) this.boundaries?.addScores(chart, tagging);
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
