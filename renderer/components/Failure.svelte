<script lang="ts">
  const { message, retry }: { message: string; retry: () => void } = $props();
</script>

<div class="empty">
  <p class="error" role="alert">{message}</p>
  <button class="button" onclick={retry}>Try again</button>
</div>
