/** The forests that a ranking scores, for each kind of grammar that can have one. */
import type { CfgParser } from '../../chart/cfg-parser.ts';
import type { Derivation } from '../../forest/derivation.ts';
import { NO_EDGE } from '../../forest/forest.ts';
import { NO_NODE } from '../../forest/hypergraph.ts';
import { ruleOf } from '../../grammar/cfg.ts';
import type { Grammar } from '../../grammar/grammar.ts';
import type { Parse, Parser, Sentence } from '../../grammar/parser.ts';
import { forestOf, parseOf } from '../../typed/readings.ts';
import { EXACT_BUDGET, TypedParser } from '../../typed/typed-parser.ts';
import { Exhausted, type Reading } from '../../typed/unpacker.ts';
import type { OpenForest } from '../forest-chooser.ts';
import type { RuleName } from '../restrict.ts';
import { typedForest } from '../typed-forest.ts';

export interface NamedForest extends OpenForest {
  /** Unlike `ruleName`, it names a context-free grammar's rules too. Where it gives none, the node's label serves. */
  readonly featureName: RuleName;
  readonly toParse?: (derivation: Derivation, withStructures?: boolean) => Parse;
}

/** With the labels that trees show. */
export function forestToChoose(grammar: Grammar, parser: Parser, sentence: Sentence): NamedForest {
  const open =
    parser instanceof TypedParser
      ? typedForest(parser, sentence)
      : (parser as Parser & Pick<CfgParser, 'openForest'>).openForest(sentence);
  if (grammar.kind !== 'cfg') return { ...open, featureName: (rule) => open.ruleName?.(rule) };
  const names: string[] = [];
  const nameOf = (rule: number): string => {
    const { lhs, rhs, lexical } = ruleOf(grammar.productions[rule]);
    return `${lhs} → ${lexical ? `'${rhs[0]}'` : rhs.join(' ') || 'ε'}`;
  };
  return { ...open, featureName: (rule) => (names[rule] ??= nameOf(rule)) };
}

/** The same features, but a typed grammar's readings are labelled only when they are listed. */
export function forestToList(
  grammar: Grammar,
  parser: Parser,
  sentence: Sentence,
  exact = false,
): NamedForest {
  if (!(parser instanceof TypedParser)) return forestToChoose(grammar, parser, sentence);
  const search = parser.search(sentence, exact ? EXACT_BUDGET : undefined);
  const readings: Reading[] = [];
  let caveats: OpenForest['caveats'];
  try {
    for (const reading of search.readings) readings.push(reading);
  } catch (error) {
    if (!(error instanceof Exhausted)) throw error;
    caveats = { countIsLowerBound: true };
  }
  const forest = forestOf(readings, sentence.tokens);
  const places = new Map<number, number>();
  const first = forest.root === NO_NODE ? NO_EDGE : forest.firstEdge[forest.root];
  for (let edge = first; edge !== NO_EDGE; edge = forest.nextEdge[edge])
    places.set(forest.lefts[edge], readings.length - 1 - places.size);
  return {
    forest,
    weighted: false,
    featureName: () => undefined,
    toParse: ({ left }, withStructures) =>
      parseOf(parser.grammar, readings[places.get(left!.node)!], sentence.tokens, withStructures),
    caveats,
  };
}
