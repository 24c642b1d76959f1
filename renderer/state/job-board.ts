import { describeProblem } from '../../core/errors.ts';
import type { InterruptedRun, Item, Job } from '../../main/api/items.ts';
import { counted, decimal, describeSeconds } from '../wording.ts';

/** What the strip says about something that has ended. Only a success goes away by itself. */
export interface Notice {
  readonly tone: 'success' | 'warning' | 'failure';
  readonly title: string;
  readonly message: string;
  readonly details?: readonly string[];
  readonly item?: Item;
  /** Set on a success that says more than its item shows. It stays too. */
  readonly lasting?: true;
}

export function isActive(job: Job): boolean {
  return job.state === 'queued' || job.state === 'running';
}

/** The active jobs after one has changed. Each keeps its place. */
export function withJob(active: readonly Job[], job: Job): Job[] {
  if (!isActive(job)) return active.filter(({ id }) => id !== job.id);
  return active.some(({ id }) => id === job.id)
    ? active.map((old) => (old.id === job.id ? job : old))
    : [...active, job];
}

export function noticeOf({ state, title, error, warnings = [], item, note, perplexity }: Job): Notice | null {
  if (state !== 'done' && state !== 'failed') return null;
  const details = warnings.map(describeProblem);
  if (state === 'failed') return { tone: 'failure', title, message: error ?? 'Failed', details };
  if (details.length === 0 && perplexity)
    return { tone: 'success', title, message: `Perplexity ${decimal(perplexity.perplexity, 2)}` };
  if (details.length === 0 && note)
    return { tone: 'success', title: item?.name ?? title, message: note, item, lasting: true };
  if (details.length === 0) return { tone: 'success', title: item?.name ?? title, message: 'Ready', item };
  // A job reports only its first warnings, while what it imported counts them all.
  const all =
    item?.kind === 'corpus' ? item.skipped : item?.kind === 'run' ? item.options.imported?.mismatches : 0;
  const count = Math.max(details.length, all ?? 0);
  return {
    tone: 'warning',
    title,
    message: `${note ? `${note} · ` : ''}Done, with ${counted(count, 'warning')}`,
    details,
    item,
  };
}

/** `Held-out F1 by round: 71.2 → 78.4`. Null before the first score. */
export function describeHistory({ history = [] }: Job): string | null {
  const scores = history.flatMap(({ f1 }) => (f1 === null ? [] : decimal(f1, 1)));
  return scores.length > 0 ? `Held-out F1 by round: ${scores.join(' → ')}` : null;
}

export function describeStop({ done, total, request }: InterruptedRun): string {
  const amount = total
    ? `${done.toLocaleString('en')} of ${counted(total, 'sentence')}`
    : counted(done, 'sentence');
  return `Stopped after ${amount}.${request ? '' : ' Repeat its command to resume it.'}`;
}

export function describeProgress({ state, done, total, secondsLeft }: Job): string {
  if (state === 'queued') return 'Waiting';
  const count = done.toLocaleString('en');
  const progress =
    total === 100
      ? `${count}%`
      : total
        ? `${count} of ${total.toLocaleString('en')}`
        : done > 0
          ? count
          : 'Working';
  return secondsLeft === null ? progress : `${progress} · ${describeSeconds(Math.ceil(secondsLeft))} left`;
}
