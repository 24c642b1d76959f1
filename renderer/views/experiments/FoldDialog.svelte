<script lang="ts">
  import type { Trial } from '../../../core/experiments/trials.ts';
  import type { Experiment } from '../../../main/api/experiments.ts';
  import ItemSelect from '../../components/ItemSelect.svelte';
  import FormDialog from '../../dialogs/FormDialog.svelte';
  import { routeOf } from '../../items/kinds.ts';
  import { dialog } from '../../state/dialog.svelte.ts';
  import { jobs } from '../../state/jobs.svelte.ts';
  import { navigate, route } from '../../state/route.svelte.ts';
  import { workspace } from '../../state/workspace.svelte.ts';
  import { counted } from '../../wording.ts';
  import { repeatTrial } from './fold-runs.ts';

  const { experiment, trial }: { experiment: Experiment; trial: Trial } = $props();

  const named = (wanted: string | null): number | undefined =>
    workspace.treebanks.find(({ name }) => name === wanted)?.id;
  let corpus = $derived(named(experiment.corpusName));
  let test = $derived(named(experiment.testName));
  const ready = $derived(corpus !== undefined && (experiment.testName === null || test !== undefined));

  async function act(): Promise<void> {
    const { made } = await repeatTrial(experiment, trial, { corpus: corpus!, test });
    void jobs.attempt(`Fold ${trial.fold}`, async () => {
      const run = await made;
      if (run && route.current?.view === 'experiments' && dialog.current === null) navigate(routeOf(run));
    });
  }
</script>

<FormDialog
  title="Sentences of fold {trial.fold}"
  description="An experiment keeps only scores. This trains the fold again and parses its {counted(
    trial.sentences,
    'sentence',
  )}, and keeps the run with its grammar and its gold trees."
  verb="Train and parse"
  {ready}
  filled={ready}
  {act}
>
  <label class="labelled">
    Corpus
    <ItemSelect label="Corpus" items={workspace.treebanks} bind:value={corpus} />
    <span class="hint">The experiment ran on {experiment.corpusName}.</span>
  </label>
  {#if experiment.testName !== null}
    <label class="labelled">
      Test corpus
      <ItemSelect label="Test corpus" items={workspace.treebanks} bind:value={test} />
      <span class="hint">It was tested on {experiment.testName}.</span>
    </label>
  {/if}
</FormDialog>
