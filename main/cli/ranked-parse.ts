import { InputError } from '../../core/errors.ts';
import type { Input } from '../engine/worker-calls.ts';
import { showAmount } from '../output/numbers.ts';
import type { Context } from './perform.ts';

/** The tree of a sentence's parse of this rank. `purpose` ends the message "there is no parse to …". */
export async function rankedParse(
  { grammar, sentence, rank, purpose }: { grammar: string; sentence: Input; rank: number; purpose: string },
  { operations, reference, watch }: Context,
): Promise<string> {
  const request = { sentences: [sentence], options: { best: rank, bestOnly: true } };
  const [analysis] = (await operations.ask(reference(grammar), 'parse', request, watch)).analyses;
  if (analysis?.status !== 'parsed')
    throw new InputError(`there is no parse to ${purpose}: ${analysis?.reason}`);
  const { parses } = analysis;
  if (parses.length < rank)
    throw new InputError(`the sentence has only ${showAmount(parses.length, 'parse')}`);
  return parses[rank - 1].tree;
}
