import { CfgParser } from '../chart/cfg-parser.ts';
import { refuseLongSentence } from '../chart/length.ts';
import type { OpenForest } from '../choice/forest-chooser.ts';
import { InputError, Stopped } from '../errors.ts';
import { allDerivations } from '../forest/all-derivations.ts';
import { analyzeForest, withoutParse } from '../forest/analysis.ts';
import type { Derivation } from '../forest/derivation.ts';
import { Forest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { labelOf } from '../grammar/cfg.ts';
import { ruleExplainer } from '../grammar/explain.ts';
import type {
  Analysis,
  Parse,
  ParseOptions,
  Parser,
  RuleUse,
  Sentence,
  Strategy,
} from '../grammar/parser.ts';
import { hasCycle, isWeightedLattice, type Lattice, sentenceLattice } from '../lattice/lattice.ts';
import { knownForm } from '../text/accents.ts';
import { fitTokens } from '../text/fit-tokens.ts';
import type { Tree } from '../tree/tree.ts';
import { ANY_CATEGORY, type Backbone, backboneOf, productionOf, ruleName } from './backbone.ts';
import { blame } from './blame.ts';
import { type ChartOptions, FeatureChart } from './chart.ts';
import { CompiledGrammar } from './compile.ts';
import { Guide } from './guide.ts';
import { MOST_EDGES, MOST_NESTED, MOST_PASSES, MOST_VARIANTS, Overflow } from './limits.ts';
import { resolveParse } from './resolve.ts';
import { Restrictor } from './restrictor.ts';
import { distinctRuleNames } from './rule-names.ts';
import type { UnificationGrammar } from './unification-grammar.ts';
import { Witness } from './witness.ts';

type Pass = (restrictor?: Restrictor) => Forest;

function attempt(pass: () => Forest): Forest | Overflow {
  try {
    return pass();
  } catch (error) {
    if (error instanceof Overflow) return error;
    throw error;
  }
}

/** Parses with a unification grammar, by either strategy. Both give the same parses. */
export class UnificationParser implements Parser {
  private readonly source: UnificationGrammar;
  private readonly grammar: CompiledGrammar;
  private explainer?: Parser['explain'];
  private ruleNames?: readonly string[];
  private skeleton?: { backbone: Backbone; parser: CfgParser };

  constructor(source: UnificationGrammar) {
    this.source = source;
    this.grammar = new CompiledGrammar(source);
  }

  private get backbone(): { backbone: Backbone; parser: CfgParser } {
    if (!this.skeleton) {
      const backbone = backboneOf(this.source);
      this.skeleton = { backbone, parser: new CfgParser(backbone.cfg) };
    }
    return this.skeleton;
  }

  private readonly label: ChartOptions['label'] = (category = ANY_CATEGORY) =>
    category.startsWith('_<') ? null : labelOf(this.source, category);

  private spelling(word: string): string | undefined {
    return knownForm(word, (form) => this.grammar.words.has(form));
  }

  tokenize(text: string): string[] {
    return fitTokens(text, (word) => this.spelling(word) !== undefined);
  }

  private latticeOf({ tokens, tags, lattice = sentenceLattice(tokens) }: Sentence): Lattice {
    if (tags)
      throw new InputError(
        'a unification grammar takes its features from the words, so it cannot parse tags',
      );
    const arcs = lattice.arcs.map((arc) =>
      arc.word === null ? arc : { ...arc, word: this.spelling(arc.word) ?? arc.word },
    );
    return { ...lattice, arcs };
  }

  /** Undefined when the backbone has no parse. */
  private guideFor(lattice: Lattice): Guide | undefined {
    const { backbone, parser } = this.backbone;
    const forest = parser.forest({ tokens: [], lattice });
    return forest.root === NO_NODE ? undefined : new Guide(backbone, forest);
  }

  /** Repeats a pass with a restrictor, until one has cut nothing that was needed. */
  private restricted(pass: Pass): Forest | Overflow {
    const restrictor = new Restrictor(this.grammar);
    for (let passes = 0; passes < MOST_PASSES; passes++) {
      const result = attempt(() => pass(restrictor));
      if (!restrictor.isSpoiled) return result;
      restrictor.refine();
    }
    return attempt(() => pass());
  }

  /**
   * Whole structures are tried first, or with `cutFirst` only to tell a true loop from a structure that grows for
   * ever in a part that the restrictor hides.
   */
  private search(sentence: Sentence, lattice: Lattice, pass: Pass, cutFirst: boolean): Forest {
    let whole = cutFirst ? undefined : attempt(() => pass());
    if (whole instanceof Forest) return whole;
    const cut = this.restricted(pass);
    if (cut instanceof Forest && (!cut.cyclic || hasCycle(lattice))) return cut;
    whole ??= attempt(() => pass());
    if (whole instanceof Forest) return whole;
    if (whole.limit !== 'nested' && cut instanceof Forest) return cut;
    throw this.stopped(whole.limit === 'nested' || cut instanceof Forest ? whole : cut, sentence);
  }

  private stopped({ limit, rule, start, end }: Overflow, { tokens, lattice }: Sentence): Stopped {
    const written = this.source.rules[rule.index];
    const name = `${ruleName(this.source, written)}${written.line === undefined ? '' : ` (line ${written.line})`}`;
    const over = lattice
      ? `from state ${start} to ${end}`
      : start === end
        ? 'over no words'
        : `over '${tokens.slice(start, end).join(' ')}'`;
    const most = (count: number): string => count.toLocaleString('en');
    const causes = {
      nested: `it keeps building larger structures ${over}, past the limit of ${MOST_NESTED} on one span`,
      variants: `it builds ever more different structures ${over}, past the limit of ${most(MOST_VARIANTS)}`,
      edges: `the chart passed the limit of ${most(MOST_EDGES)} edges while it was applying ${over}`,
    };
    return new Stopped(`stopped at the rule ${name}: ${causes[limit]}`);
  }

  forest(sentence: Sentence, strategy: Strategy = 'interleaved'): Forest {
    refuseLongSentence(sentence.tokens);
    const lattice = this.latticeOf(sentence);
    const backboneFirst = strategy === 'backbone-first';
    const guide = backboneFirst ? this.guideFor(lattice) : undefined;
    const isUnknown = (token: string): boolean => this.spelling(token) === undefined;
    if (backboneFirst ? !guide : !sentence.lattice && sentence.tokens.some(isUnknown)) return new Forest();
    const pass: Pass = (restrictor) =>
      new FeatureChart(this.grammar, lattice, { label: this.label, guide, restrictor }).forest;
    return this.search(sentence, lattice, pass, backboneFirst);
  }

  private isWeighted({ lattice }: Sentence): boolean {
    return this.grammar.weighted || (lattice !== undefined && isWeightedLattice(lattice));
  }

  private parseOf(forest: Forest, derivation: Derivation, weighted: boolean): Parse {
    const { tree, ...rest } = resolveParse(
      this.grammar,
      this.source.conventions,
      this.label,
      forest,
      derivation,
    );
    return { tree, ...(weighted && { logProb: derivation.logProb }), ...rest };
  }

  parse(sentence: Sentence, options: ParseOptions): Analysis {
    const { tokens } = sentence;
    try {
      const forest = this.forest(sentence, options.strategy);
      if (forest.root === NO_NODE) return { tokens, ...withoutParse(options), ...this.diagnose(sentence) };
      const weighted = this.isWeighted(sentence);
      return analyzeForest(forest, sentence, options, weighted, (derivation) =>
        this.parseOf(forest, derivation, weighted),
      );
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      return { tokens, status: 'limit', reason: error.message, parses: [] };
    }
  }

  /** Where the backbone has a parse, the unifications along it say why there is none. */
  private diagnose(sentence: Sentence): Pick<Analysis, 'reason' | 'diagnosis'> {
    const lattice = this.latticeOf(sentence);
    const guide = this.guideFor(lattice);
    if (!guide) {
      const { reason, diagnosis } = this.backbone.parser.parse(sentence, { best: 1, bestOnly: true });
      return { reason, diagnosis };
    }
    let observer!: Witness;
    const pass: Pass = (restrictor) => {
      observer = new Witness(this.backbone.backbone, guide, this.source.conventions.category);
      return new FeatureChart(this.grammar, lattice, { label: this.label, guide, restrictor, observer })
        .forest;
    };
    if (attempt(pass) instanceof Overflow) this.restricted(pass);
    const tokens = sentence.lattice ? null : sentence.tokens;
    const clashes = observer.furthest().map((failure) => blame(this.source, this.grammar, failure, tokens));
    const reason =
      clashes.at(0)?.message ?? 'the categories fit, but no rules with a probability above 0 join them';
    return { reason, diagnosis: { unknown: [], fragments: [], clashes } };
  }

  *parses(sentence: Sentence, strategy?: Strategy): Generator<Parse> {
    const forest = this.forest(sentence, strategy);
    const weighted = this.isWeighted(sentence);
    for (const derivation of allDerivations(forest, weighted))
      yield this.parseOf(forest, derivation, weighted);
  }

  openForest(sentence: Sentence): OpenForest {
    const [forest, weighted] = [this.forest(sentence), this.isWeighted(sentence)];
    const names = (this.ruleNames ??= distinctRuleNames(this.source));
    return {
      forest,
      weighted,
      ruleName: (rule) => names[rule],
      toParse: (derivation) => this.parseOf(forest, derivation, weighted),
    };
  }

  /** A tree shows categories only. Of the rules that share them, the likeliest is taken. */
  explain(tree: Tree): RuleUse[] {
    this.explainer ??= ruleExplainer(
      this.source.rules
        .map((rule) => productionOf(this.source, rule))
        .sort((a, b) => (a.probability ?? 1) - (b.probability ?? 1)),
    );
    return this.explainer(tree);
  }
}
