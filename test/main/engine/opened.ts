import { onTestFinished } from 'vitest';
import { openEngine } from '../../../main/engine/engine.ts';
import { scratch } from './scratch.ts';

export const RUN = { goldTags: false, maxLength: null, best: 1, bestOnly: false };

/** An engine on an empty workspace, for as long as the test lasts. */
export function open() {
  const { workspace, write } = scratch();
  const engine = openEngine({ workspace, jobs: 1 });
  onTestFinished(() => engine.close());
  const { api } = engine;
  const ended = async (starting) => {
    const { id } = await starting;
    return new Promise((resolve) =>
      engine.subscribe({
        itemsChanged() {},
        jobChanged: (job) => job.id === id && !['queued', 'running'].includes(job.state) && resolve(job),
      }),
    );
  };
  const stored = async (name, text) =>
    (await ended(api.startImport({ name, sources: [{ path: write(name, text) }] }))).item.id;
  const parse = (grammar, text, input = 'text') => api.parse({ grammar, text, input, options: { best: 1 } });
  return { engine, api, ended, stored, parse };
}
