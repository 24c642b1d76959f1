<script lang="ts" generics="S extends Strategy">
  import type { Snippet } from 'svelte';
  import { type Strategy, type Trace, traceTable } from '../../../core/trace/trace.ts';
  import type { TypedSentence } from '../../../main/api/api.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { api } from '../../state/engine.ts';
  import { loader } from '../../state/loader.svelte.ts';
  import Stepper from './Stepper.svelte';

  interface Props {
    strategy: S;
    sentence: TypedSentence;
    children: Snippet<[trace: Trace<S>, at: number, go: (step: number) => void]>;
  }

  const { strategy, sentence, children: draw }: Props = $props();
  const traced = loader(() => api.trace({ ...sentence, strategy }) as Promise<unknown> as Promise<Trace<S>>);
</script>

<Loaded from={traced}>
  {#snippet children(trace)}
    <Stepper steps={trace.steps} ending={trace} name={strategy} table={() => traceTable<S>(trace)}>
      {#snippet children(at, go)}
        {#if trace.note}<p class="aside">{trace.note}</p>{/if}
        {@render draw(trace, at, go)}
      {/snippet}
    </Stepper>
  {/snippet}
</Loaded>

<style>
  p {
    margin: -6px 0 0.8em;
  }
</style>
