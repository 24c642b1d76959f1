import type { Item, RunItem } from '../../../main/api/items.ts';

/** What a run can be compared with: its corpus if that has trees, then the other runs on that corpus, newest first. */
export function partnersOf(run: RunItem, items: readonly Item[]): Item[] {
  const sameCorpus = (other: RunItem): boolean =>
    run.corpus !== null && other.corpus !== null
      ? other.corpus === run.corpus
      : other.corpusName === run.corpusName;
  const runs = items.filter((other) => other.kind === 'run' && other.id !== run.id && sameCorpus(other));
  return [
    ...items.filter((item) => item.id === run.corpus && item.kind === 'corpus' && item.hasTrees),
    ...runs.sort((a, b) => b.id - a.id),
  ];
}

/** The length above which sentences are on one side only, where the sides share a corpus and a run leaves some out. */
export function lengthLimit(a: Item, b: Item): number | undefined {
  const runs = [a, b].filter((side) => side.kind === 'run');
  const limits = runs.flatMap(({ options }) => options.maxLength ?? []);
  const [corpusA, corpusB] = [a, b].map((side) => (side.kind === 'run' ? side.corpus : side.id));
  return limits.length > 0 && corpusA !== null && corpusA === corpusB ? Math.min(...limits) : undefined;
}

/** The newest run as B, against the run before it on the same corpus, else against its gold trees. */
export function defaultPair(items: readonly Item[]): { a: number; b: number } | undefined {
  for (const run of items.filter((item) => item.kind === 'run').sort((a, b) => b.id - a.id)) {
    const partners = partnersOf(run, items);
    const partner = partners.find(({ kind }) => kind === 'run') ?? partners.at(0);
    if (partner) return { a: partner.id, b: run.id };
  }
  return undefined;
}

/** The grammar that can say why one tree beats the other: the only one behind the trees on show. */
export function explainer(...sides: (Item | undefined)[]): { grammar?: number; tagged?: boolean } {
  const runs = sides.filter((side) => side?.kind === 'run');
  const [first] = runs;
  if (runs.length === 0 || first.grammar === null) return {};
  const agree = runs.every(
    (run) => run.grammar === first.grammar && run.options.goldTags === first.options.goldTags,
  );
  return agree ? { grammar: first.grammar, tagged: first.options.goldTags } : {};
}
