import type { Diagnosis } from '../../../core/grammar/parser.ts';
import { fromBrackets, toBrackets } from '../../../core/tree/brackets.ts';
import type { Child } from '../../../core/tree/tree.ts';

/** The fragments under one root, with the words that none of them covers in between. Null without fragments. */
export function joinFragments(fragments: Diagnosis['fragments'], tokens: readonly string[]): string | null {
  if (fragments.length === 0) return null;
  const children = fragments.flatMap(({ start, tree }, index): Child[] => [
    ...tokens.slice(index === 0 ? 0 : fragments[index - 1].end, start),
    fromBrackets(tree),
  ]);
  return toBrackets({
    label: '?',
    children: [...children, ...tokens.slice(fragments[fragments.length - 1].end)],
  });
}
