import { foldTree, type Tree } from '../tree/tree.ts';
import { fromBrackets } from '../tree/brackets.ts';
import { type Chooser, type Decision, type Discriminant, keyOf } from './discriminant.ts';

/** Every phrase and tag that covers a word, once each, children first. With `rule`, its labels are names of rules. */
export function discriminantsOf(tree: Tree, kind: 'constituent' | 'rule' = 'constituent'): Discriminant[] {
  const found = new Map<string, Discriminant>();
  let end = 0;
  foldTree<number>(
    tree,
    () => end++,
    ({ label }, starts) => {
      const each = { kind, name: label, start: starts.at(0) ?? end, end };
      if (each.start < end && label !== '') found.set(keyOf(each), each);
      return each.start;
    },
  );
  return [...found.values()];
}

/**
 * Answers from a gold tree: it accepts what the best remaining parse lacks of it, widest first, and rejects what that
 * has besides, until they have the same constituents. If the forest does not hold the tree, no parse remains.
 */
export function decisionsFrom(gold: Tree, chooser: Chooser): Decision[] {
  const wanted = discriminantsOf(gold);
  const decisions: Decision[] = [];
  for (let { best } = chooser.remaining([]); best; { best } = chooser.remaining(decisions)) {
    const had = discriminantsOf(fromBrackets(best.tree));
    const beyond = (these: Discriminant[], those: Discriminant[]): Discriminant | undefined => {
      const known = new Set([...those, ...decisions].map(keyOf));
      return these.findLast((each) => !known.has(keyOf(each)));
    };
    const [missing, extra] = [beyond(wanted, had), beyond(had, wanted)];
    const next = missing ?? extra;
    if (!next) break;
    decisions.push({ ...next, accept: next === missing });
  }
  return decisions;
}
