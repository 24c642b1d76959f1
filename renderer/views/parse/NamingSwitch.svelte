<script lang="ts" module>
  import type { TypedParse } from './typed-readings.ts';

  /** One choice for all typed trees in the window. */
  let naming = $state<'tree' | 'derivation'>('tree');

  export function namedTree(parse: TypedParse): string {
    return parse[naming];
  }
</script>

<script lang="ts">
  import Segmented from '../../components/Segmented.svelte';

  const NAMINGS = [
    { value: 'tree', label: 'Labels' },
    { value: 'derivation', label: 'Rules' },
  ] as const;
</script>

<Segmented label="Name the nodes by" options={NAMINGS} value={naming} onchange={(next) => (naming = next)} />
