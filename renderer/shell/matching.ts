/** The entries that hold every word of the query, in any case. Those whose label starts with it come first. */
export function matching<T extends { label: string; detail?: string }>(
  entries: readonly T[],
  query: string,
): T[] {
  const wanted = query.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const rank = ({ label }: T): number =>
    label.toLowerCase() === wanted ? 0 : label.toLowerCase().startsWith(wanted) ? 1 : 2;
  return entries
    .filter(({ label, detail = '' }) =>
      words.every((word) => `${label} ${detail}`.toLowerCase().includes(word)),
    )
    .sort((a, b) => rank(a) - rank(b));
}
