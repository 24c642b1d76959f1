import { packWeights, unpackWeights } from '../../core/pcfg/weights.ts';
import { type Block, buildBlock } from '../../core/query/block.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import { unpackOriginal } from '../../core/tree/original.ts';
import type { StoredSentence } from '../store/corpora.ts';

export type SentenceText = Pick<StoredSentence, 'id' | 'tree' | 'original'>;

/** Some sentences, ready to be searched. A change of this shape needs a new `INDEX_VERSION`. */
export interface Indexed {
  readonly block: Block;
  /** By tree. */
  readonly ids: Int32Array;
}

export function indexSentences(sentences: readonly SentenceText[]): Indexed {
  const trees = sentences
    .values()
    .map(({ tree, original }) => (original ? unpackOriginal(original) : fromBrackets(tree)));
  return { block: buildBlock(trees), ids: Int32Array.from(sentences, ({ id }) => id) };
}

export function packIndexed(indexed: Indexed): Uint8Array {
  return packWeights(indexed);
}

export function unpackIndexed(bytes: Uint8Array): Indexed {
  return unpackWeights(bytes) as Indexed;
}

/** Gives the place in the block of the sentence with an id. */
export function treeFinder({ ids }: Indexed): (id: number) => number {
  const trees = new Map(Array.from(ids, (id, tree) => [id, tree]));
  return (id) => trees.get(id)!;
}
