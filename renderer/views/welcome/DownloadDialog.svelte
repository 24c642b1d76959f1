<script lang="ts">
  import type { Offer } from '../../../core/treebank/offers.ts';
  import JobDialog from '../../dialogs/JobDialog.svelte';
  import { api } from '../../state/engine.ts';

  const { offer }: { offer: Offer } = $props();
</script>

<JobDialog
  title="Download {offer.title}"
  description={offer.description}
  verb="Download"
  ready
  suggestion={offer.id}
  start={(name) => api.startDownload({ name, treebank: offer.id })}
>
  <dl>
    <dt class="muted">Credit</dt>
    <dd>{offer.credit}</dd>
    <dt class="muted">Licence</dt>
    <dd>{offer.licence}</dd>
    <dt class="muted">From</dt>
    <dd>github.com/{offer.repository}</dd>
  </dl>
</JobDialog>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: var(--space-2) var(--space-4);
    margin: 0;
  }
  dd {
    margin: 0;
    user-select: text;
  }
</style>
