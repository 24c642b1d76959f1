import { InputError } from '../../core/errors.ts';
import { seededRandom } from '../../core/grammar/random.ts';
import type { HoldOut } from '../api/api.ts';
import { showAmount } from '../output/numbers.ts';
import type { Draft } from '../store/draft.ts';
import { freeName, itemNamed, normalName } from '../store/items.ts';
import type { Store } from '../store/store.ts';
import { type CopiedSentence, writeCorpus } from './corpus-writer.ts';
import type { Watch } from './watch.ts';

export interface TrainingSentence extends CopiedSentence {
  readonly id: number;
}

/** The held-out corpus's name as it will be stored. */
export function heldOutName(store: Store | undefined, grammar: string, name: string): string {
  if (normalName(name) !== normalName(grammar)) return freeName(store, name);
  throw new InputError('the grammar and the held-out corpus need different names');
}

/** `CORPUS-held-out`, with a number if that is taken. */
export function sharedName(store: Store, corpus: string, grammar: string): string {
  const stem = `${[...corpus].slice(0, 90).join('')}-held-out`;
  let name = stem;
  for (let n = 2; itemNamed(store, name) || name === normalName(grammar); n++) name = `${stem}-${n}`;
  return name;
}

/** Both parts keep the corpus's order, and each has at least one sentence. */
export function split<T>(sentences: readonly T[], { share, seed }: HoldOut): { kept: T[]; held: T[] } {
  const total = sentences.length;
  if (total < 2) throw new InputError('a corpus of one tree has none to hold out');
  const wanted = Math.min(Math.max(Math.round(share * total), 1), total - 1);
  const random = seededRandom(seed);
  const [kept, held]: T[][] = [[], []];
  // Knuth's selection sampling.
  sentences.forEach((sentence, index) =>
    (random() * (total - index) < wanted - held.length ? held : kept).push(sentence),
  );
  return { kept, held };
}

/** Writes the sentences, and gives the step that makes the corpus appear, which returns its id. */
export async function writeHeldOut(
  draft: Draft<'corpus'>,
  sentences: readonly TrainingSentence[],
  origin: {
    readonly id?: number;
    readonly name: string;
    readonly note?: string | null;
    readonly seed: number;
  },
  watch: Watch,
): Promise<() => number> {
  const drawn = `${showAmount(sentences.length, 'tree')} held out from ${origin.name} with seed ${origin.seed}.`;
  const note = origin.note ? `${drawn} ${origin.note}` : drawn;
  const publish = await writeCorpus(draft, sentences, { note, parent: origin.id }, watch);
  return () => publish().id;
}
