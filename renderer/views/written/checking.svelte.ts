import { setDiagnostics } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { untrack } from 'svelte';
import type { TestResult } from '../../../core/grammar/test-sentences.ts';
import type { GrammarCheck } from '../../../main/api/api.ts';
import type { Draft } from '../../editor/draft.svelte.ts';
import { bySeverity, rangeOf } from '../../editor/findings.ts';
import { NOTATIONS } from '../../editor/notations.ts';
import { setVerdicts } from '../../editor/verdict-marks.ts';
import { api } from '../../state/engine.ts';
import { type Loader, loader } from '../../state/loader.svelte.ts';
import { verdictOf } from './verdicts.ts';

const PAUSE_MS = 180;
/** A text of megabytes takes the engine a while, so it waits for a longer pause. */
const CHARACTERS_PER_MS = 6000;
const MOST_MARKS = 2000;

export interface Checking {
  readonly check: Loader<GrammarCheck & { doc: Text }>;
  /** Its value is undefined while the grammar has errors. */
  readonly tests: Loader<readonly TestResult[]>;
}

/** Asks once typing pauses, and again if another window's call took this one's place. Call it in an effect. */
function afterPause<T>(size: number, ask: () => Promise<T | null>): Promise<T> {
  return new Promise((resolve, reject) => {
    let wanted = true;
    const attempt = (): void => {
      if (wanted) ask().then((answer) => (answer === null ? wait() : resolve(answer)), reject);
    };
    const wait = (): void => void setTimeout(attempt, PAUSE_MS + size / CHARACTERS_PER_MS);
    wait();
    $effect(() => () => (wanted = false));
  });
}

/** Checks the draft and runs its test sentences as they change, and marks both texts. Call it while a component initializes. */
export function checking(draft: Draft): Checking {
  const { text, sentences } = draft;

  const check = loader(() => {
    const { doc } = text;
    return afterPause(doc.length, () => api.checkGrammar(draft.source)).then((found) => ({ ...found, doc }));
  });

  const tests = loader(() => {
    const { doc } = sentences;
    if (!check.value || check.value.diagnostics.some(({ severity }) => severity === 'error'))
      return undefined;
    // The old verdicts stay until the check of the new text is here.
    if (check.value.doc !== text.doc) return new Promise<never>(() => {});
    return afterPause(0, () => api.runTestSentences({ ...draft.source, testSentences: doc.toString() }));
  });

  $effect(() => {
    const notation = check.value && NOTATIONS[check.value.kind];
    if (notation) untrack(() => draft.readAs(notation));
  });

  $effect(() => {
    const found = check.value;
    if (found?.doc !== text.state.doc) return;
    const marks = bySeverity(found.diagnostics)
      .slice(0, MOST_MARKS)
      .flatMap((finding) => {
        const range = finding.severity === 'info' ? null : rangeOf(finding, found.doc);
        return range ? [{ ...range, severity: finding.severity, message: finding.message }] : [];
      });
    untrack(() => text.dispatch(setDiagnostics(text.state, marks)));
  });

  $effect(() => {
    const verdicts = tests.value?.map(verdictOf) ?? [];
    untrack(() => sentences.dispatch({ effects: setVerdicts.of(verdicts) }));
  });

  return { check, tests };
}
