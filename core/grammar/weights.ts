import { InputError } from '../errors.ts';
import { compose, knownForm } from '../text/accents.ts';
import { categoryOf } from '../tree/strip.ts';
import { EMPTY_TAG, foldTree, isTag, type Tree } from '../tree/tree.ts';
import type { Cfg, GrammarSymbol } from './cfg.ts';
import { normalize, reweigh } from './normalize.ts';
import { productionKey } from './production-key.ts';
import { isCategory } from './symbols.ts';

/**
 * Relative frequencies of the grammar's rules, wherever they occur in the trees, after `smoothing` is added to each
 * count. A tree is `used` if it holds any of them. A category that never occurs keeps the shares that it had.
 * Function tags, indices and empty elements are stripped, but a label that the grammar has, such as `Proper-Noun`,
 * stays whole.
 */
export function weightsFromTrees(
  cfg: Cfg,
  trees: Iterable<Tree>,
  { smoothing }: { smoothing: number },
): { cfg: Cfg; used: number; skipped: number } {
  if (!(smoothing >= 0 && smoothing < Infinity)) throw new InputError('smoothing must be a number from 0 up');
  const indices = new Map(cfg.productions.map((rule, index) => [productionKey(rule), index]));
  const categories = new Set(cfg.productions.flatMap(({ lhs, rhs }) => [lhs, ...rhs.filter(isCategory)]));
  const words = new Set(
    cfg.productions.flatMap(({ rhs }) => rhs.flatMap((one) => (isCategory(one) ? [] : one.word))),
  );
  const counts = new Float64Array(cfg.productions.length).fill(smoothing);
  let [found, used, skipped] = [0, 0, 0];

  const category = (label: string): string | undefined => knownForm(label, (form) => categories.has(form));

  function count(node: Tree, children: (GrammarSymbol | null)[]): GrammarSymbol | null {
    const rhs = children.filter((child) => child !== null);
    if (rhs.length === 0 && children.length > 0) return null;
    const lhs = category(node.label) ?? category(categoryOf(node.label)) ?? categoryOf(node.label);
    // A grammar may stop at the tags, and have them for words.
    if (isTag(node) && !categories.has(lhs) && words.has(lhs)) return { word: lhs };
    const index = indices.get(productionKey({ lhs, rhs }));
    if (index !== undefined) {
      counts[index]++;
      found++;
    }
    return lhs;
  }

  const spell = (word: string, parent: Tree): GrammarSymbol | null =>
    parent.label === EMPTY_TAG
      ? null
      : { word: knownForm(word, (form) => words.has(form)) ?? compose(word).toLowerCase() };
  for (const tree of trees) {
    const before = found;
    foldTree(tree, spell, count);
    if (found > before) used++;
    else skipped++;
  }
  if (used === 0)
    throw new InputError("none of the grammar's rules occurs in the trees, so they give no weights");
  return { cfg: reweigh(cfg, counts, normalize(cfg)), used, skipped };
}
