<script lang="ts">
  import type { Conversion } from '../../../main/api/api.ts';
  import type { GrammarItem } from '../../../main/api/items.ts';
  import Choices from '../../dialogs/Choices.svelte';
  import FormDialog from '../../dialogs/FormDialog.svelte';
  import NameField from '../../dialogs/NameField.svelte';
  import type { Draft } from '../../editor/draft.svelte.ts';
  import { createGrammar } from '../../items/new-grammar.ts';
  import { api } from '../../state/engine.ts';

  interface Props {
    item: GrammarItem;
    draft: Draft;
    to: Conversion;
    title: string;
    description: string;
    verb: string;
  }

  const { item, draft, to, ...form }: Props = $props();
  const TARGETS = {
    editor: { title: 'In the editor', summary: 'Replaces the text and its comments. Undo brings them back.' },
    copy: { title: 'As a new grammar', summary: 'Leaves this one as it is, and copies its test sentences.' },
  };

  let target: keyof typeof TARGETS = $state('editor');
  let field: { chosen(): string } | undefined = $state();

  async function act(): Promise<void> {
    const name = field?.chosen();
    const { text } = await api.convertGrammar({ ...draft.source, to });
    if (name === undefined) draft.text.replace(text);
    else await createGrammar({ name, text, testSentences: draft.sentences.doc.toString() });
  }
</script>

<FormDialog {...form} {act}>
  <Choices label="Where the result goes" choices={TARGETS} bind:value={target} />
  {#if target === 'copy'}<NameField bind:this={field} suggestion="{item.name}-{to}" />{/if}
</FormDialog>
