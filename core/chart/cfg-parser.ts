import type { OpenForest } from '../choice/forest-chooser.ts';
import { Stopped } from '../errors.ts';
import { allDerivations } from '../forest/all-derivations.ts';
import { analyzeForest, parseOf, withoutParse } from '../forest/analysis.ts';
import type { Derivation } from '../forest/derivation.ts';
import type { Forest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { type Cfg, isWeighted, labelOf } from '../grammar/cfg.ts';
import { ruleExplainer } from '../grammar/explain.ts';
import type { Analysis, Parse, ParseOptions, Parser, RuleUse, Sentence } from '../grammar/parser.ts';
import { isWeightedLattice } from '../lattice/lattice.ts';
import { fitTokens } from '../text/fit-tokens.ts';
import type { Tree } from '../tree/tree.ts';
import { compileCfg, type CompiledCfg } from './compile.ts';
import { diagnose, type FailedParse } from './diagnose.ts';
import { EarleyChart } from './earley.ts';
import { refuseLongSentence } from './length.ts';
import { Scanner } from './scanner.ts';

type ToParse = (forest: Forest, derivation: Derivation, weighted: boolean) => Parse;

interface Prepared {
  readonly grammar: CompiledCfg;
  readonly labels: readonly (string | null)[];
  readonly scanner: Scanner;
}

/** Earley parsing with any context-free grammar. */
export class CfgParser implements Parser {
  private readonly cfg: Cfg;
  private readonly show: (category: string) => string | null;
  private readonly toParse: ToParse;
  private readonly forWords: Prepared;
  private forTags?: Prepared;
  private explainer?: Parser['explain'];

  /** `show` gives a category's label in trees, or null to leave it out. */
  constructor(
    cfg: Cfg,
    show = (category: string): string | null => labelOf(cfg, category),
    toParse: ToParse = parseOf,
  ) {
    this.toParse = toParse;
    this.cfg = cfg;
    this.show = show;
    this.forWords = this.prepare(false);
  }

  private prepare(tagged: boolean): Prepared {
    const grammar = compileCfg(this.cfg, tagged);
    const labels = grammar.names.map((name, symbol) =>
      symbol < grammar.roots.length ? this.show(name) : name,
    );
    return { grammar, labels, scanner: new Scanner(grammar) };
  }

  private run(sentence: Sentence): FailedParse {
    refuseLongSentence(sentence.tokens);
    const prepared = sentence.tags ? (this.forTags ??= this.prepare(true)) : this.forWords;
    const input = prepared.scanner.scan(sentence);
    return { ...prepared, sentence, input, chart: new EarleyChart(prepared.grammar, prepared.labels, input) };
  }

  private isWeighted({ lattice }: Sentence): boolean {
    return isWeighted(this.cfg) || (lattice !== undefined && isWeightedLattice(lattice));
  }

  tokenize(text: string): string[] {
    return fitTokens(text, (word) => this.forWords.scanner.wordId(word) !== undefined);
  }

  parse(sentence: Sentence, options: ParseOptions): Analysis {
    const { tokens } = sentence;
    try {
      const run = this.run(sentence);
      const { forest } = run.chart;
      const weighted = this.isWeighted(sentence);
      if (forest.root !== NO_NODE)
        return analyzeForest(forest, sentence, options, weighted, (derivation) =>
          this.toParse(forest, derivation, weighted),
        );
      return { tokens, ...withoutParse(options), ...diagnose(run) };
    } catch (error) {
      if (error instanceof Stopped) return { tokens, status: 'limit', reason: error.message, parses: [] };
      throw error;
    }
  }

  forest(sentence: Sentence): Forest {
    return this.run(sentence).chart.forest;
  }

  openForest(sentence: Sentence): OpenForest {
    const [forest, weighted] = [this.forest(sentence), this.isWeighted(sentence)];
    return { forest, weighted, toParse: (derivation) => this.toParse(forest, derivation, weighted) };
  }

  *parses(sentence: Sentence): Generator<Parse> {
    const forest = this.forest(sentence);
    const weighted = this.isWeighted(sentence);
    for (const derivation of allDerivations(forest, weighted))
      yield this.toParse(forest, derivation, weighted);
  }

  explain(tree: Tree, tagged = false): RuleUse[] {
    return (this.explainer ??= ruleExplainer(this.cfg.productions))(tree, tagged);
  }
}
