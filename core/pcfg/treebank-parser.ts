import { CfgParser } from '../chart/cfg-parser.ts';
import type { Chooser } from '../choice/discriminant.ts';
import { InputError } from '../errors.ts';
import { parseOf, withoutParse } from '../forest/analysis.ts';
import { countText } from '../forest/count-text.ts';
import { type Derivation, nodesOf } from '../forest/derivation.ts';
import { type Forest, ForestTooLarge, unpackChart } from '../forest/forest.ts';
import { bestDerivations } from '../forest/k-best.ts';
import { type Measures, measure, posteriorThreshold } from '../forest/measures.ts';
import type { Analysis, Parse, ParseOptions, Parser, RuleUse, Sentence } from '../grammar/parser.ts';
import { ruleKey } from '../grammar/rule.ts';
import { tokenizeAs } from '../text/tokenizers.ts';
import { toBrackets } from '../tree/brackets.ts';
import type { Tree } from '../tree/tree.ts';
import { Annotator } from './annotate.ts';
import { cfgOver, WordScores } from './as-cfg.ts';
import { buildAutomaton } from './cky/automaton.ts';
import { BestChart, type CkyGrammar } from './cky/best-chart.ts';
import { ChainClasses } from './cky/chain-classes.ts';
import { Chains } from './cky/chains.ts';
import { CkyChooser } from './cky/chooser.ts';
import { Kernel, MEMORY_LIMIT, type Weights } from './cky/kernel.ts';
import { RangeExceeded, Sums } from './cky/sums.ts';
import { flatTree, fragmentPriors, glueFragments } from './fragments.ts';
import { Lexicon, type TagScore } from './lexicon.ts';
import type { TreebankGrammar } from './treebank-grammar.ts';

/** Time grows with the cube of the length, and at this one a sentence takes minutes. */
export const MAX_TOKENS = 500;
/** Spelled out, the forest of a sentence this long has millions of edges and takes most of a gigabyte. */
const MAX_FOREST_TOKENS = 30;

/** Exact CKY for a grammar estimated from a treebank. */
export class TreebankParser implements Parser {
  private readonly grammar: TreebankGrammar;
  private readonly cky: CkyGrammar;
  private readonly bestWeights: Weights;
  private readonly sums: Sums;
  private readonly lexicon: Lexicon;
  private classes?: ChainClasses;
  private words?: WordScores;
  private annotator?: Annotator;
  private priors?: Float64Array;
  private probabilities?: Map<string, number>;

  constructor(grammar: TreebankGrammar) {
    const automaton = buildAutomaton(grammar);
    const chains = new Chains(automaton);
    const kernel = new Kernel(automaton, chains);
    this.grammar = grammar;
    this.cky = { automaton, chains, kernel };
    this.bestWeights = {
      outputWeight: kernel.store(new Float32Array(automaton.outputLogProb)),
      chainWeight: kernel.store(new Float32Array(chains.bestLogProb)),
    };
    this.sums = new Sums(this.cky);
    this.lexicon = new Lexicon(grammar, automaton.ids);
  }

  tokenize(text: string): string[] {
    return tokenizeAs(this.grammar.training.tokenizer, text, (token) => this.lexicon.knows(token));
  }

  private limitPassed(size: number): string | undefined {
    if (size > MAX_TOKENS) return `the sentence has ${size} tokens, and the limit is ${MAX_TOKENS}`;
    if (this.cky.kernel.bytesFor(size) <= MEMORY_LIMIT) return undefined;
    return `with this grammar, the chart for ${size} tokens would pass the limit of ${MEMORY_LIMIT / 2 ** 30} GB`;
  }

  private chart(sentence: Sentence, tags = this.lexicon.ofSentence(sentence)): BestChart {
    return new BestChart(this.cky, this.bestWeights, sentence.tokens, tags);
  }

  /** CKY needs a sentence. A lattice goes to the Earley parser, with the lexical rules of its words. */
  private latticeParser(sentence: Sentence): Parser {
    const { ids, labels } = this.cky.automaton;
    const cfg = cfgOver(this.grammar, sentence, (this.words ??= new WordScores(this.grammar)));
    return new CfgParser(cfg, (category) => labels[ids.get(category)!] ?? null);
  }

  forest(sentence: Sentence): Forest {
    if (sentence.lattice || sentence.tokens.length === 0)
      return this.latticeParser(sentence).forest(sentence);
    if (sentence.tokens.length > MAX_FOREST_TOKENS) {
      throw new InputError(
        `a treebank grammar's forest is spelled out for up to ${MAX_FOREST_TOKENS} tokens, and this sentence has ${sentence.tokens.length}`,
      );
    }
    return unpackChart(this.chart(sentence));
  }

  /** The parser may be used between the chooser's calls. */
  chooser(sentence: Sentence): Chooser {
    const refusal =
      sentence.tokens.length === 0 ? 'the sentence is empty' : this.limitPassed(sentence.tokens.length);
    if (refusal) throw new InputError(refusal);
    const tags = this.lexicon.ofSentence(sentence);
    const classes = (this.classes ??= new ChainClasses(this.cky.automaton, this.cky.chains));
    return new CkyChooser({
      grammar: this.cky,
      classes,
      sums: this.sums,
      tags,
      fill: () => this.chart(sentence, tags),
    });
  }

  private get rootLabel(): string {
    return this.cky.automaton.labels[this.cky.automaton.start] ?? 'ROOT';
  }

  parse(sentence: Sentence, options: ParseOptions): Analysis {
    const { tokens } = sentence;
    if (sentence.lattice) return this.latticeParser(sentence).parse(sentence, options);
    const none = withoutParse(options);
    if (tokens.length === 0) return { tokens, reason: 'the sentence is empty', ...none };
    const limit = (reason: string): Analysis => {
      return {
        tokens,
        status: 'limit',
        reason,
        fallback: toBrackets(flatTree(this.rootLabel, sentence)),
        parses: [],
      };
    };
    const passed = this.limitPassed(tokens.length);
    if (passed) return limit(passed);

    const tags = this.lexicon.ofSentence(sentence);
    const chart = this.chart(sentence, tags);
    // The chart is in single precision and the derivations in double, so near ties can come out of order.
    const derivations = [...bestDerivations(chart, options.best)].sort((a, b) => b.logProb - a.logProb);
    if (derivations.length === 0) {
      this.priors ??= fragmentPriors(this.grammar, this.cky.automaton);
      const fallback = toBrackets(glueFragments(this.rootLabel, sentence, chart, this.priors));
      return { tokens, reason: this.whyNoParse(sentence, tags), fallback, ...none };
    }
    const parses = derivations.map((derivation) => parseOf(chart, derivation));
    try {
      return {
        tokens,
        status: 'parsed',
        ...this.measures(sentence, tags, chart, derivations, options),
        parses,
      };
    } catch (error) {
      if (error instanceof ForestTooLarge) return limit(error.message);
      throw error;
    }
  }

  private measures(
    sentence: Sentence,
    tags: (readonly TagScore[])[],
    chart: BestChart,
    derivations: readonly Derivation[],
    options: ParseOptions,
  ): Measures {
    if (options.bestOnly && !options.posteriors) return {};
    const witnesses = [...nodesOf(derivations[0])].filter((node) => chart.isCategory(node));
    const parsed = { tags, witnesses: witnesses.map((node) => chart.item(node)) };
    const { sums } = this;
    try {
      return {
        ...(!options.bestOnly && {
          count: countText(sums.count(parsed, options.exactCount ?? false), options.exactCount),
          ...(!sums.countsAreComplete && { countIsLowerBound: true as const }),
          cyclic: sums.isCyclic(parsed),
          ...sums.probability(parsed),
        }),
        ...(options.posteriors && {
          constituents: sums.constituents(parsed, posteriorThreshold(chart, derivations)),
        }),
      };
    } catch (error) {
      if (!(error instanceof RangeExceeded)) throw error;
      // The general code works in logarithms and big integers: slower, but with no range to exceed.
      return measure(
        unpackChart(this.chart(sentence, tags)),
        options,
        posteriorThreshold(chart, derivations),
      );
    }
  }

  private whyNoParse({ tokens, tags: given }: Sentence, tags: (readonly TagScore[])[]): string {
    const at = tags.findIndex((scores) => scores.length === 0);
    if (at < 0)
      return `the grammar's rules build no ${this.rootLabel} over these ${given ? 'tags' : 'words'}`;
    const missing = given ? `tag ${given[at]}` : 'tag for it';
    return `token ${at + 1}, "${tokens[at]}": the grammar has no ${missing}`;
  }

  *parses(sentence: Sentence): Generator<Parse> {
    if (sentence.lattice) return yield* this.latticeParser(sentence).parses(sentence);
    if (sentence.tokens.length === 0 || this.limitPassed(sentence.tokens.length)) return;
    const chart = this.chart(sentence);
    for (const derivation of bestDerivations(chart)) yield parseOf(chart, derivation);
  }

  explain(tree: Tree, tagged = false): RuleUse[] {
    const { rules, start, training, categories } = this.grammar;
    const probabilities = (this.probabilities ??= new Map(
      rules.filter((rule) => !rule.lexical).map((rule) => [ruleKey(rule), rule.probability]),
    ));
    const used = (this.annotator ??= new Annotator(training, categories)).rulesUnder(start, tree);
    const words = used.filter((rule) => rule.lexical);
    const labelOf = (name: string): string => categories.find((known) => known.name === name)?.label ?? name;
    const tokens = words.map(({ rhs }) => rhs[0]);
    const scores = this.lexicon.ofSentence({
      tokens,
      tags: tagged ? words.map(({ lhs }) => labelOf(lhs)) : undefined,
    });
    return used.flatMap((rule) => {
      if (!rule.lexical) {
        const probability = probabilities.get(ruleKey(rule));
        return { ...rule, logProb: probability ? Math.log(probability) : null };
      }
      const symbol = this.cky.automaton.ids.get(rule.lhs);
      const logProb = scores[rule.start].find(({ tag }) => tag === symbol)?.logProb ?? null;
      return tagged && logProb === 0 ? [] : { ...rule, logProb };
    });
  }
}
