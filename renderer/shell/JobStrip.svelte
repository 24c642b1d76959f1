<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CirclePause from '@lucide/svelte/icons/circle-pause';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import { routeOf } from '../items/kinds.ts';
  import { toHash } from '../state/address.ts';
  import { api } from '../state/engine.ts';
  import { interrupted } from '../state/interrupted.svelte.ts';
  import { describeHistory, describeProgress, describeStop } from '../state/job-board.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import { shownItem } from './actions.ts';

  const TONES = { success: CircleCheck, warning: TriangleAlert, failure: CircleAlert };
  const shown = $derived(shownItem()?.id);

  const stopped = $derived(
    interrupted.runs.filter(({ name }) => !jobs.active.some(({ title }) => title === `Parsing ${name}`)),
  );

  async function discard(id: number): Promise<void> {
    await api.discardInterrupted({ id });
    await interrupted.refresh();
  }

  // A result that is on show needs no announcement.
  $effect.pre(() => {
    const seen = jobs.notices.find(
      ({ tone, item, lasting }) => tone === 'success' && !lasting && item !== undefined && item.id === shown,
    );
    if (seen) jobs.dismiss(seen);
  });
</script>

<svelte:window onfocus={() => interrupted.refresh()} />

<section aria-label="Jobs">
  <div aria-live="polite">
    {#each jobs.notices as notice (notice)}
      {@const { tone, title, message, item, details = [] } = notice}
      {@const Icon = TONES[tone]}
      <div class="line {tone}">
        <Icon size={14} />
        <span class="title truncate">{title}</span>
        {#if details.length > 0}
          <details class="message">
            <summary>{message}</summary>
            {#each details as detail, i (i)}<p class="mono">{detail}</p>{/each}
          </details>
        {:else}
          <span class="message">{message}</span>
        {/if}
        {#if item && item.id !== shown}
          <a class="button small" href={toHash(routeOf(item))}>Open</a>
        {/if}
        <button
          class="button quiet small icon"
          aria-label="Dismiss: {title}"
          onclick={() => jobs.dismiss(notice)}
        >
          <X size={14} />
        </button>
      </div>
    {/each}
    {#each stopped as run (run.id)}
      {@const { id, name, request } = run}
      <div class="line">
        <CirclePause size={14} />
        <span class="title truncate">{name}</span>
        <span class="message">{describeStop(run)}</span>
        {#if request}
          <button
            class="button small"
            aria-label="Resume: {name}"
            onclick={() => jobs.attempt(name, () => api.startRun({ name, ...request }))}
          >
            Resume
          </button>
        {/if}
        <button
          class="button quiet small"
          aria-label="Discard: {name}"
          onclick={() => jobs.attempt(name, () => discard(id))}
        >
          Discard
        </button>
      </div>
    {/each}
  </div>
  {#each jobs.active as job (job.id)}
    {@const share = job.total ? job.done / job.total : undefined}
    <div class="line">
      <span class="spinner" class:still={job.state === 'queued'}></span>
      <span class="title truncate">{job.title}</span>
      <span class="message number">
        {[describeProgress(job), describeHistory(job)].filter(Boolean).join(' · ')}
      </span>
      <span
        class="bar"
        role="progressbar"
        aria-label={job.title}
        aria-valuenow={share && Math.round(share * 100)}
        style:--share={share}
      ></span>
      <button
        class="button small"
        aria-label="Cancel: {job.title}"
        onclick={() => jobs.attempt(job.title, () => api.cancel({ job: job.id }))}
      >
        Cancel
      </button>
    </div>
  {/each}
</section>

<style>
  section {
    flex: none;
    max-height: 35vh;
    overflow: auto;
    background: var(--bg-subtle);
  }
  .line {
    display: flex;
    align-items: flex-start;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-3) var(--space-1) var(--space-4);
    border-top: 1px solid var(--border);
    font-size: var(--text-sm);
    line-height: 24px;
  }
  .line > :global(svg),
  .spinner {
    margin-top: 5px;
  }
  .still {
    border-color: var(--border-strong);
    animation: none;
  }
  .title {
    flex: none;
    max-width: 40%;
    font-weight: 500;
  }
  .message {
    flex: 1;
    min-width: 0;
    padding: 3px 0;
    line-height: 18px;
    color: var(--text-muted);
    overflow-wrap: anywhere;
  }
  span.message {
    white-space: pre-line;
  }
  .bar {
    flex: 0 0 200px;
    margin: 10px var(--space-2) 0;
  }
  .bar::before {
    transition: width 200ms linear;
  }
  .success > :global(svg) {
    color: var(--accent);
  }
  .warning {
    background: var(--warning-soft);
    color: var(--warning);
  }
  .failure {
    background: var(--danger-soft);
    color: var(--danger);
  }
  :is(.warning, .failure) .message {
    color: inherit;
  }
</style>
