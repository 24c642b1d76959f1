import { compose } from '../text/accents.ts';
import { foldTree, isTag, type Span } from '../tree/tree.ts';
import { type Production, ruleOf } from './cfg.ts';
import type { Parser, RuleUse } from './parser.ts';
import { ruleKey } from './rule.ts';

/** Looks up the rules of trees among these productions. Of several with the same symbols, the last counts. */
export function ruleExplainer(productions: readonly Production[]): Parser['explain'] {
  const probabilities = new Map(
    productions.map((rule) => [compose(ruleKey(ruleOf(rule))), rule.probability]),
  );
  return (tree, tagged = false) => {
    const uses: RuleUse[] = [];
    let position = 0;
    foldTree<Span>(
      tree,
      () => ({ start: position, end: ++position }),
      (node, spans) => {
        const span = { start: spans[0]?.start ?? position, end: position };
        const symbols = node.children.map((child) =>
          typeof child === 'string' ? { word: child } : child.label,
        );
        const { lhs, rhs, lexical } = ruleOf({ lhs: node.label, rhs: symbols, probability: null });
        const probability = probabilities.get(compose(ruleKey({ lhs, rhs, lexical })));
        const logProb = probability === undefined || probability === 0 ? null : Math.log(probability ?? 1);
        if (!(tagged && isTag(node))) uses.push({ lhs, rhs, lexical, ...span, logProb });
        return span;
      },
    );
    return uses;
  };
}
