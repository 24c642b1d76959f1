<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-help';
  import type { Query, SearchMode } from '../../../main/api/search.ts';
  import Segmented from '../../components/Segmented.svelte';
  import { faultIn, guessMode, queryOf } from './query.ts';

  interface Props {
    /** The query whose results are shown. */
    query: Query | undefined;
    helping: boolean;
    onhelp: () => void;
    onsearch: (query: Query | undefined) => void;
    /** The down arrow leaves the box. */
    ondown: () => void;
  }

  const { query, helping, onhelp, onsearch, ondown }: Props = $props();
  const id = $props.id();
  const MODES = { words: 'Words', pattern: 'Pattern' };

  let text = $derived(query?.text ?? '');
  let chosen: SearchMode | undefined = $derived(
    query && query.mode !== guessMode(query.text) ? query.mode : undefined,
  );
  const typed = $derived(queryOf(text, chosen));
  const mode = $derived(chosen ?? typed?.mode);
  /** A pattern is not faulted while it is being typed. */
  const fault = $derived(query && text === query.text ? faultIn(query) : undefined);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsearch(typed);
  }

  function choose(next: SearchMode | undefined): void {
    chosen = next;
    if (typed) onsearch(typed);
  }

  function press(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || event.isComposing) return;
    event.preventDefault();
    ondown();
  }
</script>

<form role="search" onsubmit={submit}>
  <div class="box">
    <input
      class={['field spacer', { mono: mode === 'pattern' }]}
      type="search"
      placeholder="Words, or a pattern such as NP < PP"
      aria-label="Words or pattern"
      aria-keyshortcuts="/"
      aria-invalid={fault !== undefined}
      aria-describedby={fault && id}
      autocomplete="off"
      spellcheck="false"
      bind:value={text}
      oninput={(event) => event.currentTarget.value === '' && (chosen = undefined)}
      onkeydown={press}
      {@attach (input) => input.focus()}
    />
    <div
      title={chosen
        ? 'Chosen by you, until the box is emptied'
        : 'Guessed from what you type: click to choose'}
    >
      <Segmented
        label="Read as"
        options={Object.entries(MODES).map(([value, label]) => ({ value: value as SearchMode, label }))}
        value={mode}
        onchange={choose}
      />
    </div>
    <button class="button primary" type="submit">Search</button>
    <button
      class="button quiet icon"
      type="button"
      aria-label="Syntax help"
      title="Syntax help"
      aria-pressed={helping}
      disabled={!query}
      onclick={onhelp}
    >
      <CircleHelp size={16} />
    </button>
  </div>
  {#if fault}
    <div class="error" role="alert" {id}>
      <code>{fault.before}<mark>{fault.at}</mark>{fault.after}</code>
      <p>Column {[...fault.before].length + 1}: {fault.message}</p>
    </div>
  {/if}
</form>

<style>
  form {
    display: grid;
    flex: none;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--border);
  }
  .box {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .error {
    white-space: normal;
  }
  code {
    color: var(--text);
    white-space: pre-wrap;
  }
  mark {
    background: var(--danger);
    color: var(--bg);
  }
</style>
