<script lang="ts">
  /** The engine narrates in plain text, where a small probability reads `4.32e-7`. */
  const { text }: { text: string } = $props();
</script>

{#each text.split(/(?<=\s)(\d(?:\.\d+)?e-\d+)\b/) as part, at (at)}{#if at % 2}{@const [digits, power] =
      part.split('e-')}<span>{digits} × 10<sup>−{power}</sup></span>{:else}{part}{/if}{/each}

<style>
  span {
    white-space: nowrap;
  }

  sup {
    font-size: 0.75em;
    line-height: 0;
  }
</style>
