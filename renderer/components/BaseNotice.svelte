<script lang="ts">
  /** `what` ends in its verb: `These rules and counts come`. */
  const { what }: { what: string } = $props();
</script>

<p class="notice">{what} from the <b>base grammar</b>, the Markov grammar that this model refines.</p>

<style>
  p {
    flex: none;
    padding: var(--space-1) var(--space-4);
    border-radius: 0;
    font-size: var(--text-sm);
  }
  b {
    font-weight: 600;
  }
</style>
