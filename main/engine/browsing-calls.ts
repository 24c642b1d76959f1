import { InputError } from '../../core/errors.ts';
import type { Parser } from '../../core/grammar/parser.ts';
import { ChartBrowser, type ChartListing, type EdgeDetail } from '../../core/typed/browse/chart-browser.ts';
import { type Neighbourhood, neighbourhoodOf } from '../../core/typed/browse/neighbourhood.ts';
import { type Daughters, type Trial, tryAll, tryRule } from '../../core/typed/browse/trials.ts';
import { TypeBrowser, type TypeDetail, type TypeSummary } from '../../core/typed/browse/type-browser.ts';
import {
  type Description,
  readDescription,
  type TypedUnification,
  unifyDescriptions,
} from '../../core/typed/browse/unify.ts';
import { present } from '../../core/typed/present.ts';
import type { TypeSystem } from '../../core/typed/type-system.ts';
import { TypedParser } from '../../core/typed/typed-parser.ts';
import type { Calculation, ReadOperand } from '../api/browsing.ts';
import type { CallsOf, Input } from './worker-calls.ts';

/** A worker's calls that look into its typed grammar. */
export interface BrowsingCalls {
  unifyTyped: { input: readonly Description[]; output: TypedUnification };
  calculate: { input: { a: string; b: string }; output: Calculation };
  types: { input: null; output: TypeSummary[] };
  typeDetail: { input: string; output: TypeDetail };
  typeGraph: { input: { type: string; page: number }; output: Neighbourhood };
  chartEdges: { input: Input; output: ChartListing };
  chartEdge: { input: { sentence: Input; edge: number }; output: EdgeDetail };
  tryRule: { input: { sentence: Input; rule: string; edges: Daughters }; output: Trial };
  tryAllRules: { input: { sentence: Input; edges: Daughters }; output: Trial[] };
}

function operandOf(types: TypeSystem, description: Description): ReadOperand | undefined {
  if (description.text.trim() === '') return undefined;
  try {
    return { structure: present(types, readDescription(types, description)) };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.problem };
    throw error;
  }
}

function calculate(types: TypeSystem, a: string, b: string): Calculation {
  const descriptions = [
    { name: 'A', text: a },
    { name: 'B', text: b },
  ];
  const [left, right] = descriptions.map((each) => operandOf(types, each));
  return {
    left,
    right,
    unified: left?.structure && right?.structure && unifyDescriptions(types, descriptions),
  };
}

export function browsingCalls(parser: () => Parser): CallsOf<BrowsingCalls> {
  /** A parser's last chart is kept, since one question on it follows another. */
  const kept = new WeakMap<Parser, { types?: TypeBrowser; chart?: ChartBrowser }>();

  function typed(): TypedParser {
    const current = parser();
    if (!(current instanceof TypedParser))
      throw new InputError(
        'this needs a typed grammar: a TDL file, or the folder or config.tdl of a grammar',
      );
    if (!kept.has(current)) kept.set(current, {});
    return current;
  }

  function types(): TypeBrowser {
    return (kept.get(typed())!.types ??= new TypeBrowser(typed().grammar));
  }

  function chartOf(input: Input): ChartBrowser {
    const sentence = typeof input === 'string' ? { tokens: typed().tokenize(input) } : input;
    if (sentence.tokens.length === 0) throw new InputError('the sentence has no words');
    const known = kept.get(typed())!;
    if (known.chart?.chart.tokens.join('\n') !== sentence.tokens.join('\n'))
      known.chart = new ChartBrowser(typed(), sentence);
    return known.chart;
  }

  return {
    unifyTyped: (descriptions) => unifyDescriptions(typed().grammar.types, descriptions),
    calculate: ({ a, b }) => calculate(typed().grammar.types, a, b),
    types: () => types().all(),
    typeDetail: (type) => types().detail(types().find(type)),
    typeGraph: ({ type, page }) => neighbourhoodOf(types(), types().find(type), page),
    chartEdges: (sentence) => chartOf(sentence).listing,
    chartEdge({ sentence, edge }) {
      const chart = chartOf(sentence);
      return chart.describe(chart.whole(edge));
    },
    tryRule: ({ sentence, rule, edges }) => tryRule(chartOf(sentence), rule, edges),
    tryAllRules: ({ sentence, edges }) => tryAll(chartOf(sentence), edges),
  };
}
