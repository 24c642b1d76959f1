/** The steps of a search, which the command line streams and the app keeps. */
import type { Query } from '../api/search.ts';
import type { Watch } from '../engine/watch.ts';
import type { MatchRecord } from './describe.ts';
import type { Grouping } from './grouping.ts';
import { countOf, type Hits, sliceHits } from './hits.ts';
import type { Scan } from './scanner.ts';
import type { Batch, Source } from './source.ts';
import type { Tally } from './tally.ts';

const RECORDS_AT_ONCE = 2000;

export interface Found {
  readonly batch: Batch;
  readonly hits: Hits;
}

export interface PlacedRecord extends MatchRecord {
  readonly document: string;
  /** The sentence's ID in its source. */
  readonly name: string | null;
}

/** Gives every batch, with or without matches. */
export async function* findAll(
  scan: Scan,
  source: Source,
  query: Query,
  watch: Watch = {},
): AsyncGenerator<Found> {
  await scan.begin(source, query);
  for (const batch of source.batches) {
    yield { batch, hits: await scan.ask(batch, 'findHits', {}) };
    await scan.leave(batch);
    watch.progress?.(batch.done, batch.total);
  }
}

export async function* recordsOf(scan: Scan, { batch, hits }: Found): AsyncGenerator<PlacedRecord[]> {
  if (countOf(hits) === 0) return;
  const places = new Map(batch.places().map((place) => [place.id, place]));
  for (let start = 0; start < countOf(hits); start += RECORDS_AT_ONCE) {
    const records = await scan.ask(batch, 'matchRecords', {
      hits: sliceHits(hits, start, start + RECORDS_AT_ONCE),
    });
    yield records.map((record) => {
      const { document, name = null } = places.get(record.id)!;
      return { ...record, document, name };
    });
  }
}

/** Gives the number of each match's group. */
export async function addToTally(
  scan: Scan,
  tally: Tally,
  { keys }: Grouping,
  { batch, hits }: Found,
): Promise<Int32Array> {
  const keyed =
    countOf(hits) > 0
      ? await scan.ask(batch, 'keyHits', { hits, keys })
      : { values: [], codes: new Int32Array() };
  return tally.add(batch.places(), hits, keyed);
}
