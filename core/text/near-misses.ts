const SUGGESTIONS = 3;

/** Insertions, deletions, substitutions and swaps of neighbours (Damerau 1964). */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const replaced = previous[column - 1] + Number(a[row - 1] !== b[column - 1]);
      const swapped = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1] && row > 1 && column > 1;
      current[column] = Math.min(
        replaced,
        previous[column] + 1,
        current[column - 1] + 1,
        swapped ? older[column - 2] + 1 : Infinity,
      );
    }
    [older, previous] = [previous, current];
  }
  return previous[b.length];
}

function folded(word: string): string {
  return /^[\x20-\x7e]*$/.test(word)
    ? word.toLowerCase()
    : word.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** The known words nearest to an unknown one, nearest first. Case and accents cost nothing. */
export function nearMisses(word: string, known: Iterable<string>): string[] {
  const plain = folded(word);
  const allowed = plain.length <= 2 ? 0 : plain.length <= 5 ? 1 : 2;
  const near: { candidate: string; distance: number }[] = [];
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) > allowed + 1) continue;
    const other = folded(candidate);
    // Each edit can bring in one letter that the word lacks.
    let foreign = 0;
    for (let at = 0; at < other.length; at++) if (!plain.includes(other[at])) foreign++;
    const distance = foreign > allowed ? Infinity : editDistance(plain, other);
    if (distance <= allowed) near.push({ candidate, distance });
  }
  return near
    .sort((a, b) => a.distance - b.distance)
    .slice(0, SUGGESTIONS)
    .map(({ candidate }) => candidate);
}
