<script lang="ts">
  const { text }: { text?: string } = $props();
</script>

<div class="empty" role="status">
  <span class="spinner"></span><span class:visually-hidden={!text}>{text ?? 'Loading'}</span>
</div>

<style>
  /* Most answers come before this shows. */
  .empty {
    animation: appear 150ms 250ms backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
