<script lang="ts">
  import type { Snippet } from 'svelte';
  import { type Export, imageExports } from '../export/figures.ts';
  import FigureBar from '../panes/FigureBar.svelte';
  import type { Diagram } from './diagram.ts';
  import GraphCanvas from './GraphCanvas.svelte';

  interface Props {
    diagram: Diagram;
    /** What is drawn. The view starts afresh when it changes. */
    subject: unknown;
    title: string;
    /** Of exported files, without the extension. */
    name: string;
    /** Shown while no node is marked. */
    summary: string;
    notice?: string;
    /** Further entries of the export menu. */
    exports?: readonly Export[];
    /** Further controls in the toolbar. */
    children?: Snippet;
  }

  let { diagram, subject, title, name, summary, notice, exports = [], children }: Props = $props();

  let pointed: string | undefined = $state();
</script>

<div class="fill">
  <FigureBar
    title={pointed ?? summary}
    muted={!pointed}
    what={name}
    exports={[...imageExports(name, title, diagram), ...exports]}
    {children}
  />

  <GraphCanvas
    {diagram}
    {subject}
    label={title}
    {notice}
    onpoint={(description) => (pointed = description)}
  />
</div>
