import { InputError } from '../../core/errors.ts';
import { seededRandom } from '../../core/grammar/random.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import type { HoldOut } from '../api/api.ts';
import { showAmount } from '../output/numbers.ts';
import { addSentence, publishCorpus } from '../store/corpora.ts';
import type { Draft } from '../store/draft.ts';
import { freeName, itemNamed, normalName } from '../store/items.ts';
import type { Store } from '../store/store.ts';
import { CorpusCounter } from './stats.ts';
import { inTurns, type Watch } from './watch.ts';

export interface TrainingSentence {
  readonly id: number;
  readonly document: string;
  readonly line: number;
  /** In brackets. */
  readonly tree: string;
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
  origin: { readonly name: string; readonly note?: string | null; readonly seed: number },
  watch: Watch,
): Promise<() => number> {
  const counter = new CorpusCounter();
  await inTurns(sentences, watch, ({ document, line, tree }, index) => {
    const { words, labels } = counter.add(fromBrackets(tree), document);
    addSentence(draft, {
      id: index + 1,
      document,
      line,
      length: words.length,
      text: words.join(' '),
      labels,
      tree,
    });
  });
  const drawn = `${showAmount(sentences.length, 'tree')} held out from ${origin.name} with seed ${origin.seed}.`;
  const note = origin.note ? `${drawn} ${origin.note}` : drawn;
  return () => publishCorpus(draft, { ...counter.stats(), skipped: 0, note }).id;
}
