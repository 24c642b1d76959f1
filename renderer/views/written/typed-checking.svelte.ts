import { untrack } from 'svelte';
import type { GrammarCheck } from '../../../main/api/api.ts';
import type { TypedDraft } from '../../editor/typed-draft.svelte.ts';
import { api } from '../../state/engine.ts';
import { type Loader, loader } from '../../state/loader.svelte.ts';
import { afterPause, type Checking, markFindings, testing } from './checking.svelte.ts';

/** As `checking`, for a grammar of many files. Call it while a component initializes. */
export function typedChecking(draft: TypedDraft): { check: Loader<GrammarCheck>; tests: Checking['tests'] } {
  const check = loader(() => {
    const { version } = draft;
    const size = untrack(() => (draft.dirty ? draft.size : 0));
    return afterPause(size, () => api.checkGrammar(draft.source)).then((found) => ({ ...found, version }));
  });
  const isCurrent = (): boolean => check.value?.version === draft.version;

  $effect(() => {
    const { shown } = draft;
    if (!isCurrent()) return;
    const own = check.value!.diagnostics.filter(({ file }) => file === shown);
    untrack(() => markFindings(draft.bufferOf(shown), own));
  });

  return { check, tests: testing(draft, check, isCurrent) };
}
