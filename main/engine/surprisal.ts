import type { Surprisals } from '../../core/prefix/surprisal.ts';
import { InputError } from '../../core/errors.ts';
import { refuseFeatures } from './context-free.ts';
import { Pool } from './pool.ts';
import { grammarAt, nameOf } from './references.ts';
import { noteBase } from './refined.ts';
import { type NumberedTask, type SentenceRequest, tasksOf } from './sentences.ts';
import type { Watch } from './watch.ts';
import type { Loaded } from './worker-calls.ts';
import type { Reference, Workspace } from './workspace.ts';

export interface SurprisalRequest extends SentenceRequest {
  readonly grammar: Reference;
}

export interface SurprisalResult extends Surprisals {
  readonly id: number;
}

/** Streams results in input order over `jobs` threads. */
export async function* surprisals(
  workspace: Workspace,
  request: SurprisalRequest & { readonly jobs: number },
  watch: Watch = {},
): AsyncGenerator<SurprisalResult, undefined> {
  const located = workspace.locate(request.grammar, 'grammar');
  const pool = new Pool<NumberedTask>(request.jobs);
  const loaded = ({ weighted, warnings }: Loaded): void => {
    for (const problem of warnings) watch.warn?.(problem);
    if (weighted) return;
    throw new InputError(
      `"${nameOf(located)}" has no probabilities, which surprisal needs: estimate its weights`,
    );
  };
  try {
    const grammar = grammarAt(workspace, located, watch);
    refuseFeatures(grammar, 'surprisal');
    noteBase(grammar, watch);
    const { tasks, total } = tasksOf(workspace, request, grammar, watch);
    let done = 0;
    watch.progress?.(done, total);
    const work = { grammar, maxLength: request.maxLength, signal: watch.signal, loaded };
    for await (const [{ id }, result] of pool.predict(tasks, work)) {
      watch.progress?.(++done, total);
      yield { id, ...result };
    }
  } finally {
    await pool.close();
  }
}
