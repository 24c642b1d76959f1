import { sameText } from '../text/accents.ts';
import { foldTree, isTag, type Span, type Token, type Tree } from '../tree/tree.ts';

export interface Bracket extends Span {
  readonly label: string;
}

/** A tree as scoring sees it: every leaf, empty elements included, and its phrases in preorder. Tags are no phrases. */
export interface Bracketing {
  readonly leaves: readonly Token[];
  readonly brackets: readonly Bracket[];
}

export function bracketingOf(tree: Tree): Bracketing {
  const leaves: Token[] = [];
  const brackets: Bracket[] = [];
  foldTree<number>(
    tree,
    (word, parent) => leaves.push({ word, tag: parent.label }) - 1,
    (node, starts) => {
      const start = starts.at(0) ?? leaves.length;
      if (starts.length > 0 && !isTag(node)) brackets.push({ label: node.label, start, end: leaves.length });
      return start;
    },
  );
  // Reversing first puts a parent before its only child.
  return { leaves, brackets: brackets.reverse().sort(inPreorder) };
}

/** Counts positions over the kept leaves only, and drops the brackets that hold none of them. */
export function overKeptLeaves(brackets: readonly Bracket[], kept: readonly boolean[]): Bracket[] {
  const positions = [0];
  for (const keep of kept) positions.push(positions[positions.length - 1] + Number(keep));
  const found: Bracket[] = [];
  for (const { label, start, end } of brackets)
    if (positions[start] < positions[end])
      found.push({ label, start: positions[start], end: positions[end] });
  return found;
}

export function inPreorder(a: Span, b: Span): number {
  return a.start - b.start || b.end - a.end;
}

/**
 * Pairs each bracket of `a` with the first free one of `b` that has its span and a like label, and gives the rest.
 * Both lists are in preorder.
 */
export function unmatched(
  a: readonly Bracket[],
  b: readonly Bracket[],
  alike: (a: string, b: string) => boolean = sameText,
): { onlyA: Bracket[]; onlyB: Bracket[] } {
  const taken = b.map(() => false);
  let first = 0;
  const onlyA = a.filter((bracket) => {
    while (first < b.length && inPreorder(b[first], bracket) < 0) first++;
    for (let at = first; at < b.length && inPreorder(b[at], bracket) === 0; at++) {
      if (taken[at] || !alike(bracket.label, b[at].label)) continue;
      taken[at] = true;
      return false;
    }
    return true;
  });
  return { onlyA, onlyB: b.filter((_, at) => !taken[at]) };
}

/** Whether two spans overlap without either holding the other. */
export function cross(a: Span, b: Span): boolean {
  return a.start < b.start
    ? b.start < a.end && a.end < b.end
    : b.start < a.start && a.start < b.end && b.end < a.end;
}

/** How many test brackets cross a gold bracket. */
export function countCrossing(gold: readonly Span[], test: readonly Span[]): number {
  return test.filter((span) => gold.some((other) => cross(span, other))).length;
}
