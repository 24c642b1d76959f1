import type { Analysis, Parse, ParseOptions, Sentence } from '../grammar/parser.ts';
import { toBrackets } from '../tree/brackets.ts';
import { bestDerivation } from './all-derivations.ts';
import { type Derivation, nodesOf, treeOf } from './derivation.ts';
import type { Forest } from './forest.ts';
import type { Hypergraph } from './hypergraph.ts';
import { bestDerivations } from './k-best.ts';
import { countMeasures, measure, posteriorThreshold } from './measures.ts';

export function parseOf(graph: Hypergraph, derivation: Derivation, weighted = true): Parse {
  const tree = toBrackets(treeOf(graph, derivation));
  return weighted ? { tree, logProb: derivation.logProb } : { tree };
}

/** The fields of an analysis that has no parse. */
export function withoutParse({
  bestOnly,
}: ParseOptions): Pick<Analysis, 'status' | 'count' | 'cyclic' | 'parses'> {
  return { status: 'no-parse', ...(!bestOnly && { count: '0', cyclic: false }), parses: [] };
}

/** What a forest with a root says about its input. */
export function analyzeForest(
  forest: Forest,
  sentence: Sentence,
  options: ParseOptions,
  weighted: boolean,
  toParse = (derivation: Derivation): Parse => parseOf(forest, derivation, weighted),
): Analysis {
  const derivations =
    options.best === 1 ? [bestDerivation(forest)] : [...bestDerivations(forest, options.best)];
  const tokens = sentence.lattice
    ? [...nodesOf(derivations[0])].flatMap((node) => forest.word(node) ?? [])
    : sentence.tokens;
  const threshold = posteriorThreshold(forest, options.posteriors ? derivations : []);
  return {
    tokens,
    status: 'parsed',
    ...(weighted ? measure(forest, options, threshold) : countMeasures(forest, options)),
    parses: derivations.map(toParse),
  };
}
