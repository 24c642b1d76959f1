import type { NodeBelief } from '../../../core/pcfg/beliefs.ts';
import { isLabel, type Outline } from '../../tree/outline.ts';

/**
 * The head child of each label, as the model's rules number it: the head table may have changed since training.
 * Undefined where the rules do not cover the tree.
 */
export function believedHeads(outline: Outline, beliefs: readonly NodeBelief[]): number[] | undefined {
  if (outline.some(({ start, end }) => start === end)) return undefined;
  const rules = new Map(beliefs.map(({ node, rule }) => [node, rule]));
  const heads = outline.filter(isLabel).map(({ children }, node) => {
    if (children.length === 1) return 1;
    const head = Number(/ →([₀-₉]+) /.exec(rules.get(node) ?? '')?.[1].normalize('NFKC'));
    return head <= children.length ? head : 0;
  });
  return heads.includes(0) ? undefined : heads;
}
