import type { RuleUse } from '../grammar/parser.ts';
import { PRUNED_SCORE } from './decoder.ts';
import { type Chart, NONE, SAME, START, WORD } from './graph.ts';
import type { Decoded } from './model.ts';
import { ruleName, type Skeleton, type Step } from './skeleton.ts';

function edgeScores({ symbolOf, firstEdge, edges, starts, ends, scores }: Chart): Map<string, number> {
  const found = new Map<string, number>();
  symbolOf.forEach((symbol, node) => {
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      const split = edges[3 * edge + 2] === NONE ? NONE : starts[edges[3 * edge + 2]];
      found.set([symbol, edges[3 * edge], starts[node], split, ends[node]].join(' '), scores[edge]);
    }
  });
  return found;
}

/**
 * A tree's unsplit rules, each with the score that the decoder gave it at its place; the root's has the rest of the
 * tree's log probability. A rule that was pruned there gets the highest score that it can have had.
 */
export function explainSteps(skeleton: Skeleton, steps: readonly Step[], decoded: Decoded | null): RuleUse[] {
  const symbols = new Map(skeleton.symbols.map(({ name }, symbol) => [name, symbol]));
  const rules = new Map(skeleton.rules.map((rule, index) => [ruleName(rule), index]));
  const scores = decoded ? edgeScores(decoded.chart) : new Map<string, number>();
  const symbolOf = ({ name }: Step['category']): number => symbols.get(name) ?? NaN;

  return steps.flatMap((step, index): RuleUse[] => {
    const { category, between, children, word, start, end } = step;
    const parent = symbolOf(category);
    const scoreOf = (rule: number, split = NONE): number =>
      scores.get([parent, rule, start, split, end].join(' ')) ?? PRUNED_SCORE;
    const above = steps.at(index + 1);
    const underUnary = above?.children.length === 1 && symbolOf(above.category) !== START;
    const same = children.length === 1 || underUnary ? 0 : scoreOf(SAME);
    if (word !== undefined) {
      const logProb = symbols.has(category.name) ? scoreOf(WORD) + same : null;
      return [{ lhs: category.name, rhs: [word], lexical: true, start, end, logProb }];
    }
    const [left, right = NONE] = children.map((child) => symbolOf(child.category));
    const rule = rules.get(ruleName({ parent, left, right, between: between.map(symbolOf) }));
    const rest = parent === START ? (decoded?.shift ?? 0) : same;
    const logProb = rule === undefined ? null : scoreOf(rule, children.at(1)?.start) + rest;
    const chain = [...(parent === START && between.length > 0 ? [] : [category]), ...between];
    return chain.map((lhs, depth) => ({
      lhs: lhs.name,
      rhs: depth + 1 < chain.length ? [chain[depth + 1].name] : children.map((child) => child.category.name),
      lexical: false,
      start,
      end,
      logProb: depth === 0 ? logProb : 0,
    }));
  });
}
