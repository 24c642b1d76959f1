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
): asserts grammar is Exclude<G, { readonly kind: Notation | 'tdl' }> {
  if (grammar.kind === 'tdl' && work === 'weigh')
    throw new InputError('a typed grammar has no weights to estimate');
  if (grammar.kind === 'tdl') throw new InputError(`a typed grammar ${REFUSALS[work]}`);
  if (hasFeatures(grammar.kind)) throw new InputError(`a unification grammar ${REFUSALS[work]}`);
}

/** What needs rules with categories, which a typed grammar lacks. */
const TYPED_REFUSALS = {
  trace: 'cannot be traced, as it has no context-free backbone: list the edges of its chart instead',
  specialize: 'has no context-free backbone, so its forest cannot be written as a grammar',
  lattice: 'parses sentences, not lattices',
} as const;

export function refuseTyped<G extends { readonly kind: Grammar['kind'] }>(
  grammar: G,
  work: keyof typeof TYPED_REFUSALS,
): asserts grammar is Exclude<G, { readonly kind: 'tdl' }> {
  if (grammar.kind === 'tdl') throw new InputError(`a typed grammar ${TYPED_REFUSALS[work]}`);
}
