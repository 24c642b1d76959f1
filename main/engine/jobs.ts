import { setImmediate } from 'node:timers/promises';
import { InputError, type Problem } from '../../core/errors.ts';
import type { Job } from '../api/items.ts';
import type { Watch } from './watch.ts';

const REPORT_EVERY_MS = 100;

/** The first moments go to starting threads, and say little about the pace. */
const ESTIMATE_AFTER_MS = 500;

/** A corpus keeps the full list of what its import skipped. */
const MAX_WARNINGS = 100;

export interface Work {
  readonly title: string;
  /** Of the item that it makes, if any. */
  readonly name?: string;
  /** Of a second item. */
  readonly otherName?: string;
  /** Jobs of one lane run one after another. A run takes every core, but need not hold up an import. */
  readonly lane: 'parsing' | 'building';
  run(watch: Watch): Promise<Pick<Job, 'item' | 'perplexity' | 'note'>>;
}

interface Entry {
  job: Job;
  readonly names: readonly string[];
  readonly cancellation: AbortController;
}

export class Jobs {
  readonly #report: (job: Job) => void;
  readonly #unfinished = new Map<number, Entry>();
  readonly #lanes = { parsing: Promise.resolve(), building: Promise.resolve() };
  #lastId = 0;

  constructor(report: (job: Job) => void) {
    this.#report = report;
  }

  list(): Job[] {
    return Array.from(this.#unfinished.values(), ({ job }) => job);
  }

  /** Refuses a name that an unfinished job will give its item. */
  checkName(name: string): void {
    for (const entry of this.#unfinished.values()) {
      if (entry.names.includes(name))
        throw new InputError(`"${name}" is already being made: choose another name`);
    }
  }

  add(work: Work): Job {
    const names = [work.name, work.otherName].filter((name) => name !== undefined);
    for (const name of names) this.checkName(name);
    const job: Job = {
      id: ++this.#lastId,
      title: work.title,
      state: 'queued',
      done: 0,
      total: null,
      secondsLeft: null,
    };
    const entry = { job, names, cancellation: new AbortController() };
    this.#unfinished.set(job.id, entry);
    this.#lanes[work.lane] = this.#lanes[work.lane].then(() => this.#run(entry, work));
    this.#report(job);
    return job;
  }

  /** A job that has ended is left as it is. */
  cancel(id: number): void {
    const entry = this.#unfinished.get(id);
    entry?.cancellation.abort();
    if (entry?.job.state === 'queued') this.#end(entry, { state: 'cancelled' });
  }

  async close(): Promise<void> {
    for (const id of [...this.#unfinished.keys()]) this.cancel(id);
    await Promise.all(Object.values(this.#lanes));
  }

  #update(entry: Entry, change: Partial<Job>): void {
    entry.job = { ...entry.job, ...change };
    this.#report(entry.job);
  }

  #end(entry: Entry, change: Partial<Job>): void {
    this.#unfinished.delete(entry.job.id);
    this.#update(entry, { ...change, secondsLeft: null });
  }

  async #run(entry: Entry, work: Work): Promise<void> {
    // The caller hears of the job before it starts.
    await setImmediate();
    const { signal } = entry.cancellation;
    if (entry.job.state === 'cancelled') return;
    this.#update(entry, { state: 'running' });

    const warnings: Problem[] = [];
    const warn = (problem: Problem): void => {
      if (warnings.length < MAX_WARNINGS) warnings.push(problem);
    };
    const started = performance.now();
    let reported = -Infinity;
    let latest = 0;
    const progress = (done: number, total: number | null): void => {
      latest = total ?? done;
      const elapsed = performance.now() - started;
      if (elapsed - reported < REPORT_EVERY_MS) return;
      reported = elapsed;
      const known = total !== null && done > 0 && elapsed > ESTIMATE_AFTER_MS;
      this.#update(entry, {
        done,
        total,
        secondsLeft: known ? ((total - done) * elapsed) / done / 1000 : null,
      });
    };

    try {
      const outcome = await work.run({
        signal,
        progress,
        warn,
        history: (history) => this.#update(entry, { history }),
        note: (note) => this.#update(entry, { note }),
      });
      this.#end(entry, { state: 'done', done: latest, total: latest, ...outcome, warnings });
    } catch (error) {
      if (signal.aborted) return this.#end(entry, { state: 'cancelled' });
      const message =
        error instanceof InputError ? error.message : `Coppice failed unexpectedly: ${String(error)}`;
      this.#end(entry, { state: 'failed', error: message, warnings });
    }
  }
}
