<script lang="ts">
  import { createGrammar } from '../items/new-grammar.ts';
  import { TEMPLATES } from '../items/templates.ts';
  import Choices from './Choices.svelte';
  import FormDialog from './FormDialog.svelte';
  import NameField from './NameField.svelte';

  let template: keyof typeof TEMPLATES = $state('cfg');
  let field: { chosen(): string };

  function act(): Promise<void> {
    const { text, testSentences } = TEMPLATES[template];
    return createGrammar({ name: field.chosen(), text, testSentences });
  }
</script>

<FormDialog
  title="New grammar"
  description="Starts from a few working rules and test sentences."
  verb="Create"
  {act}
>
  <Choices label="Kind of grammar" choices={TEMPLATES} bind:value={template} />
  <NameField bind:this={field} suggestion="my-grammar" />
</FormDialog>
