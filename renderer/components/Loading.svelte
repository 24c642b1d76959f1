<script lang="ts"></script>

<div class="empty" role="status">
  <span class="spinner"></span><span class="visually-hidden">Loading</span>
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
