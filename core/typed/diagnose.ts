import type { Analysis, Diagnosis, RuleClash } from '../grammar/parser.ts';
import { nearMisses } from '../text/near-misses.ts';
import { noBreakHint } from '../text/no-break.ts';
import type { Blame } from './blame.ts';
import type { TypedChart } from './chart.ts';
import type { TypedGrammar } from './grammar.ts';
import type { Miss, NearMisses } from './near-miss.ts';

/** Suggestions are sought for this many unknown words. */
const MOST_SUGGESTED = 5;

function* affixMisses(chart: TypedChart, position: number): Generator<Miss> {
  for (const [edge, rules] of chart.words[position].partial.toReversed())
    for (const rule of rules) yield { rule, daughters: [edge] };
}

/** Why a chart has no reading. `late` is a failure that showed only on whole structures. */
export function diagnose(
  grammar: TypedGrammar,
  chart: TypedChart,
  misses: NearMisses,
  blame: Blame,
  late: RuleClash | undefined,
): Pick<Analysis, 'reason' | 'diagnosis'> {
  const { tokens, words, uncovered } = chart;
  const missing = uncovered.filter((position) => words[position].partial.length === 0);
  if (missing.length > 0) {
    const unknown: Diagnosis['unknown'] = missing.map((position, at) => ({
      position,
      word: tokens[position],
      suggestions: at < MOST_SUGGESTED ? nearMisses(tokens[position], grammar.lexicon.words()) : [],
    }));
    const listed = unknown.map(
      ({ word, suggestions: [near] }) =>
        `'${word}'${near ? ` (did you mean '${near}'?)` : noBreakHint(word)}`,
    );
    return {
      reason: `no lexical entry fits ${listed.join(', ')}`,
      diagnosis: { unknown, fragments: [], clashes: [] },
    };
  }
  const miss = late
    ? undefined
    : misses.nearest(uncovered.length > 0 ? affixMisses(chart, uncovered[0]) : misses.candidates(chart));
  const clash =
    late ??
    (miss && ('root' in miss ? blame.ofRoot(miss.root, miss.edge) : blame.ofRule(miss.rule, miss.daughters)));
  const otherwise =
    uncovered.length > 0
      ? `no chain of lexical rules makes '${tokens[uncovered[0]]}'`
      : tokens.length === 0
        ? 'there are no words'
        : 'no rule joins the words into one phrase';
  return {
    reason: clash?.message ?? otherwise,
    diagnosis: { unknown: [], fragments: [], clashes: clash ? [clash] : [] },
  };
}
