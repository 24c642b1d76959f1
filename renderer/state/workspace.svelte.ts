import type { CorpusItem, GrammarItem, Item, RunItem, Sample } from '../../main/api/items.ts';
import { api, type ConnectionState, listen } from './engine.ts';
import { messageOf } from './message.ts';

/** The window's copy of what the workspace holds. */
class Workspace {
  items: readonly Item[] = $state.raw([]);
  samples: readonly Sample[] = $state.raw([]);
  loaded = $state(false);
  error: string | null = $state(null);
  connection: ConnectionState = $state('connecting');

  readonly corpora: readonly CorpusItem[] = $derived(this.items.filter((item) => item.kind === 'corpus'));
  /** The corpora that are not plain text. */
  readonly treebanks: readonly CorpusItem[] = $derived(this.corpora.filter((item) => item.hasTrees));
  readonly grammars: readonly GrammarItem[] = $derived(this.items.filter((item) => item.kind === 'grammar'));
  readonly runs: readonly RunItem[] = $derived(this.items.filter((item) => item.kind === 'run'));
  readonly names: readonly string[] = $derived(this.items.map((item) => item.name));

  #asked = 0;
  #shown = 0;

  find(id: number | null | undefined): Item | undefined {
    return this.items.find((item) => item.id === id);
  }

  async refresh(): Promise<void> {
    const turn = ++this.#asked;
    try {
      const [items, samples] = await Promise.all([api.items(), this.loaded ? this.samples : api.samples()]);
      if (turn < this.#shown) return;
      this.#shown = turn;
      this.items = items;
      this.samples = samples;
      this.loaded = true;
      this.error = null;
    } catch (error) {
      this.error = messageOf(error);
    }
  }
}

export const workspace = new Workspace();

listen({
  itemsChanged: () => void workspace.refresh(),
  status(state) {
    workspace.connection = state;
    if (state === 'connected') void workspace.refresh();
  },
});
