import type { CorpusStats } from '../api/api.ts';
import { storedStats } from '../store/corpora.ts';
import { CorpusCounter } from './corpus-counter.ts';
import { corpusSentences } from './references.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Reference, Workspace } from './workspace.ts';

export { CorpusCounter };

export async function corpusStats(
  workspace: Workspace,
  reference: Reference,
  watch: Watch = {},
): Promise<CorpusStats> {
  const corpus = workspace.locate(reference, 'corpus');
  if (corpus.item) return storedStats(workspace.store, corpus.item.id);
  const counter = new CorpusCounter();
  await inTurns(corpusSentences(workspace, corpus, watch), watch, ({ tree, document }) =>
    counter.add(tree, document),
  );
  return counter.stats();
}
