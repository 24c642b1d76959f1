import { type Decision, keyOf } from '../../core/choice/discriminant.ts';

type Decisions = readonly Decision[];

/** The lists of decisions before and after the present one. */
export interface History {
  readonly past: readonly Decisions[];
  readonly future: readonly Decisions[];
}

export const NO_HISTORY: History = { past: [], future: [] };

/** A new answer about a discriminant replaces the old one. */
export function withAnswers(decisions: Decisions, answers: Decisions): Decision[] {
  const fresh = answers.map(({ kind, name, start, end, accept }) => ({ kind, name, start, end, accept }));
  const keys = new Set(fresh.map(keyOf));
  return [...decisions.filter((each) => !keys.has(keyOf(each))), ...fresh];
}

/** Decisions that came with the sentence have no history, and are undone from the last. */
export function undone({ past, future }: History, present: Decisions): [History, Decisions] {
  return [{ past: past.slice(0, -1), future: [present, ...future] }, past.at(-1) ?? present.slice(0, -1)];
}

export function redone({ past, future }: History, present: Decisions): [History, Decisions] {
  return [{ past: [...past, present], future: future.slice(1) }, future[0]];
}
