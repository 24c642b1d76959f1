import { DEFAULT_TRAINING } from '../../../core/pcfg/treebank-grammar.ts';
import type { Api } from '../../../main/api/api.ts';
import type { Item, Job, Sample } from '../../../main/api/items.ts';
import { freeName, grammarName } from '../../dialogs/names.ts';

/**
 * Imports a sample and estimates a grammar from it, skipping the steps that were done before.
 * Gives the grammar, or nothing when a job failed or was cancelled.
 */
export async function grammarFromSample(
  sample: Sample,
  api: Pick<Api, 'items' | 'startImport' | 'startTraining'>,
  outcome: (job: Job, name: string) => Promise<Item | undefined>,
): Promise<Item | undefined> {
  const items = await api.items();
  const names = items.map(({ name }) => name);

  // A corpus of the user's own that happens to have the sample's name has no note.
  let source = items.find(
    (item) =>
      item.name.startsWith(sample.id) &&
      item.kind === sample.kind &&
      (item.kind !== 'corpus' || item.note !== null),
  );
  if (!source) {
    const name = freeName(sample.id, names);
    source = await outcome(await api.startImport({ name, sources: [{ sample: sample.id }] }), name);
  }
  if (source?.kind !== 'corpus') return source;

  const corpus = source.id;
  const grammar = items.find((item) => item.kind === 'grammar' && item.corpus === corpus);
  if (grammar) return grammar;
  const name = freeName(grammarName(source.name, DEFAULT_TRAINING), names);
  return outcome(await api.startTraining({ name, corpus, training: DEFAULT_TRAINING }), name);
}
