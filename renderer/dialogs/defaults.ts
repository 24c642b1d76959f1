import type { CorpusItem, GrammarItem } from '../../main/api/items.ts';

export function largest(corpora: readonly CorpusItem[]): CorpusItem | undefined {
  return corpora.toSorted((a, b) => b.sentences - a.sentences).at(0);
}

export function newest<T extends { id: number }>(items: readonly T[]): T | undefined {
  return items.toSorted((a, b) => b.id - a.id).at(0);
}

/** Whether the corpus was held out from the grammar's own for another grammar, and not for this one. */
export function heldOutForOthers(corpus: number, grammar: GrammarItem, all: readonly GrammarItem[]): boolean {
  if (grammar.corpus === null || grammar.testCorpus === corpus) return false;
  return all.some((other) => other.testCorpus === corpus && other.corpus === grammar.corpus);
}

/** The corpus to parse: one that the grammar has not seen, where there is one. */
export function heldOut(
  corpora: readonly CorpusItem[],
  grammar: GrammarItem | undefined,
): CorpusItem | undefined {
  return (
    corpora.find(({ id }) => id === grammar?.testCorpus) ??
    newest(corpora.filter(({ id }) => id !== grammar?.corpus)) ??
    newest(corpora)
  );
}
