import { InputError, Stopped } from '../errors.ts';
import { withoutParse } from '../forest/analysis.ts';
import type { Forest } from '../forest/forest.ts';
import type { Analysis, Parse, ParseOptions, Parser, RuleUse, Sentence } from '../grammar/parser.ts';
import { fitTokens } from '../text/fit-tokens.ts';
import { foldTree, type Span, type Tree } from '../tree/tree.ts';
import { Applier } from './applier.ts';
import { Blame } from './blame.ts';
import { TypedChart } from './chart.ts';
import { diagnose } from './diagnose.ts';
import type { Edge } from './edge.ts';
import { Filters } from './filters.ts';
import type { TypedGrammar } from './grammar.ts';
import { folded } from './morphology.ts';
import { NearMisses } from './near-miss.ts';
import { forestOf, parseOf } from './readings.ts';
import type { Instance } from './rules.ts';
import { Exhausted, type Reading, Unpacker } from './unpacker.ts';
import { Words } from './words.ts';

/** Rule applications on whole structures: for a count or a forest, and for every digit of a count. */
const BUDGET = 40_000;
export const EXACT_BUDGET = 500_000;

/** One sentence's chart, and its readings as far as they have been asked for. */
export interface Search {
  readonly chart: TypedChart;
  readonly unpacker: Unpacker;
  /** Throws `Exhausted` when the budget is spent. */
  readonly readings: Generator<Reading>;
  /** The first derivation that fitted a root only while it was restricted. */
  rootless?: Reading;
}

/** Parses with a typed grammar: a packed chart of restricted structures, then lazy unpacking. */
export class TypedParser implements Parser {
  readonly grammar: TypedGrammar;
  /** Of whole structures. */
  readonly applier: Applier;
  private readonly filters: Filters;
  private readonly words: Words;
  private misses?: NearMisses;

  constructor(grammar: TypedGrammar) {
    this.grammar = grammar;
    this.applier = new Applier(grammar);
    this.filters = new Filters(grammar);
    this.words = new Words(grammar, this.filters);
  }

  tokenize(text: string): string[] {
    const { preprocessor, morphology, lexicon } = this.grammar;
    const knows = (token: string): boolean =>
      morphology
        .spellings(folded(token))
        .keys()
        .some((form) => lexicon.has(form));
    return preprocessor ? preprocessor.tokenize(text) : fitTokens(text, knows);
  }

  /** Throws `Stopped` at a limit of the chart. */
  search({ tokens, tags, lattice }: Sentence, budget = BUDGET): Search {
    if (tags)
      throw new InputError('a typed grammar takes its features from the words, so it cannot parse tags');
    if (lattice) throw new InputError('a typed grammar parses sentences, not lattices');
    const { grammar, applier, filters } = this;
    const chart = new TypedChart(grammar, filters, this.words, tokens);
    const unpacker = new Unpacker(grammar, applier, budget);
    const tops = chart
      .edgesOver(0, tokens.length)
      .filter((edge) => this.isRoot((root) => filters.isRoot(edge, root)));
    const search: Search = {
      chart,
      unpacker,
      readings: this.readings(tops, unpacker, (reading) => (search.rootless ??= reading)),
    };
    return search;
  }

  private isRoot(fits: (root: Instance) => boolean): boolean {
    return this.grammar.roots.length === 0 || this.grammar.roots.some(fits);
  }

  /** Not a closure: each generator function has a prototype of its own, which would keep the whole chart from young collections. */
  private *readings(
    tops: readonly Edge[],
    unpacker: Unpacker,
    rootless: (reading: Reading) => void,
  ): Generator<Reading> {
    for (const edge of tops) {
      for (const reading of unpacker.fresh(edge)) {
        if (this.isRoot((root) => this.applier.fits(root.structure, reading.structure))) yield reading;
        else rootless(reading);
      }
    }
  }

  parse(sentence: Sentence, options: ParseOptions): Analysis {
    const { tokens } = sentence;
    const parses: Parse[] = [];
    let count = 0;
    const parsed = (): Analysis => ({
      tokens,
      status: 'parsed',
      ...(!options.bestOnly && { count: String(count), cyclic: false }),
      parses,
    });
    try {
      const search = this.search(sentence, options.exactCount ? EXACT_BUDGET : BUDGET);
      for (const reading of search.readings) {
        const withStructures = options.structures === true || count === options.structuresOf;
        if (count++ < options.best) parses.push(parseOf(this.grammar, reading, tokens, withStructures));
        if (options.bestOnly && count >= options.best) break;
      }
      return count > 0 ? parsed() : { tokens, ...withoutParse(options), ...this.diagnose(search, options) };
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      if (error instanceof Exhausted && count > 0)
        return { ...parsed(), ...(!options.bestOnly && { countIsLowerBound: true }) };
      return { tokens, status: 'limit', reason: error.message, parses: [] };
    }
  }

  private diagnose(
    { chart, unpacker: { failure }, rootless }: Search,
    { structures = false }: ParseOptions,
  ): Pick<Analysis, 'reason' | 'diagnosis'> {
    const { grammar } = this;
    const blame = new Blame(grammar, this.applier, chart.tokens, structures);
    const late = rootless
      ? blame.ofRoot(grammar.roots[0], rootless)
      : failure && blame.ofRule(failure.rule!, failure.daughters);
    return diagnose(grammar, chart, (this.misses ??= new NearMisses(grammar, this.filters)), blame, late);
  }

  *parses(sentence: Sentence): Generator<Parse> {
    for (const reading of this.search(sentence, EXACT_BUDGET).readings)
      yield parseOf(this.grammar, reading, sentence.tokens);
  }

  forest(sentence: Sentence): Forest {
    return forestOf(this.search(sentence).readings, sentence.tokens);
  }

  /** The grammar has no probabilities, so this lists the tree's own local trees. */
  explain(tree: Tree): RuleUse[] {
    const uses: RuleUse[] = [];
    let position = 0;
    foldTree<Span>(
      tree,
      () => ({ start: position, end: ++position }),
      ({ label, children }, spans) => {
        const span = { start: spans.at(0)?.start ?? position, end: position };
        const rhs = children.map((child) => (typeof child === 'string' ? child : child.label));
        uses.push({ lhs: label, rhs, lexical: typeof children[0] === 'string', ...span, logProb: 0 });
        return span;
      },
    );
    return uses;
  }
}
