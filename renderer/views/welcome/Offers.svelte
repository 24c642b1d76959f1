<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { OFFERS } from '../../../core/treebank/offers.ts';
  import { dialog } from '../../state/dialog.svelte.ts';
  import DownloadDialog from './DownloadDialog.svelte';
  import './cards.css';
</script>

<section aria-labelledby="offers">
  <h2 id="offers" class="caption">Openly licensed treebanks</h2>
  <ul class="cards">
    {#each OFFERS as offer (offer.id)}
      <li class="card">
        <div class="top">
          <h3>{offer.title} <span class="muted">{offer.language}</span></h3>
          <button
            class="button"
            aria-label="Get {offer.title}…"
            onclick={() => dialog.open(DownloadDialog, { offer })}
          >
            <Download size={14} />Get…
          </button>
        </div>
        <p class="licence">{offer.licence}</p>
        <p class="hint">{offer.credit}</p>
      </li>
    {/each}
  </ul>
</section>

<style>
  li {
    padding: var(--space-3) var(--space-4);
  }
  .top {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-bottom: var(--space-2);
  }
  .licence {
    margin-bottom: var(--space-1);
    font-size: var(--text-sm);
  }
  h3 span {
    font-weight: 400;
  }
</style>
