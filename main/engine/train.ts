import type { Training, TreebankGrammar } from '../../core/pcfg/treebank-grammar.ts';
import { toBrackets } from '../../core/tree/brackets.ts';
import type { GrammarItem } from '../api/items.ts';
import { sentencesOf } from '../store/corpora.ts';
import { Draft } from '../store/draft.ts';
import { freeName } from '../store/items.ts';
import { addRule } from '../store/rules.ts';
import { publishTreebankGrammar } from '../store/treebank-grammars.ts';
import { corpusSentences } from './references.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Reference, Workspace } from './workspace.ts';

export interface TrainRequest {
  readonly name: string;
  readonly corpus: Reference;
  readonly training: Training;
}

export async function storeGrammar(
  workspace: Workspace,
  { name, grammar, corpus }: { name: string; grammar: TreebankGrammar; corpus: number | null },
  watch: Watch,
): Promise<GrammarItem> {
  const draft = new Draft(workspace.store, 'grammar', name);
  try {
    await inTurns(grammar.rules, watch, (rule, index) => addRule(draft, index + 1, rule));
    return publishTreebankGrammar(draft, grammar, corpus);
  } finally {
    draft.close();
  }
}

/** Estimates on a thread of its own, which a cancellation ends. */
export async function train(
  workspace: Workspace,
  request: TrainRequest,
  watch: Watch = {},
): Promise<GrammarItem> {
  const { name, training } = request;
  freeName(workspace.existing, name);
  const corpus = workspace.locate(request.corpus, 'corpus');
  const trees = corpus.item ? sentencesOf(workspace.store, corpus.item.id).map(({ tree }) => tree) : [];
  if (corpus.path) {
    await inTurns(corpusSentences(workspace, corpus, watch), watch, ({ tree }) =>
      trees.push(toBrackets(tree)),
    );
  }
  const errand = { signal: watch.signal, progress: (done: number) => watch.progress?.(done, trees.length) };
  const grammar = await workspace.errands.run('train', { trees, training }, errand);
  return storeGrammar(workspace, { name, grammar, corpus: corpus.item?.id ?? null }, watch);
}
