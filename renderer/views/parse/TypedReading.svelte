<script lang="ts" module>
  /** It stays from one sentence to the next. */
  let wanted = $state<'mrs' | 'structure'>('mrs');
</script>

<script lang="ts">
  import type { Parse } from '../../../core/grammar/parser.ts';
  import { readMrs } from '../../../core/mrs/read.ts';
  import { fromBrackets } from '../../../core/tree/brackets.ts';
  import Loaded from '../../components/Loaded.svelte';
  import Segmented from '../../components/Segmented.svelte';
  import Split from '../../components/Split.svelte';
  import MrsView from '../../mrs/MrsView.svelte';
  import { loader } from '../../state/loader.svelte.ts';
  import StructureView from '../../structure/StructureView.svelte';
  import { isLabel, outlineOf } from '../../tree/outline.ts';
  import TreeView from '../../tree/TreeView.svelte';
  import NamingSwitch, { namedTree } from './NamingSwitch.svelte';
  import { nodeTitle } from './readings.ts';
  import type { TypedParse } from './typed-readings.ts';

  interface Props {
    parse: TypedParse;
    /** Fetches the nodes' structures, which are too large to come with every parse. */
    load: (parse: Parse) => Promise<Required<Parse>['structures']>;
    title: string;
    /** Of exported files, without the extension. */
    name: string;
  }

  let { parse: given, load, title, name }: Props = $props();

  const PANES = [
    { value: 'mrs', label: 'MRS' },
    { value: 'structure', label: 'Structure' },
  ] as const;

  const parse = $derived(given);
  const mrs = $derived(parse.mrs === undefined ? undefined : readMrs(parse.mrs));
  const pane = $derived(mrs ? wanted : 'structure');
  const tree = $derived(namedTree(parse));
  const outline = $derived(outlineOf(fromBrackets(tree)));
  const labels = $derived(outline.filter(isLabel));
  /** Among the labels. Both namings have the same nodes. */
  let selected = $derived.by(() => {
    void parse;
    return 0;
  });

  const structures = loader(() => {
    const of = parse;
    return pane === 'structure' ? load(of).then((table) => ({ ...table, of })) : undefined;
  });

  function onselect(id: number): void {
    [selected, wanted] = [labels.indexOf(outline[id]), 'structure'];
  }
</script>

{#snippet switches()}<NamingSwitch />{/snippet}

<div class="fill">
  <Split label="Width of the typed tree" initial={40} sideBySide>
    {#snippet first()}
      <TreeView
        {tree}
        {title}
        {name}
        {switches}
        selection={{ id: labels[pane === 'mrs' ? 0 : selected].id, sharing: [], onselect }}
      />
    {/snippet}
    {#snippet second()}
      {#if mrs}
        <div class="toolbar">
          <Segmented
            label="Beside the tree"
            options={PANES}
            value={pane}
            onchange={(next) => (wanted = next)}
          />
          <span class="hint truncate">Pick a node to see its structure.</span>
        </div>
      {/if}
      {#if mrs && pane === 'mrs'}
        <MrsView {mrs} title="MRS of {title.toLowerCase()}" {name} />
      {:else}
        <Loaded from={structures}>
          {#snippet children({ nodes, roots, of })}
            {#if of === parse}
              <StructureView
                structure={{ nodes, root: roots[selected] }}
                title={nodeTitle(outline, labels[selected])}
                name="{name}-structure"
              />
            {/if}
          {/snippet}
        </Loaded>
      {/if}
    {/snippet}
  </Split>
</div>
