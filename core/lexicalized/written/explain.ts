import { type Cfg, type GrammarSymbol, ruleOf } from '../../grammar/cfg.ts';
import type { RuleUse } from '../../grammar/parser.ts';
import { foldTree, isTag, type Tree } from '../../tree/tree.ts';
import { partsOf, plainLabel, START, writtenRules } from './categories.ts';

interface Reading {
  readonly logProb: number;
  readonly uses: readonly RuleUse[];
}

/** By category; a word has itself alone. A node that no rule fits has only `UNFIT`, which stands for any category. */
type Readings = ReadonlyMap<string, Reading>;
const UNFIT = '';

const keyOf = (symbol: GrammarSymbol): string =>
  typeof symbol === 'string' ? symbol : `\u0001${symbol.word}`;
const bestOf = (readings: Readings): Reading =>
  [...readings.values()].reduce((best, other) => (other.logProb > best.logProb ? other : best));

/** The rules of a tree with plain labels, under its likeliest choice of heads. */
export function explainHeaded(cfg: Cfg, tree: Tree, tagged: boolean): RuleUse[] {
  const byLabel = Map.groupBy(writtenRules(cfg), ({ lhs }) => partsOf(lhs)?.label ?? lhs);
  let position = 0;

  function read(node: Tree, children: readonly Readings[], start: number): Readings {
    const span = { start, end: position };
    const free = tagged && isTag(node);
    const symbols = node.children.map((child) => (typeof child === 'string' ? { word: child } : child.label));
    const found = new Map<string, Reading>();
    for (const rule of byLabel.get(node.label) ?? []) {
      if (rule.rhs.length !== children.length || rule.probability === 0) continue;
      const below = rule.rhs.flatMap((symbol, at) => {
        const mayStandIn = typeof symbol === 'string' && plainLabel(symbol) === symbols[at];
        return children[at].get(keyOf(symbol)) ?? (mayStandIn ? children[at].get(UNFIT) : undefined) ?? [];
      });
      if (below.length < children.length) continue;
      const { lhs, rhs, lexical } = ruleOf(rule);
      const own = free ? 0 : Math.log(rule.probability ?? 1);
      const logProb = below.reduce((sum, reading) => sum + reading.logProb, own);
      if (logProb <= (found.get(lhs)?.logProb ?? -Infinity)) continue;
      const use = free ? [] : [{ lhs, rhs, lexical, ...span, logProb: own }];
      found.set(lhs, { logProb, uses: [...below.flatMap(({ uses }) => uses), ...use] });
    }
    if (found.size > 0) return found;
    const { lhs, rhs, lexical } = ruleOf({ lhs: node.label, rhs: symbols, probability: null });
    const use = free ? [] : [{ lhs, rhs, lexical, ...span, logProb: null }];
    return found.set(UNFIT, { logProb: 0, uses: [...children.flatMap((each) => bestOf(each).uses), ...use] });
  }

  const { readings } = foldTree<{ start: number; readings: Readings }>(
    cfg.start === START ? { label: START, children: [tree] } : tree,
    (word) => ({
      start: position++,
      readings: new Map([[keyOf({ word: word.normalize() }), { logProb: 0, uses: [] }]]),
    }),
    (node, children) => {
      const start = children.at(0)?.start ?? position;
      return {
        start,
        readings: read(
          node,
          children.map((child) => child.readings),
          start,
        ),
      };
    },
  );
  return [...(readings.get(cfg.start) ?? bestOf(readings)).uses];
}
