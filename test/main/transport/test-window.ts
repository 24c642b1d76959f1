import { onTestFinished } from 'vitest';
import { connectApi } from '../../../main/transport/client.ts';

/** A client that lasts for one test and records what it is told. */
export function openTestWindow(dial) {
  const heard = { states: [], jobs: [], itemChanges: 0 };
  const end = new AbortController();
  onTestFinished(() => end.abort());
  const handlers = {
    status: (state) => heard.states.push(state),
    jobChanged: (job) => heard.jobs.push(job),
    itemsChanged: () => heard.itemChanges++,
  };
  return { api: connectApi(dial, handlers, end.signal), heard, close: () => end.abort() };
}
