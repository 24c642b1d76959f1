import type { ChosenTree } from '../../core/choice/ranking/train.ts';
import { InputError } from '../../core/errors.ts';
import { toBrackets } from '../../core/tree/brackets.ts';
import { wordsOf } from '../../core/tree/tree.ts';
import type { GrammarItem } from '../api/items.ts';
import type { StoredRanking } from '../api/treebanking.ts';
import { loadGrammar } from '../store/grammars.ts';
import { saveRanking } from '../store/rankings.ts';
import { chosenIn } from './annotate.ts';
import { corpusSentences, lacksTrees, nameOf } from './references.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Reference, Workspace } from './workspace.ts';

/** Trains a ranking on annotated runs and on corpora, and stores it with the grammar in place of any other. */
export async function rank(
  workspace: Workspace,
  grammar: GrammarItem,
  from: readonly Reference[],
  watch: Watch,
): Promise<StoredRanking> {
  const { store, errands } = workspace;
  if (grammar.grammarKind === 'treebank') {
    throw new InputError(
      `"${grammar.name}" ranks its parses by its treebank: save the chosen trees as a corpus, and train on that`,
    );
  }
  const sources = from.map((reference) => workspace.locate(reference, 'run', 'corpus'));
  const trees: ChosenTree[] = [];
  for (const { item, path } of sources) {
    if (item?.kind === 'run') {
      for (const { tokens, tags, choice } of chosenIn(workspace, item))
        trees.push({ ...choice, tree: choice!.tree!, sentence: { tokens, tags } });
      continue;
    }
    const corpus = item ? { item } : { path };
    await inTurns(corpusSentences(workspace, corpus, watch), watch, ({ tree, bare }) => {
      if (bare) throw lacksTrees(corpus, 'to learn a ranking from');
      trees.push({ tree: toBrackets(tree), sentence: { tokens: wordsOf(tree) } });
    });
  }
  const { ranking, report } = await errands.run('trainRanking', trees, {
    signal: watch.signal,
    grammar: { source: () => loadGrammar(store, grammar.id) },
    progress: (done) => watch.progress?.(done, 100),
  });
  const stored = { ...report, from: sources.map(nameOf) };
  saveRanking(store, grammar.id, ranking, stored);
  return stored;
}
