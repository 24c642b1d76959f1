import type { Decision } from '../../../core/choice/discriminant.ts';
import type { Selection } from './ranking.ts';
import type { Tab } from './tabs.ts';

interface Visit {
  readonly tab: Tab;
  readonly selection: Selection;
  readonly decisions: readonly Decision[];
}

let last: { subject: string; visit: Visit } | undefined;

/** The address holds only the sentence. This lets Back find the rest as it was left. */
export function noteVisit(subject: string, visit: Visit): void {
  last = { subject, visit };
}

/** Only the first `listed` parses can be selected again. */
export function lastVisit(subject: string, listed: number): Visit | undefined {
  if (last?.subject !== subject) return undefined;
  const { shown, against } = last.visit.selection;
  const fits = shown < listed && (typeof against !== 'number' || against < listed);
  return fits ? last.visit : { ...last.visit, selection: { shown: 0, against: null } };
}
