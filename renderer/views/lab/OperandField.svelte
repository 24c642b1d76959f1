<script lang="ts">
  import type { Problem } from '../../../core/errors.ts';
  import { offsetOf } from './calculator.ts';

  interface Props {
    name: string;
    text: string;
    problem?: Problem;
    placeholder: string;
    onchange: (text: string) => void;
  }

  const { name, text, problem, placeholder, onchange }: Props = $props();
  const id = $props.id();
  let field: HTMLTextAreaElement;

  function show(place: Problem): void {
    const at = offsetOf(text, place);
    field.focus();
    field.setSelectionRange(at, at + 1);
  }
</script>

<div class="operand">
  <label for={id}><span class="visually-hidden">Structure </span>{name}</label>
  <textarea
    {id}
    class="field mono"
    rows="2"
    spellcheck="false"
    {placeholder}
    aria-invalid={problem !== undefined}
    aria-describedby={problem && `${id}-problem`}
    value={text}
    bind:this={field}
    oninput={() => onchange(field.value)}></textarea>
  {#if problem}
    <button id="{id}-problem" class="error" title="Go there" onclick={() => show(problem)}>
      {problem.line ? `Line ${problem.line}, column ${problem.column ?? 1}: ` : ''}{problem.message}
    </button>
  {/if}
</div>

<style>
  .operand {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-content: start;
    gap: var(--space-1) var(--space-2);
  }
  label {
    padding-top: var(--space-2);
    font-size: calc(var(--lab-size) * 0.9);
    font-weight: 600;
  }
  textarea.field {
    min-height: calc(2lh + 18px);
    max-height: calc(6lh + 18px);
    font-size: calc(var(--lab-size) * 0.85);
    font-variant-ligatures: none;
    field-sizing: content;
  }
  .error {
    grid-column: 2;
    padding-block: var(--space-1);
    text-align: left;
  }
</style>
