<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Job } from '../../main/api/items.ts';
  import { routeOf } from '../items/kinds.ts';
  import { dialog } from '../state/dialog.svelte.ts';
  import { jobs } from '../state/jobs.svelte.ts';
  import { navigate, route } from '../state/route.svelte.ts';
  import FormDialog from './FormDialog.svelte';
  import NameField from './NameField.svelte';

  interface Props {
    title: string;
    description: string;
    verb: string;
    ready: boolean;
    filled?: boolean;
    /** The name follows this until the user types one. */
    suggestion: string;
    start: (name: string) => Promise<Job>;
    children: Snippet;
  }

  const { suggestion, start, children, ...form }: Props = $props();
  let field: { chosen(): string };

  async function act(): Promise<void> {
    const name = field.chosen();
    const from = route.current;
    void jobs.outcome(await start(name), name).then((item) => {
      // Someone who has moved on meanwhile is not pulled away.
      if (item && route.current === from && dialog.current === null) navigate(routeOf(item));
    });
  }
</script>

<FormDialog {...form} {act}>
  {@render children()}
  <NameField bind:this={field} {suggestion} />
</FormDialog>
