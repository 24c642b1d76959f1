<script lang="ts" generics="K extends string">
  import './form.css';

  interface Props {
    label: string;
    choices: Readonly<Record<K, { title: string; summary: string; note?: string }>>;
    value: K;
  }

  let { label, choices, value = $bindable() }: Props = $props();
  const name = $props.id();
</script>

<div class="form-columns" role="radiogroup" aria-label={label}>
  {#each Object.keys(choices) as K[] as key (key)}
    <label class="choice">
      <span class="check">
        <input type="radio" {name} value={key} bind:group={value} />{choices[key].title}
        {#if choices[key].note}<span class="hint note">{choices[key].note}</span>{/if}
      </span>
      <span class="hint">{choices[key].summary}</span>
    </label>
  {/each}
</div>

<style>
  .choice {
    display: grid;
    align-content: start;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    font-weight: 500;
    cursor: pointer;
  }
  .note {
    margin-left: auto;
  }
  .choice:last-child:nth-child(odd) {
    grid-column: 1 / -1;
  }
  .choice:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  .choice:has(:focus-visible) {
    outline: 3px solid color-mix(in srgb, var(--accent) 30%, transparent);
  }
  input {
    outline: none;
  }
</style>
