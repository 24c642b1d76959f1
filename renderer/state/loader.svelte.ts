import { messageOf } from './message.ts';
import { workspace } from './workspace.svelte.ts';

export interface Loader<T> {
  /** The last answer. It stays while the next one loads, so that walking a list does not flicker. */
  readonly value: T | undefined;
  readonly error: string | null;
  readonly loading: boolean;
  readonly retry: () => void;
}

/**
 * Asks again whenever state that `ask` reads changes, and when the engine comes back after a failure.
 * Only the latest answer counts. Call it while a component initializes.
 */
export function loader<T>(ask: () => Promise<T> | undefined): Loader<T> {
  let value: T | undefined = $state.raw();
  let error: string | null = $state(null);
  let loading = $state(true);
  let attempt = $state(0);

  $effect(() => {
    void attempt;
    let latest = true;
    const answer = ask();
    error = null;
    loading = answer !== undefined;
    if (answer === undefined) value = undefined;
    const settle = (result: T | undefined, failure: string | null): void => {
      if (latest) [value, error, loading] = [result, failure, false];
    };
    answer?.then(
      (result) => settle(result, null),
      (cause: unknown) => settle(undefined, messageOf(cause)),
    );
    return () => (latest = false);
  });

  const retry = (): void => void attempt++;
  onReconnect(() => error !== null && retry());

  return {
    get value() {
      return value;
    },
    get error() {
      return error;
    },
    get loading() {
      return loading;
    },
    retry,
  };
}

/** Call it while a component initializes. */
export function onReconnect(act: () => void): void {
  let wasAway = false;
  $effect(() => {
    const away = workspace.connection !== 'connected';
    if (wasAway && !away) queueMicrotask(act);
    wasAway = away;
  });
}
