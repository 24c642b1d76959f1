import type { BrowsingApi, ChartSentence } from '../api/browsing.ts';
import type { BrowsingCalls } from './browsing-calls.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';
import { readSentence } from './sentences.ts';
import { WINDOW_SECONDS } from './typed-parsers.ts';
import type { Input, WorkerCalls } from './worker-calls.ts';

function sentenceOf({ text, input }: ChartSentence): Input {
  return readSentence(text, input);
}

/** They go to the thread that parses for the window, which has the grammar loaded already. */
export function browsingHandlers({ typed }: EngineParts): HandlersOf<BrowsingApi> {
  async function ask<K extends keyof BrowsingCalls>(
    grammar: number,
    name: K,
    input: WorkerCalls[K]['input'],
  ): Promise<WorkerCalls[K]['output']> {
    const thread = await typed.threadFor(grammar);
    const timer = thread.stopAfter(WINDOW_SECONDS);
    return thread.call(name, input).finally(() => clearTimeout(timer));
  }

  return {
    unifyTyped: ({ grammar, a, b }) => ask(grammar, 'calculate', { a, b }),
    typeNames: async ({ grammar }) =>
      (await ask(grammar, 'types', null)).map(({ name, introduces }) => ({ name, introduces })),
    typeDetail: ({ grammar, type }) => ask(grammar, 'typeDetail', type),
    typeGraph: ({ grammar, type, page }) => ask(grammar, 'typeGraph', { type, page }),
    chartEdges: (given) => ask(given.grammar, 'chartEdges', sentenceOf(given)),
    chartEdge: ({ edge, ...given }) => ask(given.grammar, 'chartEdge', { sentence: sentenceOf(given), edge }),
    tryRule: ({ rule, edges, ...given }) =>
      ask(given.grammar, 'tryRule', { sentence: sentenceOf(given), rule, edges }),
    tryAllRules: ({ edges, ...given }) =>
      ask(given.grammar, 'tryAllRules', { sentence: sentenceOf(given), edges }),
  };
}
