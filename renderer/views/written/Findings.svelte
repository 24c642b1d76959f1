<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Diagnostic } from '../../../core/grammar/diagnostic.ts';
  import type { GrammarCheck } from '../../../main/api/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { bySeverity, tally } from '../../editor/findings.ts';
  import { arrowsWalk } from '../../panes/arrows.ts';
  import Coded from '../../panes/Coded.svelte';
  import type { Loader } from '../../state/loader.svelte.ts';
  import { decimal } from '../../wording.ts';

  const { check, onpick }: { check: Loader<GrammarCheck>; onpick: (finding: Diagnostic) => void } = $props();
  const PAGE = 100;
  const ICONS = { error: CircleAlert, warning: TriangleAlert, info: Info };

  let shown = $state(PAGE);
  const findings = $derived(bySeverity(check.value?.diagnostics ?? []));
</script>

{#snippet row({ severity, message, file, line }: Diagnostic)}
  {@const Icon = ICONS[severity]}
  <span class="icon is-{severity}" role="img" aria-label={severity}><Icon size={14} /></span>
  <span class="spacer"><Coded text={message} /></span>
  {#if line !== null}<span class="place hint number">
      {file === undefined ? `Line ${line}` : `${file}:${line}`}
    </span>{/if}
{/snippet}

<section class="fill" aria-label="Findings" aria-busy={check.loading}>
  <div class="toolbar">
    <h2 class="caption">Findings</h2>
    <span class="tally" role="status">
      {#each tally(findings) as { severity, text } (severity)}
        <span class={['badge', { danger: severity === 'error', warning: severity === 'warning' }]}>
          {text}
        </span>
      {/each}
    </span>
  </div>
  <Loaded from={check}>
    {#snippet children(_checked)}
      {#if findings.length === 0}
        <div class="empty"><p>The check found nothing wrong.</p></div>
      {:else}
        <!-- svelte-ignore a11y_no_noninteractive_tabindex (one stop for Tab, and then arrows) -->
        <ul tabindex="0" aria-label="Findings. Arrows walk them." {@attach arrowsWalk('li')}>
          {#each findings.slice(0, shown) as finding, i (i)}
            <li>
              {#if finding.line === null}
                <div class="row">{@render row(finding)}</div>
              {:else}
                <button class="row" tabindex="-1" onclick={() => onpick(finding)}>
                  {@render row(finding)}
                </button>
              {/if}
            </li>
          {/each}
          {#if findings.length > shown}
            <li>
              <button class="row link" tabindex="-1" onclick={() => (shown += PAGE)}>
                Show more of the other {decimal(findings.length - shown)}
              </button>
            </li>
          {/if}
        </ul>
      {/if}
    {/snippet}
  </Loaded>
</section>

<style>
  .toolbar {
    min-height: 32px;
  }
  .tally {
    display: flex;
    gap: var(--space-1);
  }
  ul {
    margin: 0;
    padding: var(--space-1) 0;
    overflow: auto;
    list-style: none;
  }
  ul,
  .row {
    outline-offset: -2px;
  }
  .row {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    width: 100%;
    padding: 3px var(--space-3) 3px var(--space-4);
    text-align: left;
    overflow-wrap: anywhere;
  }
  button.row:hover {
    background: var(--bg-hover);
  }
  .place {
    flex: none;
    max-width: 40%;
  }
  .icon {
    display: flex;
    align-self: flex-start;
    padding-top: 3px;
    color: var(--text-muted);
  }
  .is-error {
    color: var(--danger);
  }
  .is-warning {
    color: var(--warning);
  }
</style>
