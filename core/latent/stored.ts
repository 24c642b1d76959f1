import { InputError } from '../errors.ts';
import type { TreebankGrammar } from '../pcfg/treebank-grammar.ts';
import { packWeights, unpackWeights } from '../pcfg/weights.ts';
import type { TaggerWeights } from '../tagger/weights.ts';
import type { Grammars } from './decoder.ts';

const VERSION = 1;

/** What a latent grammar's `weights` hold. */
export interface LatentWeights extends Grammars {
  readonly tagger: TaggerWeights | null;
  /** For each grammar its `Yields`, packed, since parsing does not need them. */
  readonly yields: readonly Uint8Array[];
}

export function packLatent(weights: LatentWeights): Uint8Array {
  return packWeights({ version: VERSION, ...weights });
}

export function unpackLatent({ weights }: TreebankGrammar): LatentWeights {
  if (!weights) throw new InputError('this latent grammar has no weights; estimate it again');
  const stored = unpackWeights(weights) as LatentWeights & { version: unknown };
  if (stored.version !== VERSION)
    throw new InputError('this grammar was written by a newer release of Coppice; update to read it');
  return stored;
}
