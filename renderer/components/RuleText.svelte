<script lang="ts">
  /** A rule whose arrow may have a subscript. The bundled fonts have no subscript digits. */
  const { text }: { text: string } = $props();
  const [, mother, head, daughters] = $derived(/^(.*?→)([₀-₉]+)(.*)$/s.exec(text) ?? ['', text]);
</script>

{mother}{#if head}<sub>{head.normalize('NFKC')}</sub>{daughters}{/if}

<style>
  sub {
    font-size: 0.75em;
    line-height: 0;
  }
</style>
