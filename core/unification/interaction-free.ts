import { InputError } from '../errors.ts';
import { EmptyForest } from '../forest/forest.ts';
import { NO_NODE } from '../forest/hypergraph.ts';
import { NodeNames } from '../forest/specialize.ts';
import { binaryWays, fullWays } from '../forest/ways.ts';
import type { GrammarSymbol } from '../grammar/cfg.ts';
import type { Sentence } from '../grammar/parser.ts';
import type { UnificationParser } from './unification-parser.ts';

const MOST_RULES = 200_000;

/**
 * A unification grammar specialized to one input, in which any rule for a category unifies with any use of it
 * (Dymetman 1997). A category of the backbone over a span is split, as `NP<0-2>`, `NP<0-2-2>`, …, only as far as
 * its readings differ in what interacts with the rest. Every way down from a start category is a parse.
 */
export interface InteractionFreeGrammar {
  readonly starts: readonly string[];
  /** Each is the original grammar's rule of that index, with these categories. */
  readonly rules: readonly {
    readonly lhs: string;
    readonly rhs: readonly GrammarSymbol[];
    readonly rule: number;
  }[];
}

export function interactionFree(parser: UnificationParser, sentence: Sentence): InteractionFreeGrammar {
  const forest = parser.forest(sentence, 'backbone-first');
  if (forest.root === NO_NODE) throw new EmptyForest();
  const names = new NodeNames(forest);
  const starts = binaryWays(forest, forest.root).map(({ children }) => names.of(children[0]));
  const rules: InteractionFreeGrammar['rules'][number][] = [];
  for (const [node, lhs] of names.given) {
    const ways = fullWays(forest, node, MOST_RULES - rules.length, (child) => forest.kinds[child] === 'part');
    if (!ways)
      throw new InputError(`the grammar would have more than ${MOST_RULES.toLocaleString('en')} rules`);
    for (const { children, rule } of ways)
      rules.push({ lhs, rhs: children.map((child) => names.symbol(child)), rule });
  }
  return { starts, rules };
}
