import type { InterruptedRun } from '../../main/api/items.ts';
import { api, listen } from './engine.ts';
import { isActive } from './job-board.ts';

/** The runs that stopped before their end. */
class Interrupted {
  runs: readonly InterruptedRun[] = $state.raw([]);
  #asked = 0;

  async refresh(): Promise<void> {
    const turn = ++this.#asked;
    // This fails when the connection drops, and the next one repeats it.
    const runs = await api.interruptedRuns().catch(() => this.runs);
    if (turn === this.#asked) this.runs = runs;
  }
}

export const interrupted = new Interrupted();

listen({
  jobChanged: (job) => isActive(job) || void interrupted.refresh(),
  itemsChanged: () => void interrupted.refresh(),
  status: (state) => state === 'connected' && void interrupted.refresh(),
});
