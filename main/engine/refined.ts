/** Lexicalized and latent grammars: a base grammar, refined by weights. */
import { InputError } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Model, Training, TreebankGrammar } from '../../core/pcfg/treebank-grammar.ts';
import type { GrammarSource } from '../files/grammar-formats.ts';
import type { Watch } from './watch.ts';

export function isRefined(training: Training | null | undefined): boolean {
  return training?.model === 'lexicalized' || training?.model === 'latent';
}

export function trainingOf(grammar: Grammar | GrammarSource): Training | null {
  return grammar.kind === 'treebank' ? grammar.training : null;
}

/** What to tell the user when the rules answer and the weights play no part. */
export function baseNote(training: Training | null): string | undefined {
  return training && isRefined(training)
    ? `This comes from the base grammar of the ${training.model} model.`
    : undefined;
}

export function noteBase(grammar: GrammarSource, { note }: Watch): void {
  const text = baseNote(trainingOf(grammar));
  if (text !== undefined) note?.(text);
}

export function refuseOtherModel(training: Training | null, model: Model, what: string, remedy = ''): void {
  const found = training?.model ?? 'written';
  if (found !== model)
    throw new InputError(
      `${what} need a ${model} grammar estimated from a treebank, and this one is ${found}${remedy}`,
    );
}

export function requireModel(
  grammar: Grammar,
  model: Model,
  what: string,
): asserts grammar is TreebankGrammar {
  refuseOtherModel(trainingOf(grammar), model, what);
}
