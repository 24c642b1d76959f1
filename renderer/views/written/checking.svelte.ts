import { setDiagnostics } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { untrack } from 'svelte';
import type { Diagnostic } from '../../../core/grammar/diagnostic.ts';
import type { TestResult } from '../../../core/grammar/test-sentences.ts';
import type { GrammarCheck } from '../../../main/api/api.ts';
import type { TextBuffer } from '../../editor/buffer.svelte.ts';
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
export function afterPause<T>(size: number, ask: () => Promise<T | null>): Promise<T> {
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

/** What the test sentences need of a grammar in the editor. */
export type Tested = Pick<Draft, 'sentences' | 'source'>;

export function markFindings(text: TextBuffer, findings: readonly Diagnostic[]): void {
  const marks = bySeverity(findings)
    .slice(0, MOST_MARKS)
    .flatMap((finding) => {
      const range = finding.severity === 'info' ? null : rangeOf(finding, text.state.doc);
      return range ? [{ ...range, severity: finding.severity, message: finding.message }] : [];
    });
  text.dispatch(setDiagnostics(text.state, marks));
}

/** Runs and marks the test sentences after each check that finds no error. */
export function testing(
  draft: Tested,
  check: Loader<GrammarCheck>,
  isCurrent: () => boolean,
): Checking['tests'] {
  const { sentences } = draft;
  const tests = loader(() => {
    const { doc } = sentences;
    if (!check.value || check.value.diagnostics.some(({ severity }) => severity === 'error'))
      return undefined;
    if (doc.length === 0) return Promise.resolve([]);
    // The old verdicts stay until the check of the new text is here.
    if (!isCurrent()) return new Promise<never>(() => {});
    return afterPause(0, () => api.runTestSentences({ ...draft.source, testSentences: doc.toString() }));
  });

  $effect(() => {
    const verdicts = tests.value?.map(verdictOf) ?? [];
    untrack(() => sentences.dispatch({ effects: setVerdicts.of(verdicts) }));
  });
  return tests;
}

/** Checks the draft and runs its test sentences as they change, and marks both texts. Call it while a component initializes. */
export function checking(draft: Draft): Checking {
  const { text } = draft;

  const check = loader(() => {
    const { doc } = text;
    return afterPause(doc.length, () => api.checkGrammar(draft.source)).then((found) => ({ ...found, doc }));
  });

  $effect(() => {
    const notation = check.value && NOTATIONS[check.value.kind];
    if (notation) untrack(() => draft.readAs(notation));
  });

  $effect(() => {
    const found = check.value;
    if (found?.doc === text.state.doc) untrack(() => markFindings(text, found.diagnostics));
  });

  return { check, tests: testing(draft, check, () => check.value?.doc === text.doc) };
}
