import type { Item, Job } from '../api/items.ts';
import { freeName } from '../store/items.ts';
import type { EngineParts } from './handler-types.ts';
import type { Work } from './jobs.ts';
import type { Watch } from './watch.ts';

/** Queues a job that makes an item, and refuses a taken name at once. */
export function queueItem(
  { workspace, jobs }: EngineParts,
  verb: string,
  wanted: string,
  { run, ...work }: Pick<Work, 'lane' | 'otherName'> & { run: (watch: Watch) => Promise<Item> },
): Job {
  const name = freeName(workspace.store, wanted);
  return jobs.add({
    ...work,
    name,
    title: `${verb} ${name}`,
    run: async (watch) => ({ item: await run(watch) }),
  });
}
