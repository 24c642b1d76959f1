import { InputError } from '../../errors.ts';
import { allDerivations } from '../../forest/all-derivations.ts';
import { analyzeForest, parseOf } from '../../forest/analysis.ts';
import { type Derivation, renumbered } from '../../forest/derivation.ts';
import { type Forest, NO_EDGE } from '../../forest/forest.ts';
import { NO_NODE } from '../../forest/hypergraph.ts';
import { insideScores } from '../../forest/inside-outside.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import type { Analysis, Parse, ParseOptions, Parser, RuleUse, Sentence } from '../../grammar/parser.ts';
import type { Tree } from '../../tree/tree.ts';
import type { Chooser } from '../discriminant.ts';
import { ForestChooser } from '../forest-chooser.ts';
import { TooLargeToRank, withFeatures } from './features.ts';
import { forestToChoose, forestToList, type NamedForest } from './forests.ts';
import { Scored } from './model.ts';

/** Weights by the names of their features, so that they outlast edits of the grammar. */
export type Ranking = readonly (readonly [feature: string, weight: number])[];

interface Ranked {
  readonly forest: Forest;
  /** The sum over its parses. */
  readonly logProb: number;
  readonly toParse: (derivation: Derivation, withStructures?: boolean) => Parse;
}

/**
 * A grammar's parses in the order of a ranking. They share the sentence's probability as the ranking says; in a
 * grammar without probabilities, that is taken to be 1.
 */
export class RankedParser implements Parser {
  readonly unranked: Parser;
  private readonly grammar: Grammar;
  private readonly numbers: ReadonlyMap<string, number>;
  private readonly weights: readonly number[];

  constructor(grammar: Grammar, unranked: Parser, ranking: Ranking) {
    this.grammar = grammar;
    this.unranked = unranked;
    this.numbers = new Map(ranking.map(([feature], number) => [feature, number]));
    this.weights = ranking.map(([, weight]) => weight);
  }

  private rank(open: NamedForest, { tokens, lattice }: Sentence): Ranked {
    const featured = withFeatures(open.forest, {
      tokens: lattice ? [] : tokens,
      ruleName: open.featureName,
      numberOf: (feature) => this.numbers.get(feature),
    });
    const { forest, origins } = featured;
    const toParse: Ranked['toParse'] = (derivation, withStructures) => {
      const whole = renumbered(derivation, origins);
      const parse = open.toParse?.(whole, withStructures) ?? parseOf(open.forest, whole);
      return { ...parse, logProb: derivation.logProb };
    };
    if (forest.root === NO_NODE) return { forest, logProb: -Infinity, toParse };
    new Scored(featured).weigh(this.weights);
    const total = open.weighted ? insideScores(open.forest)[open.forest.root] : 0;
    const logProb = Number.isFinite(total) ? total : 0;
    const shift = logProb - insideScores(forest)[forest.root];
    for (let edge = forest.firstEdge[forest.root]; edge !== NO_EDGE; edge = forest.nextEdge[edge])
      forest.logProbs[edge] += shift;
    return { forest, logProb, toParse };
  }

  private analyze(sentence: Sentence, options: ParseOptions): Analysis | undefined {
    const open = forestToList(this.grammar, this.unranked, sentence, options.exactCount);
    const { forest, logProb, toParse } = this.rank(open, sentence);
    if (forest.root === NO_NODE) return undefined;
    // A typed grammar's forest has the names of rules where its trees have labels.
    const posteriors = options.posteriors && this.grammar.kind !== 'tdl';
    let listed = 0;
    const analysis = analyzeForest(forest, sentence, { ...options, posteriors }, true, (derivation) =>
      toParse(derivation, options.structures === true || listed++ === options.structuresOf),
    );
    return options.bestOnly
      ? analysis
      : { ...analysis, ...open.caveats, cyclic: open.forest.cyclic, logProb };
  }

  /** Without a forest, the grammar's own parser says why. */
  parse(sentence: Sentence, options: ParseOptions): Analysis {
    try {
      return this.analyze(sentence, options) ?? this.unranked.parse(sentence, options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!(error instanceof TooLargeToRank)) return this.unranked.parse(sentence, options);
      return { tokens: sentence.tokens, status: 'limit', reason: error.message, parses: [] };
    }
  }

  *parses(sentence: Sentence): Generator<Parse> {
    const { forest, toParse } = this.rank(
      forestToList(this.grammar, this.unranked, sentence, true),
      sentence,
    );
    for (const derivation of allDerivations(forest, true)) yield toParse(derivation);
  }

  chooser(sentence: Sentence): Chooser {
    const open = forestToChoose(this.grammar, this.unranked, sentence);
    const { forest, toParse } = this.rank(open, sentence);
    const { ruleName, caveats } = open;
    return new ForestChooser(forest, sentence.tokens.length, { weighted: true, ruleName, caveats, toParse });
  }

  tokenize(text: string): string[] {
    return this.unranked.tokenize(text);
  }

  forest(...input: Parameters<Parser['forest']>): Forest {
    return this.unranked.forest(...input);
  }

  explain(tree: Tree, tagged?: boolean): RuleUse[] {
    return this.unranked.explain(tree, tagged);
  }
}

/** For what needs the grammar's own parser. */
export function withoutRanking(parser: Parser): Parser {
  return parser instanceof RankedParser ? parser.unranked : parser;
}
