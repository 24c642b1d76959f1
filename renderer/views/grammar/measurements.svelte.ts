import type { Api } from '../../../main/api/api.ts';
import type { GrammarItem, Perplexity } from '../../../main/api/items.ts';
import { api } from '../../state/engine.ts';
import { jobs } from '../../state/jobs.svelte.ts';

export type Measuring = Omit<Parameters<Api['startSurprisal']>[0], 'grammar'>;

export interface Measurement extends Measuring, Perplexity {
  readonly job: number;
  readonly grammar: number;
  readonly revision: number;
}

let all: readonly Measurement[] = $state.raw([]);

/** What was measured while the window has been open, newest first. An edit outdates it. */
export function measurementsOf({ id, revision }: GrammarItem): Measurement[] {
  return all.filter((one) => one.grammar === id && one.revision === revision);
}

export async function measure({ id: grammar, revision }: GrammarItem, how: Measuring): Promise<void> {
  const job = await jobs.ending(await api.startSurprisal({ grammar, ...how }));
  if (job?.perplexity) all = [{ ...how, ...job.perplexity, job: job.id, grammar, revision }, ...all];
}
