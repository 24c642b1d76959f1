import type { Query, SearchProgress } from '../../../main/api/search.ts';
import { api } from '../../state/engine.ts';
import { onReconnect } from '../../state/loader.svelte.ts';
import { messageOf } from '../../state/message.ts';

const STARTING: SearchProgress = { state: 'running', matches: 0, sentences: 0, share: 0 };

export interface Started {
  readonly search: number;
  readonly names: readonly string[];
}

/** Follows the search for a changing query, and cancels one that is left. Create it while a component initializes. */
export class SearchState {
  /** Undefined until the engine has taken the query. */
  started: Started | undefined = $state.raw();
  progress: SearchProgress = $state.raw(STARTING);

  #attempt = $state(0);

  constructor(asked: () => { item: number; query: Query } | undefined) {
    const key = $derived(JSON.stringify(asked() ?? null));
    $effect(() => {
      void this.#attempt;
      const request = JSON.parse(key) as ReturnType<typeof asked> | null;
      [this.started, this.progress] = [undefined, STARTING];
      if (!request) return;
      const left = new AbortController();
      this.#follow(request, left.signal).catch((error: unknown) => {
        if (!left.signal.aborted) this.progress = { ...STARTING, state: 'failed', error: messageOf(error) };
      });
      return () => left.abort();
    });
    // An engine that was restarted has no results.
    onReconnect(() => this.again());
  }

  again(): void {
    this.#attempt++;
  }

  cancel(): void {
    if (this.started) cancel(this.started);
  }

  async #follow(request: { item: number; query: Query }, left: AbortSignal): Promise<void> {
    const started = await api.startSearch(request);
    if (left.aborted) return cancel(started);
    left.addEventListener('abort', () => cancel(started));
    this.started = started;
    while (this.progress.state === 'running') {
      const progress = await api.searchProgress({ search: started.search, matches: this.progress.matches });
      left.throwIfAborted();
      this.progress = progress;
    }
  }
}

function cancel({ search }: Started): void {
  // An engine that cannot be reached cancels the search by itself.
  api.cancelSearch({ search }).catch(() => {});
}
