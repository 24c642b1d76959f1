<script lang="ts">
  /** A message of the engine's, which puts paths and values between backticks. */
  const { text }: { text: string } = $props();
</script>

{#each text.split(/`([^`]+)`/) as part, at (at)}{#if at % 2}<code>{part}</code>{:else}{part}{/if}{/each}

<style>
  code {
    font-weight: 600;
  }
</style>
