<script lang="ts">
  import { splitExponent } from '../wording.ts';

  /** Text with at most one exponent, written in superscript characters. */
  const { text }: { text: string } = $props();
  const [before, exponent, after] = $derived(splitExponent(text));
</script>

{before}{#if exponent}<sup>{exponent}</sup>{after}{/if}

<style>
  sup {
    font-size: 0.75em;
    line-height: 0;
  }
</style>
