import { InputError } from '../../core/errors.ts';
import type { Grammar } from '../../core/grammar/grammar.ts';
import type { Notation } from '../../core/unification/unification-grammar.ts';
import { hasFeatures } from '../files/grammar-formats.ts';

/** What only a context-free grammar can do, and why a unification grammar cannot. */
const REFUSALS = {
  convert: 'cannot be converted: the normal forms are of context-free rules, and would lose its features',
  weigh: 'cannot have its weights estimated: write the probabilities on its rules',
  generate: 'cannot generate sentences: that needs a context-free grammar',
  surprisal: 'gives no surprisal: that needs a context-free grammar with probabilities',
  tags: 'takes its features from the words, so it cannot parse tags: give it the words alone',
} as const;

export type ContextFreeWork = keyof typeof REFUSALS;

export function refuseFeatures<G extends { readonly kind: Grammar['kind'] }>(
  grammar: G,
  work: ContextFreeWork,
): asserts grammar is Exclude<G, { readonly kind: Notation }> {
  if (hasFeatures(grammar.kind)) throw new InputError(`a unification grammar ${REFUSALS[work]}`);
}
