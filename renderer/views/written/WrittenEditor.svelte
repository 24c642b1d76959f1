<script lang="ts">
  import { untrack } from 'svelte';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { openDraft } from '../../editor/draft.svelte.ts';
  import type { GrammarNotation } from '../../editor/notations.ts';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import Workbench from './Workbench.svelte';

  const { item, notation }: { item: GrammarItem; notation: GrammarNotation } = $props();
  const opened = loader(() => untrack(() => openDraft(item, notation)));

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
  {#snippet children(draft)}<Workbench {item} {draft} {save} />{/snippet}
</Loaded>
