<script lang="ts">
  import { untrack } from 'svelte';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { Draft, openDraft } from '../../editor/draft.svelte.ts';
  import type { GrammarNotation } from '../../editor/notations.ts';
  import { openTypedDraft, type TypedDraft } from '../../editor/typed-draft.svelte.ts';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import TypedWorkbench from './TypedWorkbench.svelte';
  import Workbench from './Workbench.svelte';

  /** A typed grammar has no one notation. */
  const { item, notation }: { item: GrammarItem; notation?: GrammarNotation } = $props();
  const opened = loader<Draft | TypedDraft>(() =>
    untrack(() => (notation ? openDraft(item, notation) : openTypedDraft(item))),
  );

  $effect(() => {
    const draft = opened.value;
    return () => void draft?.flush();
  });
  $effect(() => {
    const [draft, { revision, name }] = [opened.value, item];
    if (draft) void untrack(() => jobs.attempt(`Reload ${name}`, () => draft.follow(revision)));
  });

  function save(): void {
    void jobs.attempt(`Save ${item.name}`, async () => opened.value?.save());
  }

  function press(event: KeyboardEvent): void {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== 's') return;
    event.preventDefault();
    if (dialog.current === null) save();
  }
</script>

<svelte:window onkeydown={press} />

<Loaded from={opened}>
  {#snippet children(draft)}
    {#if draft instanceof Draft}<Workbench {item} {draft} {save} />{:else}<TypedWorkbench
        {item}
        {draft}
        {save}
      />{/if}
  {/snippet}
</Loaded>
