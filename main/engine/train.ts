import { InputError } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Training } from '../../core/pcfg/treebank-grammar.ts';
import { toBrackets } from '../../core/tree/brackets.ts';
import type { GrammarItem } from '../api/items.ts';
import { sentencesOf } from '../store/corpora.ts';
import { Draft } from '../store/draft.ts';
import { publishGrammar } from '../store/grammars.ts';
import { freeName } from '../store/items.ts';
import { addRule } from '../store/rules.ts';
import { corpusSentences } from './references.ts';
import { Thread, ThreadDeath } from './thread.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Reference, Workspace } from './workspace.ts';

export interface TrainRequest {
  readonly name: string;
  readonly corpus: Reference;
  readonly training: Training;
}

export async function storeGrammar(
  workspace: Workspace,
  { name, grammar, corpus }: { name: string; grammar: Grammar; corpus: number | null },
  watch: Watch,
): Promise<GrammarItem> {
  const draft = new Draft(workspace.store, 'grammar', name);
  try {
    await inTurns(grammar.rules, watch, (rule, index) => addRule(draft, index + 1, rule));
    return publishGrammar(draft, grammar, corpus);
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
  const thread = new Thread();
  const cancel = (): void => void thread.stop();
  watch.signal?.addEventListener('abort', cancel);
  try {
    const trees = corpus.item ? sentencesOf(workspace.store, corpus.item.id).map(({ tree }) => tree) : [];
    if (corpus.path) {
      await inTurns(corpusSentences(workspace, corpus, watch), watch, ({ tree }) =>
        trees.push(toBrackets(tree)),
      );
    }
    const grammar = await thread.call('train', { trees, training }, (done) =>
      watch.progress?.(done, trees.length),
    );
    return await storeGrammar(workspace, { name, grammar, corpus: corpus.item?.id ?? null }, watch);
  } catch (error) {
    watch.signal?.throwIfAborted();
    throw error instanceof ThreadDeath ? new InputError(`training failed: ${error.message}`) : error;
  } finally {
    watch.signal?.removeEventListener('abort', cancel);
    await thread.stop();
  }
}
