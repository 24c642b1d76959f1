import type { Item, Job } from '../../main/api/items.ts';
import { api, listen } from './engine.ts';
import { isActive, type Notice, noticeOf, withJob } from './job-board.ts';
import { messageOf } from './message.ts';
import { workspace } from './workspace.svelte.ts';

const SUCCESS_MS = 6000;

/** The engine's long work, and what the user has yet to hear about it. */
class Jobs {
  active: readonly Job[] = $state.raw([]);
  notices: readonly Notice[] = $state.raw([]);
  /** Of the items that this window's jobs are making. */
  pendingNames: readonly string[] = $state.raw([]);

  // A quick job can end before the call that started it is answered.
  #ended: Record<number, Job> = {};
  #waiting: Record<number, (job: Job | undefined) => void> = {};

  /** The job as it ended. Nothing if that happened while the engine was out of reach. */
  ending(job: Job): Promise<Job | undefined> {
    return new Promise((resolve) => {
      const ended = isActive(job) ? this.#ended[job.id] : job;
      if (ended) resolve(ended);
      else this.#waiting[job.id] = resolve;
    });
  }

  /** As `ending`, for a view that shows the result or the failure itself. The strip keeps only warnings. */
  async shownEnding(job: Job): Promise<Job | undefined> {
    const ended = await this.ending(job);
    this.notices = this.notices.filter(({ title, tone }) => title !== job.title || tone === 'warning');
    return ended;
  }

  /** What the job made, once the workspace lists it. Nothing if it failed or was cancelled: the strip says so. */
  async outcome(job: Job, name: string): Promise<Item | undefined> {
    this.pendingNames = [...this.pendingNames, name];
    const item = (await this.ending(job))?.item;
    if (item) await workspace.refresh();
    this.pendingNames = this.pendingNames.filter((pending) => pending !== name);
    return item;
  }

  tell(notice: Notice): void {
    const others = this.notices.filter(
      ({ title, message }) => title !== notice.title || message !== notice.message,
    );
    this.notices = [...others, notice];
    if (notice.tone === 'success' && !notice.lasting) setTimeout(() => this.dismiss(notice), SUCCESS_MS);
  }

  dismiss(notice: Notice): void {
    this.notices = this.notices.filter((other) => other !== notice);
  }

  /** Runs something that has no place of its own to show a failure. */
  async attempt(title: string, act: () => Promise<unknown>): Promise<void> {
    try {
      await act();
    } catch (error) {
      this.tell({ tone: 'failure', title, message: messageOf(error) });
    }
  }

  changed(job: Job): void {
    this.active = withJob(this.active, job);
    if (isActive(job)) return;
    this.#ended[job.id] = job;
    this.#release(job.id, job);
    const notice = noticeOf(job);
    if (notice?.tone === 'success') this.notices = this.notices.filter(({ tone }) => tone !== 'success');
    if (notice) this.tell(notice);
  }

  /** Catches up after a connection is made. A restarted engine has lost its jobs and numbers new ones afresh. */
  async synchronize(): Promise<void> {
    this.#ended = {};
    const before = this.active;
    const now = await api.jobs();
    this.active = now.filter(({ id }) => !(id in this.#ended));
    for (const { id, title } of before) {
      if (id in this.#ended || now.some((job) => job.id === id)) continue;
      this.#release(id, undefined);
      const message =
        'This ended while the engine was out of reach. If its result is not in the sidebar, start it again.';
      this.tell({ tone: 'warning', title, message });
    }
  }

  #release(id: number, job: Job | undefined): void {
    this.#waiting[id]?.(job);
    delete this.#waiting[id];
  }
}

export const jobs = new Jobs();

listen({
  jobChanged: (job) => jobs.changed(job),
  // This fails only when the connection drops again, and the next one repeats it.
  status: (state) => state === 'connected' && jobs.synchronize().catch(() => {}),
});
