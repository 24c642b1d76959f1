import { InputError } from '../../core/errors.ts';
import type { Sentence } from '../../core/grammar/parser.ts';
import type { ChoiceSentence, ChoosingApi } from '../api/choosing.ts';
import { getItem } from '../store/items.ts';
import { resultOf } from '../store/runs.ts';
import { errandOn } from './grammar-handlers.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';
import { readSentence } from './sentences.ts';
import { explained } from './thread.ts';
import { WINDOW_SECONDS } from './typed-parsers.ts';
import type { Input, WorkerCalls } from './worker-calls.ts';

export function choosingHandlers(parts: EngineParts): HandlersOf<ChoosingApi> {
  const { store, errands } = parts.workspace;

  function ofRun(run: number, id: number): { sentence: Sentence; gold?: string } {
    const { analysis, tags, lattice, gold } = resultOf(store, getItem(store, run, 'run'), id);
    return { sentence: { tokens: analysis.tokens, tags, lattice }, gold };
  }

  function read(sentence: ChoiceSentence): Input {
    if ('run' in sentence) return ofRun(sentence.run, sentence.id).sentence;
    return 'text' in sentence ? readSentence(sentence.text, sentence.input) : sentence;
  }

  /** On the grammar's own thread, which keeps the sentence's forest. Slower calls are errands, so no decision waits for them. */
  async function atOnce<K extends 'remaining' | 'discriminants'>(
    grammar: number,
    name: K,
    input: WorkerCalls[K]['input'],
  ): Promise<WorkerCalls[K]['output']> {
    const thread = await parts.typed.threadFor(grammar);
    const timer = thread.stopAfter(WINDOW_SECONDS);
    try {
      return await thread.call(name, input);
    } catch (error) {
      throw explained(error);
    } finally {
      clearTimeout(timer);
    }
  }

  return {
    remaining: ({ grammar, sentence, decisions }) =>
      atOnce(grammar, 'remaining', { sentence: read(sentence), decisions }),
    discriminants: ({ grammar, sentence, ...rest }) =>
      atOnce(grammar, 'discriminants', { sentence: read(sentence), ...rest }),
    ambiguities: ({ grammar, sentence, ...rest }) =>
      errands.run('ambiguities', { sentence: read(sentence), ...rest }, errandOn(parts, { grammar })),
    goldStanding({ run, id }) {
      const { grammar, name, options } = getItem(store, run, 'run');
      const { sentence, gold } = ofRun(run, id);
      if (options.imported) throw new InputError(`"${name}" is another parser's output, and has no grammar`);
      if (grammar === null)
        throw new InputError(`the grammar of "${name}" has been edited or is not in the workspace`);
      if (!gold) throw new InputError(`sentence ${id} of "${name}" has no gold tree`);
      return errands.run('goldStanding', { sentence, gold }, errandOn(parts, { grammar }));
    },
  };
}
