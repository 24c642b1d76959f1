<script lang="ts">
  import type { Decision } from '../../../core/choice/discriminant.ts';
  import type { Narrowed } from '../../../main/api/choosing.ts';
  import ChoicePane from '../../choice/ChoicePane.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { unifies } from '../parse/readings.ts';
  import { VERDICT_NAMES } from './columns.ts';

  interface Props {
    run: number;
    id: number;
    grammar: number;
    /** Rises when verdicts change. */
    changes: number;
    advance: (skipped: boolean) => Promise<void>;
    oncleared: () => void;
  }

  const { run, id, grammar, changes, advance, oncleared }: Props = $props();
  const current = $derived(id);
  const version = $derived(changes);
  const stored = loader(() => {
    void version;
    const asked = current;
    return api.annotatedSentence({ run, id: asked }).then((found) => ({ ...found, id: asked }));
  });
  const takesTags = $derived(!unifies(workspace.grammars.find((each) => each.id === grammar)));
  const choice = $derived(stored.value?.choice);

  let decisions: readonly Decision[] = $derived(stored.value?.choice?.decisions ?? []);
  let shown: { left: Narrowed; subject: string } | undefined = $state.raw();
  let busy = $state(false);

  const subjectOf = (tokens: readonly string[] | undefined, these: readonly Decision[]): string =>
    JSON.stringify([tokens, these]);
  const ready = $derived(!busy && stored.value?.id === id);
  /** Only a tree that is on show can be accepted. */
  const left = $derived(
    shown?.subject === subjectOf(stored.value?.tokens, decisions) ? shown.left : undefined,
  );
  const canAccept = $derived(ready && Boolean(left?.best));
  const isEdited = $derived(JSON.stringify(decisions) !== JSON.stringify(choice?.decisions ?? []));

  async function judge(verdict: 'accept' | 'reject' | 'clear'): Promise<void> {
    busy = true;
    await jobs.attempt(`Sentence ${id}`, async () => {
      await api.judge({ run, id, verdict, decisions: $state.snapshot(decisions) as Decision[] });
      if (verdict === 'clear') oncleared();
      else await advance(false);
    });
    busy = false;
  }

  const skip = (): Promise<void> => jobs.attempt('Skip', () => advance(true));

  function onkeydown(event: KeyboardEvent): void {
    const { target, key, ctrlKey, metaKey, altKey, repeat, defaultPrevented } = event;
    if (ctrlKey || metaKey || altKey || repeat || defaultPrevented || !ready) return;
    if (target instanceof Element && target.closest('input, textarea, select, [role=dialog], [role=menu]'))
      return;
    if (key.toLowerCase() === 'a' && canAccept) void judge('accept');
    else if (key.toLowerCase() === 'r') void judge('reject');
    else if (key.toLowerCase() === 's') void skip();
    else return;
    event.preventDefault();
  }
</script>

<svelte:window {onkeydown} />

<Loaded from={stored}>
  {#snippet children({ tokens, tags, id: loaded })}
    <section class="toolbar" aria-label="Verdict">
      <strong class="number">Sentence {loaded}</strong>
      <span class={['badge', choice && 'accent']}>{VERDICT_NAMES[choice?.verdict ?? 'open']}</span>
      {#if choice}
        <button class="button quiet small" disabled={!ready} onclick={() => judge('clear')}>
          Clear verdict
        </button>
      {/if}
      <span class="hint spacer truncate">
        {#if isEdited}
          These decisions are stored when you give a verdict.
        {:else if choice?.tree && left && left.best?.tree !== choice.tree}
          The tree that you chose is kept, but it is not the one shown below.
        {:else if !choice}
          If the tree is wrong, correct it by deciding below.
        {/if}
      </span>
      <button class="button small" aria-keyshortcuts="s" disabled={!ready} onclick={skip}>
        Skip <kbd aria-hidden="true">S</kbd>
      </button>
      <button
        class="button small"
        aria-keyshortcuts="r"
        title="No parse of this sentence is right"
        disabled={!ready}
        onclick={() => judge('reject')}
      >
        Reject sentence <kbd aria-hidden="true">R</kbd>
      </button>
      <button
        class="button small primary"
        aria-keyshortcuts="a"
        disabled={!canAccept}
        onclick={() => judge('accept')}
      >
        Accept tree <kbd aria-hidden="true">A</kbd>
      </button>
    </section>
    {#key loaded}
      <ChoicePane
        {grammar}
        sentence={{ tokens, tags: takesTags ? tags : undefined }}
        bind:decisions
        onchange={(left, these) => (shown = { left, subject: subjectOf(left.tokens, these) })}
      />
    {/key}
  {/snippet}
</Loaded>

<style>
  strong {
    flex: none;
    font-weight: 600;
  }

  .primary kbd {
    border-color: currentColor;
    color: inherit;
  }
</style>
