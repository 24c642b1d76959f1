<script lang="ts">
  import type { Side } from './differences.ts';

  let { side }: { side: Side } = $props();
</script>

<!-- The frame that this side's own labels have in its tree. -->
<span class="mark {side}"></span>

<style>
  .mark {
    flex: none;
    width: 16px;
    height: 12px;
    border: 1.5px solid var(--side-a);
    border-radius: 2px;
    background: var(--side-a-soft);
  }

  .b {
    border: 1.5px dashed var(--side-b);
    border-radius: 6px;
    background: var(--side-b-soft);
  }
</style>
