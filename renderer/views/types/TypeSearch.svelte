<script lang="ts">
  import type { TypeName } from '../../../main/api/browsing.ts';
  import { findTypes } from './find-types.ts';

  interface Props {
    types: readonly TypeName[];
    label: string;
    /** The `/` key goes to a `search` field. */
    kind: 'search' | 'text';
    onpick: (name: string) => void;
  }

  const { types, label, kind, onpick }: Props = $props();
  const id = $props.id();

  let query = $state('');
  let focused = $state(false);
  const found = $derived(findTypes(types, query));
  const open = $derived(focused && found.length > 0);
  let cursor = $derived.by(() => (void found, 0));

  function pick(name: string): void {
    query = '';
    onpick(name);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && open) {
      cursor = (cursor + step + found.length) % found.length;
      document.getElementById(`${id}-${cursor}`)?.scrollIntoView({ block: 'nearest' });
    } else if (event.key === 'Enter' && query.trim()) pick(found.at(cursor)?.name ?? query.trim());
    else if (event.key === 'Escape') query = '';
    else return;
    event.preventDefault();
  }
</script>

<div class="search">
  <input
    class="field"
    type={kind}
    role="combobox"
    aria-label={label}
    aria-expanded={open}
    aria-controls={id}
    aria-activedescendant={open ? `${id}-${cursor}` : undefined}
    placeholder={label}
    autocomplete="off"
    spellcheck="false"
    value={query}
    oninput={({ currentTarget }) => (query = currentTarget.value)}
    onfocus={() => (focused = true)}
    onblur={() => (focused = false)}
    {onkeydown}
  />
  <div {id} class="popover" role="listbox" aria-label="Types found" hidden={!open}>
    {#each found as { name, feature }, at (name)}
      <div
        id="{id}-{at}"
        role="option"
        tabindex="-1"
        aria-selected={at === cursor}
        onmousedown={(event) => (event.preventDefault(), pick(name))}
      >
        <span class="truncate">{name}</span>
        {#if feature}<span class="hint">introduces {feature}</span>{/if}
      </div>
    {/each}
  </div>
</div>

<style>
  .search {
    position: relative;
    flex: 0 1 260px;
    min-width: 0;
  }
  input {
    width: 100%;
  }
  .popover {
    position: absolute;
    top: calc(100% + var(--space-1));
    width: 380px;
    max-height: 320px;
    padding: var(--space-1);
    overflow-y: auto;
  }
  [role='option'] {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-3);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    white-space: nowrap;
    cursor: pointer;
  }
  [role='option']:hover,
  [aria-selected='true'] {
    background: var(--bg-active);
  }
</style>
