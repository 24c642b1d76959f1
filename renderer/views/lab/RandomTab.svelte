<script lang="ts">
  import { fromBrackets } from '../../../core/tree/brackets.ts';
  import CsvButton from '../../components/CsvButton.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import Raised from '../../components/Raised.svelte';
  import { csvOf, savingCsv } from '../../export/csv.ts';
  import { formatProbability } from '../../numbers.ts';
  import { arrowsPick } from '../../panes/arrows.ts';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import type { TabProps } from './tabs.ts';
  import TreeExport from './TreeExport.svelte';
  import TreeFigure from './TreeFigure.svelte';

  const { sentence, study }: TabProps = $props();

  const FIELDS = [
    { key: 'seed', label: 'Seed', min: 0, max: 999_999_999 },
    { key: 'count', label: 'Sentences', min: 1, max: 500 },
    { key: 'maxLength', label: 'Most words', min: 1, max: 100 },
  ] as const;

  const settings = $state({ seed: 1, count: 10, maxLength: 10 });
  const made = loader(() => api.generate({ grammar: sentence.grammar, ...settings }));
  let chosen = $state(0);

  function set({ key, min, max }: (typeof FIELDS)[number], field: HTMLInputElement): void {
    if (field.value !== '') settings[key] = Math.max(min, Math.min(max, Math.round(field.valueAsNumber)));
    field.valueAsNumber = settings[key];
  }

  function csv(): string {
    const rows = (made.value ?? []).map(({ tokens, tree, logProb = null }) => ({
      sentence: tokens.join(' '),
      tree,
      logProb,
    }));
    return csvOf(['sentence', 'tree', 'logProb'], rows);
  }
</script>

<div class="toolbar">
  {#each FIELDS as field (field.key)}
    <label class="check">
      {field.label}
      <input
        class="field"
        type="number"
        min={field.min}
        max={field.max}
        value={settings[field.key]}
        onchange={(event) => set(field, event.currentTarget)}
      />
    </label>
  {/each}
  <span class="spacer"></span>
  <button class="button" onclick={() => settings.seed++}>Next seed</button>
  <CsvButton what="sentences" save={savingCsv(`random-${settings.seed}`, csv)} />
</div>
<Loaded from={made}>
  {#snippet children(sentences)}
    {@const shown = sentences.at(chosen) ?? sentences.at(0)}
    {#if shown}
      <div class="stage">
        <ol aria-label="Random sentences" {@attach arrowsPick('li')}>
          {#each sentences as each, index (index)}
            <li>
              <button
                class="markable"
                class:current={each === shown}
                aria-pressed={each === shown}
                tabindex={each === shown ? 0 : -1}
                onclick={() => (chosen = index)}
              >
                <span class="word" dir="auto">{each.tokens.join(' ') || 'ε'}</span>
                {#if each.logProb !== undefined}<span class="aside">
                    <Raised text={formatProbability(each.logProb)} />
                  </span>{/if}
              </button>
            </li>
          {/each}
        </ol>
        <figure>
          <TreeFigure tree={fromBrackets(shown.tree)} filler="ε" />
          <div class="check">
            {#if shown.tokens.length > 0}<button class="button small" onclick={() => study(shown.tokens)}>
                Trace this sentence
              </button>{/if}<TreeExport brackets={shown.tree} />
          </div>
        </figure>
      </div>
    {:else}
      <div class="empty"><p>The grammar has no sentence this short. Allow more words.</p></div>
    {/if}
  {/snippet}
</Loaded>

<style>
  .toolbar {
    gap: var(--space-3);
    padding-inline: var(--space-4);
  }
  input {
    width: 76px;
  }
  .stage {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    align-items: start;
    gap: 1.5em;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li button {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 1em;
    width: 100%;
    padding: 0.1em 0.5em;
    text-align: left;
  }
  .aside {
    white-space: nowrap;
  }
  figure {
    position: sticky;
    top: 0;
    display: grid;
    justify-items: center;
    gap: var(--space-4);
    font-size: 1em;
  }
  figure > :global(svg) {
    max-width: 100%;
    max-height: 56vh;
  }
</style>
