import { setTimeout as delay } from 'node:timers/promises';
import { InputError } from '../../core/errors.ts';
import type { ConcordanceLine, Group, Listing, Order, Query, SearchProgress } from '../api/search.ts';
import type { Page } from '../api/tables.ts';
import { finishInTurns } from '../engine/watch.ts';
import { csvLine } from '../output/csv.ts';
import { type Searchable, searchedSentence } from '../store/search-blocks.ts';
import type { Store } from '../store/store.ts';
import { concordanceLines } from './describe.ts';
import { finderFor } from './finder.ts';
import { readGrouping } from './grouping.ts';
import { countOf, filterHits, sentencesWith } from './hits.ts';
import { indexSentences } from './indexed.ts';
import { matchCells } from './match-columns.ts';
import { alphabetical } from './order.ts';
import type { Scanner } from './scanner.ts';
import { addToTally, findAll, type Found, recordsOf } from './search.ts';
import type { Source } from './source.ts';
import { type Listed, stretchOf, totalOf } from './stretches.ts';
import { Tally } from './tally.ts';

const REPORT_EVERY_MS = 120;

/** A window that was closed leaves its search running. */
const ABANDONED_AFTER_MS = 30_000;

const EXPORTED_AT_ONCE = 10_000;

interface Grouped {
  readonly tally: Tally;
  /** For each batch, the number of each match's group. */
  readonly numbers: readonly Int32Array[];
}

/** A search of the app. It keeps a few numbers for each match, and puts them into words a page at a time. */
export class KeptSearch {
  readonly source: Source & { item: Searchable };
  readonly names: readonly string[];
  progress: SearchProgress = { state: 'running', matches: 0, sentences: 0, share: 0 };

  readonly #query: Query;
  readonly #scanner: Scanner;
  readonly #found: Found[] = [];
  readonly #cancellation = new AbortController();
  readonly #disposal = new AbortController();
  readonly #abandonment = setTimeout(() => this.cancel(), ABANDONED_AFTER_MS).unref();
  readonly #firstMatch = Promise.withResolvers<void>();
  readonly #ended: Promise<void>;
  #grouped: { group: string; result: Promise<Grouped> } | undefined;
  #filtered: { only: string; result: Promise<Found[]> } | undefined;
  #sorted: { listing: string; result: Promise<Listed> } | undefined;

  constructor(scanner: Scanner, source: KeptSearch['source'], query: Query) {
    this.names = finderFor(query).names;
    this.source = source;
    this.#query = query;
    this.#scanner = scanner;
    this.#ended = this.#run();
  }

  cancel(): void {
    this.#cancellation.abort();
  }

  /** Also ends the grouping and exporting of its matches. */
  dispose(): Promise<void> {
    this.cancel();
    this.#disposal.abort(new InputError('these results are no longer kept: search again'));
    return this.#ended;
  }

  async news(known: number): Promise<SearchProgress> {
    this.#abandonment.refresh();
    const events = [this.#ended, delay(REPORT_EVERY_MS)];
    await Promise.race(known === 0 ? [this.#firstMatch.promise, ...events] : events);
    return this.progress;
  }

  async tally(group: string): Promise<Tally> {
    return (await this.#group(group)).tally;
  }

  async lines(store: Store, offset: number, limit: number, listing: Listing): Promise<Page<ConcordanceLine>> {
    const listed = await this.#list(listing);
    const stretch = stretchOf(listed, offset, limit);
    const rows = stretch.parts.flatMap(({ hits }) => {
      const sentences = Array.from(sentencesWith(hits), (id) =>
        searchedSentence(store, this.source.item, id),
      );
      const documents = new Map(sentences.map(({ id, document }) => [id, document]));
      return concordanceLines(indexSentences(sentences), hits, this.names).map((line) => ({
        ...line,
        document: documents.get(line.id)!,
      }));
    });
    return { total: totalOf(listed.all), rows: stretch.arrange(rows) };
  }

  /** Some lines of CSV, and where the next ones start. */
  async csv(from: number, listing: Listing): Promise<{ text: string; next: number | null }> {
    await this.#ended;
    const listed = await this.#list(listing);
    const stretch = stretchOf(listed, from, EXPORTED_AT_ONCE);
    const lines: string[] = [];
    await this.#scanner.run(this.#disposal.signal, async (scan) => {
      for (const found of stretch.parts) {
        for await (const records of recordsOf(scan, found))
          lines.push(...records.map((record) => csvLine(matchCells(record))));
      }
    });
    const next = from + EXPORTED_AT_ONCE;
    return { text: stretch.arrange(lines).join(''), next: next < totalOf(listed.all) ? next : null };
  }

  async #run(): Promise<void> {
    const { signal } = this.#cancellation;
    let ending: Partial<SearchProgress> = { state: 'done', share: 1 };
    try {
      await this.#scanner.run(signal, async (scan) => {
        for await (const found of findAll(scan, this.source, this.#query)) this.#add(found);
      });
    } catch (error) {
      const message =
        error instanceof InputError ? error.message : `Coppice failed unexpectedly: ${String(error)}`;
      ending = signal.aborted ? { state: 'cancelled' } : { state: 'failed', error: message };
    }
    clearTimeout(this.#abandonment);
    this.progress = { ...this.progress, ...ending };
  }

  #add(found: Found): void {
    const { batch, hits } = found;
    this.#found.push(found);
    this.progress = {
      state: 'running',
      matches: this.progress.matches + countOf(hits),
      sentences: this.progress.sentences + sentencesWith(hits).size,
      share: batch.done / batch.total!,
    };
    if (countOf(hits) > 0) this.#firstMatch.resolve();
  }

  #group(group: string): Promise<Grouped> {
    if (this.#grouped?.group === group) return this.#grouped.result;
    const grouping = readGrouping(group, this.names);
    const result = this.#ended.then(() =>
      this.#scanner.run(this.#disposal.signal, async (scan) => {
        const tally = new Tally(grouping);
        const numbers: Int32Array[] = [];
        await scan.begin(this.source, this.#query);
        for (const found of this.#found) numbers.push(await addToTally(scan, tally, grouping, found));
        return { tally, numbers };
      }),
    );
    this.#grouped = { group, result };
    return result;
  }

  async #list({ only, order }: Listing): Promise<Listed> {
    if (!order) return { all: await this.#select(only) };
    const listing = JSON.stringify([only, order]);
    if (this.#sorted?.listing !== listing) this.#sorted = { listing, result: this.#sort(only, order) };
    return this.#sorted.result;
  }

  async #sort(only: Group | undefined, order: Order): Promise<Listed> {
    await this.#ended;
    const all = await this.#select(only);
    const { signal } = this.#disposal;
    const keys: string[] = [];
    await this.#scanner.run(signal, async (scan) => {
      for (const { batch, hits } of all.filter(({ hits }) => countOf(hits) > 0))
        for (const key of await scan.ask(batch, 'sortKeys', { hits, order })) keys.push(key);
    });
    return { all, places: await finishInTurns(alphabetical(keys), { signal }) };
  }

  async #select(only: Group | undefined): Promise<Found[]> {
    if (!only) return this.#found;
    const key = JSON.stringify(only);
    if (this.#filtered?.only !== key) {
      const result = this.#group(only.group).then(({ tally, numbers }) =>
        this.#found.map(({ batch, hits }, at) => ({
          batch,
          hits: filterHits(hits, (index) => tally.isIn(numbers[at][index], only)),
        })),
      );
      this.#filtered = { only: key, result };
    }
    return this.#filtered.result;
  }
}
