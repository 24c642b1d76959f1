const folded = (name: string): string => name.toLowerCase().replace(/[-_.,;:]/g, '') || name;

/** Whether one insertion, deletion, substitution or swap turns `a` into `b`. */
function oneEditApart(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const sameFrom = (inA: number, inB: number): boolean => a.slice(at + inA) === b.slice(at + inB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at];
  return sameFrom(1, 1) || sameFrom(1, 0) || sameFrom(0, 1) || (swapped && sameFrom(2, 2));
}

/** Keeps the search linear in a huge grammar, where the first suggestions are the ones that get read. */
const MAX_COMPARISONS = 300_000;

/**
 * Finds the category that a name may be a slip for: the same but for case and punctuation, or one edit away.
 * Short names are all one edit from each other, so among them only a swap or a doubled letter counts.
 */
export function nearCategories(categories: Iterable<string>): (name: string) => string | undefined {
  const byKey = new Map<string, string>();
  for (const category of categories) byKey.set(folded(category), category);
  let comparisons = 0;
  return (name) => {
    const key = folded(name);
    const same = byKey.get(key) ?? byKey.get(key.replace(/(.)\1/, '$1'));
    if (same !== undefined) return same;
    if (key.length === 2) return byKey.get(key[1] + key[0]);
    if (key.length < 3 || comparisons > MAX_COMPARISONS) return undefined;
    comparisons += byKey.size;
    for (const [other, category] of byKey) {
      if (other.length > 2 && Math.abs(other.length - key.length) < 2 && oneEditApart(key, other))
        return category;
    }
    return undefined;
  };
}
