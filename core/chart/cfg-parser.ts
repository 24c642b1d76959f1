import { allDerivations } from '../forest/all-derivations.ts';
import { analyzeForest, parseOf, withoutParse } from '../forest/analysis.ts';
import { type Forest, ForestTooLarge } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { type Cfg, isWeighted, labelOf, ruleOf } from '../grammar/cfg.ts';
import type { Analysis, Parse, ParseOptions, Parser, RuleUse, Sentence } from '../grammar/parser.ts';
import { ruleKey } from '../grammar/rule.ts';
import { isWeightedLattice } from '../lattice/lattice.ts';
import { fitTokens } from '../text/fit-tokens.ts';
import { foldTree, isTag, type Span, type Tree } from '../tree/tree.ts';
import { compileCfg, type CompiledCfg } from './compile.ts';
import { diagnose, type FailedParse } from './diagnose.ts';
import { EarleyChart } from './earley.ts';
import { Scanner } from './scanner.ts';

interface Prepared {
  readonly grammar: CompiledCfg;
  readonly labels: readonly (string | null)[];
  readonly scanner: Scanner;
}

/** Earley parsing with any context-free grammar. */
export class CfgParser implements Parser {
  private readonly cfg: Cfg;
  private readonly show: (category: string) => string | null;
  private readonly forWords: Prepared;
  private forTags?: Prepared;
  private probabilities?: Map<string, number | null>;

  /** `show` gives a category's label in trees, or null to leave it out. */
  constructor(cfg: Cfg, show = (category: string): string | null => labelOf(cfg, category)) {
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
      if (forest.root !== NO_NODE) return analyzeForest(forest, sentence, options, this.isWeighted(sentence));
      return { tokens, ...withoutParse(options), ...diagnose(run) };
    } catch (error) {
      if (error instanceof ForestTooLarge)
        return { tokens, status: 'limit', reason: error.message, parses: [] };
      throw error;
    }
  }

  forest(sentence: Sentence): Forest {
    return this.run(sentence).chart.forest;
  }

  *parses(sentence: Sentence): Generator<Parse> {
    const forest = this.forest(sentence);
    const weighted = this.isWeighted(sentence);
    for (const derivation of allDerivations(forest, weighted)) yield parseOf(forest, derivation, weighted);
  }

  explain(tree: Tree, tagged = false): RuleUse[] {
    const probabilities = (this.probabilities ??= new Map(
      this.cfg.productions.map((production) => [ruleKey(ruleOf(production)), production.probability]),
    ));
    const uses: RuleUse[] = [];
    let position = 0;
    foldTree<Span>(
      tree,
      () => ({ start: position, end: ++position }),
      (node, spans) => {
        const span = { start: spans[0]?.start ?? position, end: position };
        const symbols = node.children.map((child) =>
          typeof child === 'string' ? { word: child } : child.label,
        );
        const { lhs, rhs, lexical } = ruleOf({ lhs: node.label, rhs: symbols, probability: null });
        const probability = probabilities.get(ruleKey({ lhs, rhs, lexical }));
        const logProb = probability === undefined || probability === 0 ? null : Math.log(probability ?? 1);
        if (!(tagged && isTag(node))) uses.push({ lhs, rhs, lexical, ...span, logProb });
        return span;
      },
    );
    return uses;
  }
}
