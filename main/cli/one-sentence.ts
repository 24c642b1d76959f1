import { Option } from 'commander';
import type { WorkerCalls } from '../engine/worker-calls.ts';
import type { Context } from './perform.ts';

export type SentenceInput = 'text' | 'tokens' | 'tagged';

export function inputOption(): Option {
  return new Option('--input <kind>', 'prose, tokens split at spaces, or word/TAG')
    .choices(['text', 'tokens', 'tagged'])
    .default('text');
}

type Ask = <K extends keyof WorkerCalls>(
  name: K,
  input: WorkerCalls[K]['input'],
) => Promise<WorkerCalls[K]['output']>;

/** For several calls about one sentence, which load the grammar once. */
export async function askerOf(
  grammar: string,
  { operations: { workspace }, reference, watch }: Context,
): Promise<Ask> {
  const { grammarAt } = await import('../engine/references.ts');
  const located = workspace.locate(reference(grammar), 'grammar');
  const errand = {
    signal: watch.signal,
    warn: watch.warn,
    grammar: { key: grammar, source: () => grammarAt(workspace, located, watch) },
  };
  return (name, input) => workspace.errands.run(name, input, errand);
}
