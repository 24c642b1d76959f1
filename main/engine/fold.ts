import { InputError } from '../../core/errors.ts';
import { divisionsOf } from '../../core/experiments/design.ts';
import type { FoldChoice } from '../api/experiments.ts';
import type { GrammarItem } from '../api/items.ts';
import { showAmount } from '../output/numbers.ts';
import { Draft } from '../store/draft.ts';
import { getExperiment, trialsOf } from '../store/experiments.ts';
import { corpusAt } from './experiment.ts';
import { writeCorpus } from './corpus-writer.ts';
import { estimate, storeGrammar } from './train.ts';
import type { Watch } from './watch.ts';
import type { Workspace } from './workspace.ts';

/**
 * Trains the grammar of one trial again, and stores it with the trees that it was tested on as its test corpus.
 * A fold's trees become the corpus `testName`, which appears with the grammar or not at all.
 */
export async function trainFold(
  workspace: Workspace,
  request: FoldChoice & { readonly name: string; readonly testName: string; readonly jobs: number },
  watch: Watch = {},
): Promise<GrammarItem> {
  const { store } = workspace;
  const { name, corpus, test, jobs } = request;
  const experiment = getExperiment(store, request.experiment);
  const isAsked = ({ fold, share }: Pick<FoldChoice, 'fold' | 'share'>): boolean =>
    fold === request.fold && share === request.share;
  const trial = trialsOf(store, experiment).find(isAsked);
  if (!trial) throw new InputError(`"${experiment.name}" has no fold ${request.fold} at ${request.share}%`);
  const testedApart = experiment.testName !== null;
  if (testedApart && test === undefined)
    throw new InputError(
      `"${experiment.name}" was tested on "${experiment.testName}": choose that corpus too`,
    );

  const { sentences, language, name: source } = await corpusAt(workspace, { item: corpus }, watch);
  const documents = sentences.map(({ document }) => document);
  const division = divisionsOf(documents, experiment.settings, testedApart).find(isAsked)!;
  if (division.training.length !== trial.trained) {
    throw new InputError(
      `this fold was trained on ${showAmount(trial.trained, 'sentence')}, and "${source}" gives it ` +
        `${division.training.length}: choose the corpus that the experiment ran on`,
    );
  }
  const kept = new Set(division.training.map((at) => sentences[at]));
  const grammar = await estimate([...kept], experiment.settings.training, language, jobs, watch);
  const ids = sentences.filter((sentence) => !kept.has(sentence)).map(({ id }) => id);
  const stored = (publish: () => number): Promise<GrammarItem> =>
    storeGrammar(workspace, { name, grammar, corpus, heldOut: { ids, publish } }, watch);
  if (testedApart) return stored(() => test!);

  const draft = new Draft(store, 'corpus', request.testName);
  try {
    const held = division.test.map((at) => sentences[at]);
    const { note: credit } = workspace.locate({ item: corpus }, 'corpus').item!;
    const note = [`Fold ${trial.fold} of ${source} in the experiment ${experiment.name}.`, credit]
      .filter(Boolean)
      .join(' ');
    const publish = await writeCorpus(draft, held, { note, parent: corpus }, watch);
    return await stored(() => publish().id);
  } finally {
    draft.close();
  }
}
