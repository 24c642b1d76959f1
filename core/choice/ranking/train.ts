import { InputError } from '../../errors.ts';
import { bestDerivation } from '../../forest/all-derivations.ts';
import { countNodes } from '../../forest/count.ts';
import { treeOf } from '../../forest/derivation.ts';
import { type Forest, NO_EDGE } from '../../forest/forest.ts';
import { NO_NODE } from '../../forest/hypergraph.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import type { Parser, Sentence } from '../../grammar/parser.ts';
import { numberIn } from '../../numbering.ts';
import { fromBrackets } from '../../tree/brackets.ts';
import { conditionsOf, type Decision, type Discriminant, keyOf } from '../discriminant.ts';
import { discriminantsOf } from '../from-gold.ts';
import { restrict } from '../restrict.ts';
import { withFeatures } from './features.ts';
import { forestToChoose, type NamedForest } from './forests.ts';
import { minimize } from './minimize.ts';
import { creditOf, type Example, lossOn, Scored } from './model.ts';
import type { Ranking } from './ranked-parser.ts';
import { spellingsOf } from './verdicts.ts';

const FOLDS = 5;
/** Weights are kept to this many decimals, and those that round to 0 are dropped. */
const DECIMALS = 4;

export interface ChosenTree {
  readonly sentence: Sentence;
  readonly tree: string;
  /** These tell apart parses that have the same tree. */
  readonly derivation?: string | null;
  readonly decisions?: readonly Decision[];
}

export interface RankingReport {
  readonly trees: number;
  /** Those that it learnt from: the grammar gives their sentence that tree, and another parse too. */
  readonly ambiguous: number;
  /** Those that are not among the grammar's parses. */
  readonly unfit: number;
  readonly features: number;
  /** Percent of the ambiguous sentences whose chosen tree comes first when each is held out. Null for only one. */
  readonly heldOut: number | null;
  /** The same for a parse drawn at random, and for the grammar's own best parse with ties drawn at random. */
  readonly chance: number;
  readonly unranked: number;
}

function discriminantsIn(forest: Forest, kind: Discriminant['kind'], open: NamedForest): Discriminant[] {
  return forest.components.order.flatMap((node) => {
    const names = kind === 'constituent' ? [forest.label(node)] : [];
    for (let edge = forest.firstEdge[node]; edge !== NO_EDGE; edge = forest.nextEdge[edge])
      if (kind === 'rule' && forest.rules[edge] >= 0)
        names.push(open.featureName(forest.rules[edge]) ?? null);
    const span = forest.span(node);
    return names.flatMap((name) => (name && span.start < span.end ? { kind, name, ...span } : []));
  });
}

/** The parses that have all of the tree and nothing besides. Undefined if there is none. */
function forestOfChosen(open: NamedForest, chosen: ChosenTree, isTyped: boolean): Forest | undefined {
  const { sentence, tree, derivation, decisions = [] } = chosen;
  const under = (forest: Forest, these: readonly Decision[]): Forest =>
    restrict(forest, conditionsOf(these, sentence.tokens.length), (rule) =>
      rule < 0 ? undefined : open.ruleName?.(rule),
    ).forest;
  const kind = isTyped && derivation ? 'rule' : 'constituent';
  const spellings =
    kind === 'rule'
      ? [fromBrackets(derivation!)]
      : spellingsOf(fromBrackets(tree), treeOf(open.forest, bestDerivation(open.forest)));
  for (const spelling of spellings) {
    const wanted = discriminantsOf(spelling, kind);
    const keys = new Set(wanted.map(keyOf));
    const having = under(open.forest, [
      ...wanted.map((each) => ({ ...each, accept: true })),
      ...decisions.filter((each) => each.kind === 'rule' && open.ruleName),
    ]);
    const others = discriminantsIn(having, kind, open).filter((each) => !keys.has(keyOf(each)));
    const exact = under(
      having,
      others.map((each) => ({ ...each, accept: false })),
    );
    if (exact.root !== NO_NODE) return exact;
  }
  return undefined;
}

export interface Examples {
  readonly examples: Example[];
  readonly features: string[];
  /** For each example, the chosen parses' share of all. */
  readonly chances: number[];
  readonly unfit: number;
}

/** `parser` is the grammar's own, without a ranking. */
export function examplesOf(
  grammar: Grammar,
  parser: Parser,
  trees: readonly ChosenTree[],
  progress?: (done: number) => void,
): Examples {
  const numbers = new Map<string, number>();
  const numberOf = (name: string): number => numberIn(numbers, name);
  const countOf = (forest: Forest): bigint => countNodes(forest).counts[forest.root];
  const [examples, chances]: [Example[], number[]] = [[], []];
  function add(tree: ChosenTree): boolean {
    const open = forestToChoose(grammar, parser, tree.sentence);
    const chosen = open.forest.root !== NO_NODE && forestOfChosen(open, tree, grammar.kind === 'tdl');
    if (!chosen) return false;
    const [part, whole] = [countOf(chosen), countOf(open.forest)];
    if (part === whole) return true;
    const naming = { tokens: tree.sentence.tokens, ruleName: open.featureName, numberOf };
    const scored = (forest: Forest): Scored => new Scored(withFeatures(forest, naming));
    examples.push({ all: scored(open.forest), chosen: scored(chosen) });
    chances.push(Number((part << 60n) / whole) / 2 ** 60);
    return true;
  }
  let unfit = 0;
  trees.forEach((tree, done) => {
    progress?.(done);
    try {
      if (!add(tree)) unfit++;
    } catch (error) {
      // A sentence that stops the parser at a limit has no parses.
      if (!(error instanceof InputError)) throw error;
      unfit++;
    }
  });
  return { examples, features: [...numbers.keys()], chances, unfit };
}

function percentOf(credits: readonly number[]): number {
  return (100 * credits.reduce((sum, credit) => sum + credit, 0)) / credits.length;
}

/** Progress goes from 0 to 100. The same trees always give the same weights. */
export function trainRanking(
  grammar: Grammar,
  parser: Parser,
  trees: readonly ChosenTree[],
  progress: (done: number) => void = () => {},
): { ranking: Ranking; report: RankingReport } {
  const { examples, features, chances, unfit } = examplesOf(grammar, parser, trees, (done) =>
    progress(Math.floor((40 * done) / trees.length)),
  );
  if (examples.length === 0) {
    throw new InputError(
      `there is nothing to learn: ${unfit} of the ${trees.length} trees are not among the grammar's parses, ` +
        `and ${trees.length - unfit} have no rival`,
    );
  }
  const fit = (these: readonly Example[]): Float64Array => minimize(lossOn(these), features.length);
  const credits: number[] = [];
  for (let fold = 0; examples.length > 1 && fold < Math.min(FOLDS, examples.length); fold++) {
    const weights = fit(examples.filter((_, at) => at % FOLDS !== fold));
    for (let at = fold; at < examples.length; at += FOLDS) credits.push(creditOf(examples[at], weights));
    progress(50 + 10 * fold);
  }
  const ranking = Array.from(
    fit(examples),
    (weight, at) => [features[at], Number(weight.toFixed(DECIMALS))] as const,
  )
    .filter(([, weight]) => weight !== 0)
    .sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
  const zero = new Float64Array(features.length);
  const report = {
    trees: trees.length,
    ambiguous: examples.length,
    unfit,
    features: ranking.length,
    heldOut: credits.length > 0 ? percentOf(credits) : null,
    chance: percentOf(chances),
    unranked: percentOf(examples.map((example) => creditOf(example, zero))),
  };
  return { ranking, report };
}
