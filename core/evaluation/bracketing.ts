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
  return { leaves, brackets: brackets.reverse().sort((a, b) => a.start - b.start || b.end - a.end) };
}

/** Counts positions over the kept leaves only, and drops the brackets that hold none of them. */
export function overKeptLeaves(brackets: readonly Bracket[], kept: readonly boolean[]): Bracket[] {
  const positions = [0];
  for (const keep of kept) positions.push(positions[positions.length - 1] + Number(keep));
  return brackets
    .map(({ label, start, end }) => ({ label, start: positions[start], end: positions[end] }))
    .filter(({ start, end }) => start < end);
}

/** Pairs each bracket of `a` with the first free one of `b` that has its span and a like label, and gives the rest. */
export function unmatched(
  a: readonly Bracket[],
  b: readonly Bracket[],
  alike: (a: string, b: string) => boolean = Object.is,
): { onlyA: Bracket[]; onlyB: Bracket[] } {
  const spanOf = ({ start, end }: Span): string => `${start} ${end}`;
  const free = new Map<string, Bracket[]>(b.map((bracket) => [spanOf(bracket), []]));
  for (const bracket of b) free.get(spanOf(bracket))?.push(bracket);
  const onlyA = a.filter((bracket) => {
    const rivals = free.get(spanOf(bracket)) ?? [];
    const found = rivals.findIndex(({ label }) => alike(bracket.label, label));
    if (found >= 0) rivals.splice(found, 1);
    return found < 0;
  });
  return { onlyA, onlyB: [...free.values()].flat() };
}

function cross(a: Span, b: Span): boolean {
  return a.start < b.start && b.start < a.end && a.end < b.end;
}

/** How many test brackets overlap a gold bracket without either holding the other. */
export function countCrossing(gold: readonly Span[], test: readonly Span[]): number {
  return test.filter((span) => gold.some((other) => cross(span, other) || cross(other, span))).length;
}
