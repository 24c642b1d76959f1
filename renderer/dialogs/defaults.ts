import type { CorpusItem, GrammarItem } from '../../main/api/items.ts';
import { heldOutName } from './names.ts';

export function largest(corpora: readonly CorpusItem[]): CorpusItem | undefined {
  return corpora.toSorted((a, b) => b.sentences - a.sentences).at(0);
}

export function newest<T extends { id: number }>(items: readonly T[]): T | undefined {
  return items.toSorted((a, b) => b.id - a.id).at(0);
}

/** The trees that were set aside when the grammar was estimated. */
export function heldOutFor(corpora: readonly CorpusItem[], grammar: GrammarItem): CorpusItem | undefined {
  return corpora.find(({ name }) => name === heldOutName(grammar.name));
}

/** The corpus to parse: one that the grammar has not seen, where there is one. */
export function heldOut(
  corpora: readonly CorpusItem[],
  grammar: GrammarItem | undefined,
): CorpusItem | undefined {
  return (
    (grammar && heldOutFor(corpora, grammar)) ??
    newest(corpora.filter(({ id }) => id !== grammar?.corpus)) ??
    newest(corpora)
  );
}
