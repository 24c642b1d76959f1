import { fromBrackets, toBrackets } from '../../core/tree/brackets.ts';
import { packOriginal } from '../../core/tree/original.ts';
import type { Written } from '../../core/treebank/entry.ts';
import type { CorpusItem } from '../api/items.ts';
import { addSentence, publishCorpus, type StoredSentence } from '../store/corpora.ts';
import type { Draft } from '../store/draft.ts';
import { CorpusCounter } from './corpus-counter.ts';
import { inTurns, type Watch } from './watch.ts';

export type CopiedSentence = Omit<StoredSentence, 'id' | 'length'>;

/** A sentence in the form in which it is stored. */
export function toStored(sentence: Written & Pick<StoredSentence, 'document' | 'line'>): CopiedSentence {
  const { document, line, tree, name, original, comments } = sentence;
  return {
    document,
    line,
    tree: toBrackets(tree),
    name: name ?? null,
    original: original ? packOriginal(original) : null,
    comments: comments?.length ? comments.join('\n') : null,
  };
}

/**
 * Writes a corpus made of other sentences, numbered anew, and gives the step that makes it appear.
 * It takes the language settings of `parent`, and is plain text if that is.
 */
export async function writeCorpus(
  draft: Draft<'corpus'>,
  sentences: Iterable<CopiedSentence>,
  { note, parent }: { readonly note: string | null; readonly parent?: number },
  watch: Watch,
): Promise<() => CorpusItem> {
  const counter = new CorpusCounter();
  await inTurns(sentences, watch, (sentence, index) => {
    addSentence(draft, index + 1, sentence, counter.add(fromBrackets(sentence.tree), sentence.document));
  });
  return () => publishCorpus(draft, { ...counter.stats(), skipped: 0, hasTrees: true, note }, parent);
}
