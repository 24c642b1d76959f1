import type { Chooser } from '../choice/discriminant.ts';
import { ForestChooser } from '../choice/forest-chooser.ts';
import { InputError } from '../errors.ts';
import { analyzeForest, parseOf } from '../forest/analysis.ts';
import type { Forest } from '../forest/forest.ts';
import { bestDerivations } from '../forest/k-best.ts';
import type { Analysis, Parse, ParseOptions, Parser, RuleUse, Sentence } from '../grammar/parser.ts';
import type { Tree } from '../tree/tree.ts';
import { MAX_TOKENS, type TreebankParser } from './treebank-parser.ts';

/** What a lexicalized or latent model adds to its base grammar. */
export interface Refinement {
  /**
   * The parses that survive pruning, or null if none does. Each tree has one derivation, whose score is the tree's
   * log probability. The sentence has from 1 to `MAX_TOKENS` tokens, and may have tags.
   */
  forest(sentence: Sentence): Forest | null;
  explain(tree: Tree, tagged: boolean): RuleUse[];
}

/** Parses and probabilities come from the model, and counts from its base grammar, which also steps in when it fails. */
export class RefinedParser<R extends Refinement = Refinement> implements Parser {
  readonly model: R;
  private readonly buildBase: () => TreebankParser;
  private readonly split: (text: string) => string[];
  private built?: TreebankParser;

  constructor(model: R, buildBase: () => TreebankParser, tokenize?: (text: string) => string[]) {
    this.model = model;
    this.buildBase = buildBase;
    this.split = tokenize ?? ((text) => this.base.tokenize(text));
  }

  private get base(): TreebankParser {
    return (this.built ??= this.buildBase());
  }

  private refined(sentence: Sentence): Forest | null {
    const size = sentence.tokens.length;
    return sentence.lattice || size === 0 || size > MAX_TOKENS ? null : this.model.forest(sentence);
  }

  tokenize(text: string): string[] {
    return this.split(text);
  }

  parse(sentence: Sentence, options: ParseOptions): Analysis {
    if (options.exact) {
      throw new InputError(
        'a lexicalized or latent grammar is always pruned; only plain and markov search exactly',
      );
    }
    const forest = this.refined(sentence);
    if (!forest) {
      const analysis = this.base.parse(sentence, options);
      return {
        ...analysis,
        ...(analysis.count !== undefined && { countFrom: 'base' }),
        ...(analysis.status === 'parsed' && { parsesFrom: 'base' }),
      };
    }
    const analysis = analyzeForest(forest, sentence, options, true);
    if (options.bestOnly) return analysis;
    const { count, countIsLowerBound, cyclic } = this.base.parse(sentence, {
      best: 1,
      exactCount: options.exactCount,
    });
    return { ...analysis, count, ...(countIsLowerBound && { countIsLowerBound }), cyclic, countFrom: 'base' };
  }

  *parses(sentence: Sentence): Generator<Parse> {
    const forest = this.refined(sentence);
    if (!forest) return yield* this.base.parses(sentence);
    for (const derivation of bestDerivations(forest)) yield parseOf(forest, derivation);
  }

  forest(sentence: Sentence): Forest {
    return this.refined(sentence) ?? this.base.forest(sentence);
  }

  chooser(sentence: Sentence): Chooser {
    const forest = this.refined(sentence);
    if (!forest) return this.base.chooser(sentence);
    return new ForestChooser(forest, sentence.tokens.length, { weighted: true, caveats: { pruned: true } });
  }

  explain(tree: Tree, tagged = false): RuleUse[] {
    return this.model.explain(tree, tagged);
  }
}
