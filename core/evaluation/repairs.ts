/**
 * Turns a parse into its gold tree by the steps of Kummerfeld et al. (2012): move, create, delete and relabel.
 * They search for the fewest steps. This takes the step that mends the most brackets each time.
 */
import type { Span } from '../tree/tree.ts';
import { type Bracket, cross, inPreorder, unmatched } from './bracketing.ts';

/** Its span is that of the words that move, or of the phrase that is changed. */
export interface Repair extends Span {
  readonly kind: 'move' | 'create' | 'delete' | 'relabel';
  readonly removed: readonly Bracket[];
  readonly added: readonly Bracket[];
  /** By how many the missing and extra brackets fall. */
  readonly mended: number;
}

interface State {
  readonly brackets: readonly Bracket[];
  readonly missing: readonly Bracket[];
  readonly extra: readonly Bracket[];
}

function same(a: Bracket, b: Bracket): boolean {
  return a.start === b.start && a.end === b.end && a.label === b.label;
}

/** The bracket once the words have left its edge, or joined it there. Undefined if they are at neither edge. */
function shifted(bracket: Bracket, { start, end }: Span): Bracket | undefined {
  if (bracket.end === end && bracket.start < start) return { ...bracket, end: start };
  if (bracket.start === start && bracket.end > end) return { ...bracket, start: end };
  if (bracket.end === start) return { ...bracket, end };
  if (bracket.start === end) return { ...bracket, start };
  return undefined;
}

function width({ start, end }: Span): number {
  return end - start;
}

/** The words by which a wrong bracket differs, at one edge, from another of its label. */
function movable({ brackets, missing, extra }: State): Span[] {
  const spans = new Map<string, Span>();
  const pair = (a: Bracket, b: Bracket): void => {
    if (a.label !== b.label || (a.start === b.start) === (a.end === b.end)) return;
    const [from, to] = a.start === b.start ? [a.end, b.end] : [a.start, b.start];
    spans.set(`${from} ${to}`, { start: Math.min(from, to), end: Math.max(from, to) });
  };
  for (const wrong of extra) for (const wanted of missing) pair(wrong, wanted);
  for (const outer of [...extra, ...missing])
    for (const inner of brackets) if (width(inner) < width(outer)) pair(outer, inner);
  return [...spans.values()];
}

/** Attaches the words elsewhere. A level of adjunction, as in (NP (NP …) (PP …)), goes or comes with them. */
function move({ brackets, missing, extra }: State, words: Span): Repair | undefined {
  if (brackets.some((each) => cross(each, words))) return undefined;
  const wanted = new Set(missing);
  const removed: Bracket[] = [];
  const added: Bracket[] = [];
  const pending = new Map<Bracket, Bracket>();
  for (const wrong of extra) {
    const moved = shifted(wrong, words);
    if (!moved) continue;
    const target = missing.find((each) => wanted.has(each) && same(each, moved));
    if (target) {
      wanted.delete(target);
      removed.push(wrong);
      added.push(target);
    } else {
      pending.set(wrong, moved);
    }
  }
  /** Whether the bracket is one of the two levels of an adjunction of the words, and the other level is right. */
  const isLevel = (bracket: Bracket, outer: boolean): boolean => {
    const other = shifted(bracket, words);
    if (!other || width(other) < width(bracket) !== outer) return false;
    return (
      brackets.some((each) => same(each, other) && !extra.includes(each)) ||
      added.some((each) => same(each, other))
    );
  };
  for (const outer of [true, false]) {
    // An inner level alone is no sign that anything has moved.
    if (!outer && removed.length + added.length === 0) return undefined;
    for (const wrong of pending.keys())
      if (isLevel(wrong, outer) && pending.delete(wrong)) removed.push(wrong);
    for (const bracket of wanted) if (isLevel(bracket, outer) && wanted.delete(bracket)) added.push(bracket);
  }
  const mended = removed.length + added.length;
  // A bracket that is wrong either way is carried along where it would stand in the way.
  for (const [wrong, moved] of pending) {
    if (!added.some((each) => cross(each, wrong))) continue;
    removed.push(wrong);
    added.push(moved);
  }
  const after = [...brackets.filter((each) => !removed.includes(each)), ...added];
  if (added.some((each) => after.some((other) => cross(each, other)))) return undefined;
  return { kind: 'move', ...words, removed, added, mended };
}

function nextRepair(state: State): Repair {
  const { brackets, missing, extra } = state;
  const change = (kind: Repair['kind'], removed: Bracket[], added: Bracket[]): Repair => {
    const [{ start, end }] = [...removed, ...added];
    return { kind, start, end, removed, added, mended: removed.length + added.length };
  };
  // Of equal moves, the later words are taken to have moved: more often they are the dependent.
  const best = movable(state)
    .flatMap((words) => move(state, words) ?? [])
    .sort((a, b) => b.mended - a.mended || b.start - a.start)
    .at(0);
  if (best && best.mended > 2) return best;
  for (const wrong of extra) {
    const right = missing.find((each) => inPreorder(each, wrong) === 0);
    if (right) return change('relabel', [wrong], [right]);
  }
  if (best) return best;
  const free = missing.find((wanted) => !brackets.some((each) => cross(each, wanted)));
  if (free) return change('create', [], [free]);
  return change(
    'delete',
    [extra.find((wrong) => missing.some((each) => cross(each, wrong))) ?? extra[0]],
    [],
  );
}

/** Each step with the brackets that it applies to. All lists are in preorder, and every step leaves a tree. */
export function* repairs(
  gold: readonly Bracket[],
  test: readonly Bracket[],
): Generator<{ repair: Repair; before: readonly Bracket[] }> {
  for (let brackets = test; ;) {
    const { onlyA: missing, onlyB: extra } = unmatched(gold, brackets);
    if (missing.length + extra.length === 0) return;
    const repair = nextRepair({ brackets, missing, extra });
    yield { repair, before: brackets };
    const added = repair.added.map((bracket) => ({ ...bracket }));
    brackets = [...brackets.filter((each) => !repair.removed.includes(each)), ...added].sort(inPreorder);
  }
}
