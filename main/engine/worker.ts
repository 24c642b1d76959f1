import { parentPort } from 'node:worker_threads';
import { InputError } from '../../core/errors.ts';
import { createParser, type Grammar } from '../../core/grammar/grammar.ts';
import type { Parser } from '../../core/grammar/parser.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import type { Reply, Request, WorkerCalls } from './worker-calls.ts';

const PROGRESS_EVERY = 200;

let parser: Parser;

const calls: {
  [K in keyof WorkerCalls]: (
    input: WorkerCalls[K]['input'],
    progress: (done: number) => void,
  ) => WorkerCalls[K]['output'] | Promise<WorkerCalls[K]['output']>;
} = {
  load(json) {
    parser = createParser(JSON.parse(json) as Grammar);
    return null;
  },

  parse({ sentences, options, maxLength = Infinity }) {
    const started = performance.now();
    const analyses = sentences.map((given) => {
      const sentence = typeof given === 'string' ? { tokens: parser.tokenize(given) } : given;
      return sentence.tokens.length > maxLength ? null : parser.parse(sentence, options);
    });
    return { analyses, milliseconds: performance.now() - started };
  },

  explain: ({ trees, tagged }) => trees.map((tree) => parser.explain(fromBrackets(tree), tagged)),

  async train({ trees, training }, progress) {
    const { estimateGrammar } = await import('../../core/pcfg/estimate.ts');
    const read = trees.values().map((tree, index) => {
      if (index % PROGRESS_EVERY === 0) progress(index);
      return fromBrackets(tree);
    });
    return estimateGrammar(read, training);
  },
};

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

/** Any fault but the user's ends the thread, because the parser's memory can no longer be trusted. */
async function answer<K extends keyof WorkerCalls>({ id, name, input }: Request<K>): Promise<void> {
  try {
    reply({ id, output: await calls[name](input, (progress) => reply({ id, progress })) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ id, problem: error.problem });
  }
}

let answered = Promise.resolve();
parentPort?.on('message', (request: Request) => {
  answered = answered.then(() => answer(request));
});
