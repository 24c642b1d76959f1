<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Constituent } from '../../core/grammar/parser.ts';
  import { fromBrackets } from '../../core/tree/brackets.ts';
  import { unpackOriginal } from '../../core/tree/original.ts';
  import type { Span } from '../../core/tree/tree.ts';
  import ExportMenu from '../export/ExportMenu.svelte';
  import { imageExports, treeExports } from '../export/figures.ts';
  import { differingNodes, firstDifference, type Side } from './differences.ts';
  import { drawTree } from './draw.ts';
  import { type Form, formsOf, headsIn, marksIn, secondaryIn } from './forms.ts';
  import type { Annotations } from './labels.ts';
  import { forestLatex } from './latex.ts';
  import { pageMeasure } from './measure.ts';
  import { type Heads, headsOf } from './node-heads.ts';
  import {
    abridge,
    type MarkedNode,
    type NodeSelection,
    type OutlineNode,
    outlineOf,
    wordsUnder,
  } from './outline.ts';
  import { treeSettings } from './settings.svelte.ts';
  import SideMark from './SideMark.svelte';
  import TreeCanvas from './TreeCanvas.svelte';
  import TreeSwitches from './TreeSwitches.svelte';

  interface Props {
    /** In brackets. */
    tree: string;
    /** The tree as its treebank has it, packed. It is drawn in the other's place. */
    original?: string | null;
    /** Nodes are numbered from 0 in preorder over the phrases, tags and words of `original ?? tree`. */
    marked?: readonly MarkedNode[];
    /** With this, a click or Enter picks a node, and a double click or Space folds it. */
    onnode?: (index: number) => void;
    /** Another tree of the same words; what it lacks is marked in this one. */
    against?: string;
    /** The head children that the grammar chose, in this tree and in the other. */
    heads?: readonly number[];
    headsAgainst?: readonly number[];
    highlight?: Span;
    /** With these, even none yet, the probabilities can be switched on. */
    constituents?: readonly Constituent[];
    title?: string;
    /** Of exported files, without the extension. */
    name?: string;
    /** Set for one of a pair, whose switches the pair shows. */
    side?: Side;
    /** With this, a click or an arrow key selects a node, and a double click folds it. */
    selection?: NodeSelection;
    /** In place of the usual switches, for a tree that no head table fits. */
    switches?: Snippet;
  }

  let {
    tree: brackets,
    original,
    marked,
    onnode,
    against,
    heads: given,
    headsAgainst,
    highlight,
    constituents,
    title,
    name = 'tree',
    side,
    selection,
    switches: ownSwitches,
  }: Props = $props();

  // A prop may be read again with the same text; this changes only with the text.
  const text = $derived(original ?? brackets);
  const forms = $derived(formsOf(original ? unpackOriginal(text) : fromBrackets(text)));
  const switches = $derived({ ...treeSettings.switches, ...(ownSwitches && { heads: false, arcs: false }) });
  const form = $derived(switches.resolved ? forms.resolved : forms.original);
  const outline = $derived(form.outline);
  /** For all that cannot hold crossing branches. */
  const tree = $derived(forms.resolved.tree);
  const words = $derived(wordsUnder(outline, outline[0]));
  const noted = (note: string): boolean => outline.some(({ notes }) => notes?.[note]);
  const headsFor = (shown: Form): Heads =>
    given
      ? headsOf(tree, outline, treeSettings.headTable, given)
      : headsIn(shown, forms, treeSettings.headTable);
  const heads = $derived(headsFor(form));
  const otherTree = $derived(against ? fromBrackets(against) : null);
  const other = $derived(otherTree && outlineOf(otherTree));

  /** Ids differ between the forms of a tree, so each starts unfolded. */
  let collapsed = $derived.by((): readonly number[] => {
    void form;
    return [];
  });

  function switchedOn({ tokens, governors }: Heads): Annotations {
    return {
      heads: switches.heads ? tokens : undefined,
      governors: switches.arcs ? governors : undefined,
      constituents: switches.posteriors ? constituents : undefined,
    };
  }

  const partner = $derived.by(() => {
    if (!side || !otherTree || !other || collapsed.length > 0) return undefined;
    return drawTree(
      other,
      switchedOn(headsOf(otherTree, other, treeSettings.headTable, headsAgainst)),
      pageMeasure(),
    );
  });
  const drawing = $derived.by(() => {
    const annotations: Annotations = {
      ...switchedOn(heads),
      collapsed: new Set(collapsed),
      highlight,
      marks: marked && marksIn(form, marked),
      secondary: secondaryIn(form, forms),
      notes: switches.notes,
    };
    if (!other) return drawTree(outline, annotations, pageMeasure());
    const differing = new Set(differingNodes(outline, other).map(({ id }) => id));
    const compared = { comparison: { side: side ?? 'a', differing }, focus: firstDifference(outline, other) };
    return drawTree(outline, { ...annotations, ...compared }, pageMeasure(), partner);
  });
  const subject = $derived(
    JSON.stringify([words, highlight, form === forms.original, against && [text, against]]),
  );

  function toggle({ id }: OutlineNode): void {
    collapsed = collapsed.includes(id) ? collapsed.filter((each) => each !== id) : [...collapsed, id];
  }

  /** LaTeX gets the resolved tree, so the folds of a crossing one mean nothing there. */
  function latex(): string {
    const { resolved } = forms;
    const folded = new Set(form === resolved ? collapsed : []);
    const differing = other && new Set(differingNodes(resolved.outline, other).map(({ id }) => id));
    return forestLatex(resolved.outline, {
      ...switchedOn(headsFor(resolved)),
      collapsed: folded,
      comparison: differing ? { side: side ?? 'a', differing } : undefined,
    });
  }

  const exports = $derived([
    ...imageExports(name, words.join(' '), drawing),
    ...treeExports(name, tree, latex),
  ]);
</script>

<div class="tree-view fill">
  <div class="toolbar" class:paired={side}>
    {#if side}<SideMark {side} />{:else if ownSwitches}{@render ownSwitches()}{:else}<TreeSwitches
        trees={given ? [] : [tree]}
        hasPosteriors={!!constituents}
        hasCrossing={forms.resolved !== forms.original}
        wordNotes={noted('lemma') ? 'Lemmas' : noted('morph') ? 'Morphology' : undefined}
      />{/if}
    <span class={['title truncate', { muted: !side }]} {title}>{title}</span>
    {#if collapsed.length > 0}
      <button class="button quiet small" onclick={() => (collapsed = [])}>Unfold all</button>
    {/if}
    <ExportMenu what="tree" {exports} />
  </div>

  <TreeCanvas
    {drawing}
    {subject}
    label="{title ?? 'Tree'}: {abridge(words)}"
    {selection}
    ontoggle={toggle}
    onnode={onnode && (({ id }) => onnode(form.sources[id]))}
  />
</div>

<style>
  .tree-view {
    background: var(--bg);
  }

  .toolbar {
    padding-right: var(--space-2);
  }

  .toolbar.paired {
    min-height: 30px;
    border-bottom: 0;
  }

  .title {
    flex: 1;
    font-size: var(--text-sm);
    font-weight: 500;
  }

  .title.muted {
    text-align: right;
  }
</style>
