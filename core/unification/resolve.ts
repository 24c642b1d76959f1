import { ATOM, type Node } from '../features/node.ts';
import { compact, follow } from '../features/structure.ts';
import { structureText } from '../features/structure-text.ts';
import { termText } from '../features/terms.ts';
import { Unifier } from '../features/unifier.ts';
import type { Derivation } from '../forest/derivation.ts';
import type { Forest } from '../forest/forest.ts';
import type { Parse } from '../grammar/parser.ts';
import { toBrackets } from '../tree/brackets.ts';
import type { Child } from '../tree/tree.ts';
import type { ChartOptions } from './chart.ts';
import type { CompiledGrammar } from './compile.ts';
import { present } from './present.ts';
import type { Conventions } from './unification-grammar.ts';

/** In a specialized grammar, the feature that labels a constituent whose original rule leaves its category open. */
export const SETTLED_CATEGORY = '*settled*';

/** The words and constituents right below a derivation's top. */
function daughtersOf(forest: Forest, { left, right }: Derivation): Derivation[] {
  const daughters: Derivation[] = [];
  const pending = [right, left];
  while (pending.length > 0) {
    const next = pending.pop();
    if (next && forest.kinds[next.node] === 'part') pending.push(next.right, next.left);
    else if (next) daughters.push(next);
  }
  return daughters;
}

/**
 * A derivation as a tree with the whole structure on every node. The chart has dropped and cut structures, so all
 * the derivation's rules are unified again, in one generation: what the root learns then shows on the leaves too.
 */
export function resolveParse(
  grammar: CompiledGrammar,
  conventions: Conventions,
  labelOf: ChartOptions['label'],
  forest: Forest,
  derivation: Derivation,
): Parse {
  const unifier = new Unifier(grammar.vocabulary);
  const preorder: { parent: number; word: string | undefined; structure: Node | undefined }[] = [];
  const pending: [Derivation, Node | undefined, number][] = [
    [derivation.left!, unifier.snapshot(grammar.start), -1],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [below, structure, parent] = next;
    const index = preorder.push({ parent, word: forest.word(below.node), structure }) - 1;
    if (!structure) continue;
    const rule = grammar.rules[below.rule!];
    const instance = unifier.snapshot(rule.root);
    if (!unifier.unify(structure, instance.child(rule.mother.label)!)) {
      throw new Error(`the chart has a parse that does not unify: ${JSON.stringify(unifier.clash())}`);
    }
    const daughters = daughtersOf(forest, below);
    for (let at = daughters.length - 1; at >= 0; at--)
      pending.push([daughters[at], instance.child(rule.slots[at].label), index]);
  }

  const settledLabel = grammar.vocabulary.label(SETTLED_CATEGORY);
  const top: Child[] = [];
  const lists: Child[][] = [];
  const shown: Node[] = [];
  preorder.forEach(({ parent, word, structure }, index) => {
    const sisters = parent < 0 ? top : lists[parent];
    if (!structure) return void sisters.push(word!);
    const resolved = unifier.copy(structure, false);
    const settled = resolved.child(settledLabel);
    const category = settled?.kind === ATOM ? (settled.payload as string) : grammar.categoryOf(resolved);
    const label = labelOf(category) ?? (parent < 0 ? '' : null);
    lists[index] = label === null ? sisters : [];
    if (label === null) return;
    sisters.push({ label, children: lists[index] });
    shown.push(resolved);
  });

  const { nodes, roots } = present(shown, grammar.vocabulary, conventions);
  const root = compact({ nodes, root: roots[0] });
  const sem = follow(root, ['SEM']);
  return {
    tree: toBrackets(top[0] as Exclude<Child, string>),
    features: structureText(root),
    ...(sem !== undefined && { sem: termText({ nodes: root.nodes, root: sem }) }),
    structures: { nodes, roots },
  };
}
