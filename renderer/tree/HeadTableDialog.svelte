<script lang="ts">
  import type { Tree } from '../../core/tree/tree.ts';
  import Dialog from '../components/Dialog.svelte';
  import { api } from '../state/engine.ts';
  import { loader } from '../state/loader.svelte.ts';
  import { messageOf } from '../state/message.ts';
  import { workspace } from '../state/workspace.svelte.ts';
  import { checkHeadTable } from './head-table-text.ts';
  import HeadTableEditor from './HeadTableEditor.svelte';
  import { ifOwnHeads, treeSettings } from './settings.svelte.ts';

  interface Props {
    open?: boolean;
    /** The corpus whose table is edited. The default is the one behind the trees on screen. */
    corpus?: number;
    /** Stripped trees whose labels the table should cover. */
    trees?: readonly Tree[];
  }

  let { open = $bindable(false), corpus, trees = [] }: Props = $props();

  const given = loader(() => {
    void treeSettings.revision;
    return corpus === undefined ? undefined : api.language({ item: corpus });
  });
  const own = $derived(ifOwnHeads(corpus === undefined ? treeSettings.language : given.value));
  const saved = $derived(own?.heads ?? treeSettings.workspaceHeads);
  const reach = $derived.by(() => {
    if (!own)
      return 'Head words and dependency arcs follow from it, in every corpus without a table of its own.';
    const name = workspace.find(own.corpus)?.name;
    return name === undefined
      ? `Heads come from ${own.headsFrom}. No stored corpus could keep a change.`
      : `In ${name}, heads come from ${own.headsFrom}.`;
  });

  /** An edit outlives Escape, and only Cancel drops it. */
  let draft = $derived(saved);
  let failure = $state('');
  const canSave = $derived(own?.corpus !== null && checkHeadTable(draft).problem === null);

  function cancel(): void {
    draft = saved;
    open = false;
  }

  async function save(): Promise<void> {
    try {
      if (own?.corpus) await treeSettings.changeLanguage(own.corpus, { set: { heads: draft } });
      else await treeSettings.saveHeadTable(draft);
      [open, failure] = [false, ''];
    } catch (error) {
      failure = `The table was not saved: ${messageOf(error)}`;
    }
  }
</script>

<Dialog
  bind:open
  wide
  title="Head table"
  description="Says which daughter heads each phrase. {reach}"
  onsubmit={() => void save()}
>
  <HeadTableEditor bind:draft {failure} {trees} />
  {#snippet footer()}
    <button type="button" class="button" onclick={cancel}>Cancel</button>
    <button type="submit" class="button primary" disabled={!canSave}>Save</button>
  {/snippet}
</Dialog>
