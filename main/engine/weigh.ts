import { InputError } from '../../core/errors.ts';
import { toBrackets } from '../../core/tree/brackets.ts';
import { wordsOf } from '../../core/tree/tree.ts';
import { refuseFeatures } from './context-free.ts';
import { corpusSentences, grammarAt, nameOf } from './references.ts';
import { type Lines, lineTasks } from './sentences.ts';
import { inTurns, type Watch } from './watch.ts';
import type { Input, Weighed } from './worker-calls.ts';
import type { Reference, Workspace } from './workspace.ts';

export const WEIGHING_DEFAULTS = { smoothing: 0, iterations: 20, seed: 1 } as const;

export interface WeighRequest {
  readonly grammar: Reference;
  readonly method: 'trees' | 'inside-outside';
  /** Lines have no trees, so they are always weighed by inside-outside. */
  readonly input: { readonly corpus: Reference } | Lines;
  readonly smoothing?: number;
  readonly iterations?: number;
  readonly seed?: number;
}

/** A written grammar's text with estimated weights. */
export async function weigh(
  workspace: Workspace,
  request: WeighRequest,
  watch: Watch = {},
): Promise<Weighed> {
  const { input, method } = request;
  const {
    smoothing = WEIGHING_DEFAULTS.smoothing,
    iterations = WEIGHING_DEFAULTS.iterations,
    seed = WEIGHING_DEFAULTS.seed,
  } = request;
  const located = workspace.locate(request.grammar, 'grammar');
  const source = grammarAt(workspace, located, watch);
  refuseFeatures(source, 'weigh');
  if (source.kind === 'treebank') {
    throw new InputError(`"${nameOf(located)}" has its weights from a treebank: train a new grammar instead`);
  }

  const trees: string[] = [];
  const sentences: Input[] = [];
  if ('lines' in input) {
    for await (const { sentence } of lineTasks(input)) sentences.push(sentence);
    if (sentences.length === 0) throw new InputError('there are no sentences', { file: input.file });
  } else {
    const corpus = workspace.locate(input.corpus, 'corpus');
    await inTurns(corpusSentences(workspace, corpus, watch), watch, ({ tree, bare }) => {
      if (method === 'trees' && bare) {
        throw new InputError(
          `"${nameOf(corpus)}" is plain text, and has no trees to count rules in: weigh by its sentences, with --method inside-outside`,
        );
      }
      if (method === 'trees') trees.push(toBrackets(tree));
      else sentences.push({ tokens: wordsOf(tree) });
    });
  }

  const errand = {
    ...watch,
    grammar: { source: () => source },
    progress: (done: number) => watch.progress?.(done, trees.length || iterations),
  };
  return trees.length > 0
    ? workspace.errands.run('weighByTrees', { trees, smoothing }, errand)
    : workspace.errands.run('weighBySentences', { sentences, iterations, seed }, errand);
}
