/** Pages of a search's matches, which are held by batch. */
import { countOf, type Hits, hitAt, sliceHits } from './hits.ts';
import type { Found } from './search.ts';

/** `places` numbers the matches through all batches, in the order to list them. Without it they are listed as they are. */
export interface Listed {
  readonly all: readonly Found[];
  readonly places?: Int32Array;
}

export interface Stretch {
  readonly parts: readonly Found[];
  /** Takes something for each match of the parts, and puts them in the order of the list. */
  arrange<T>(rows: T[]): T[];
}

export function totalOf(all: readonly Found[]): number {
  return all.reduce((sum, { hits }) => sum + countOf(hits), 0);
}

function pickHits(hits: Hits, indices: readonly number[]): Hits {
  return { ...hits, cells: Int32Array.from(indices.flatMap((index) => [...hitAt(hits, index)])) };
}

/** The matches from `offset` on, at most `limit` of them. */
export function stretchOf({ all, places }: Listed, offset: number, limit: number): Stretch {
  const wanted = places?.subarray(offset, offset + limit);
  const rising = wanted && [...wanted.toSorted()];
  let passed = 0;
  const parts = all.flatMap(({ batch, hits }) => {
    const [start, end] = [passed, (passed += countOf(hits))];
    const taken = rising
      ? pickHits(
          hits,
          rising.filter((place) => place >= start && place < end).map((place) => place - start),
        )
      : sliceHits(hits, Math.max(0, offset - start), Math.max(0, offset + limit - start));
    return countOf(taken) > 0 ? { batch, hits: taken } : [];
  });
  const ranks = new Map(rising?.map((place, rank) => [place, rank]));
  return {
    parts,
    arrange: (rows) => (wanted ? Array.from(wanted, (place) => rows[ranks.get(place)!]) : rows),
  };
}
