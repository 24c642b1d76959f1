import type { Sample } from '../../../main/api/items.ts';
import { api } from '../../state/engine.ts';
import { jobs } from '../../state/jobs.svelte.ts';
import { navigate, route } from '../../state/route.svelte.ts';
import { grammarFromSample } from '../welcome/quick-start.ts';

/** Imports a sample grammar, unless that was done before, and traces its first sentence. */
export async function openSample(sample: Sample, tab?: string): Promise<void> {
  await jobs.attempt(sample.title, async () => {
    const item = await grammarFromSample(sample, api, (job, name) => jobs.outcome(job, name));
    if (!item || route.current?.view !== 'lab') return;
    navigate({ view: 'lab', grammar: item.id, text: sample.sentences.at(0), tab });
  });
}
