<script lang="ts">
  import { type Decision, type Discriminant, keyOf } from '../../core/choice/discriminant.ts';
  import { wordsOver } from '../../core/choice/wording.ts';
  import type { Parse } from '../../core/grammar/parser.ts';
  import { readMrs } from '../../core/mrs/read.ts';
  import { fromBrackets } from '../../core/tree/brackets.ts';
  import Segmented from '../components/Segmented.svelte';
  import MrsView from '../mrs/MrsView.svelte';
  import { isLabel, type OutlineNode, outlineOf } from '../tree/outline.ts';
  import TreeView from '../tree/TreeView.svelte';
  import NamingSwitch, { namedTree } from '../views/parse/NamingSwitch.svelte';
  import { isReading } from '../views/parse/readings.ts';
  import ReadingView from '../views/parse/ReadingView.svelte';
  import { isTypedParse } from '../views/parse/typed-readings.ts';

  interface Props {
    parse: Parse;
    title: string;
    tokens: readonly string[];
    decisions: readonly Decision[];
    /** What Accept and Reject are about. */
    target: Discriminant | undefined;
    onpick: (discriminant: Discriminant) => void;
    ondecide: (accept: boolean) => void;
  }

  const { parse, title, tokens, decisions, target, onpick, ondecide }: Props = $props();

  let showsDetail = $state(false);
  const detail = $derived(isReading(parse) ? 'Structure' : parse.mrs === undefined ? undefined : 'MRS');
  const tree = $derived(isTypedParse(parse) ? namedTree(parse) : parse.tree);
  const outline = $derived(outlineOf(fromBrackets(tree)));

  function discriminantAt({ text, start, end }: OutlineNode): Discriminant {
    return { kind: tree === parse.tree ? 'constituent' : 'rule', name: text, start, end };
  }

  function nodesFor(wanted: readonly Discriminant[]): number[] {
    const keys = new Set(wanted.map(keyOf));
    return outline
      .filter((node) => isLabel(node) && keys.has(keyOf(discriminantAt(node))))
      .map(({ id }) => id);
  }

  const selection = $derived({
    id: nodesFor(target ? [target] : []).at(0) ?? -1,
    sharing: nodesFor(decisions.filter(({ accept }) => accept)),
    onselect(id: number): void {
      const node = outline[id];
      if (node.start < node.end && node.text !== '') onpick(discriminantAt(node));
    },
  });
</script>

{#snippet naming()}<NamingSwitch />{/snippet}

<div class="fill">
  {#if showsDetail && isReading(parse)}
    <ReadingView {parse} {title} name="chosen" />
  {:else if showsDetail && parse.mrs !== undefined}
    <MrsView mrs={readMrs(parse.mrs)} {title} name="chosen" />
  {:else}
    <TreeView
      {tree}
      heads={parse.heads}
      {title}
      name="chosen"
      {selection}
      switches={isTypedParse(parse) ? naming : undefined}
    />
  {/if}
  <div class="toolbar" role="group" aria-label="Decide">
    {#if target}
      {@const isBracket = target.kind === 'bracket'}
      <button class="button small primary" onclick={() => ondecide(true)}>
        {isBracket ? 'Force a bracket' : 'Accept'}<kbd aria-hidden="true">Y</kbd>
      </button>
      <button class="button small" onclick={() => ondecide(false)}>
        {isBracket ? 'Forbid it' : 'Reject'}<kbd aria-hidden="true">N</kbd>
      </button>
      <p class="truncate spacer">
        <b class="mono">{target.name}</b> <span class="muted">over</span>
        <span class="words">{wordsOver(tokens, target)}</span>
      </p>
    {:else}
      <p class="hint truncate spacer">Pick a node or some words to decide on them.</p>
    {/if}
    {#if detail}
      <Segmented
        label="Show the parse as"
        options={[
          { value: false, label: 'Tree' },
          { value: true, label: detail },
        ]}
        value={showsDetail}
        onchange={(next) => (showsDetail = next)}
      />
    {/if}
  </div>
</div>

<style>
  .toolbar {
    border-top: 1px solid var(--border);
    border-bottom: 0;
  }

  kbd {
    border-color: color-mix(in srgb, currentColor 40%, transparent);
    color: inherit;
    line-height: 14px;
  }
</style>
