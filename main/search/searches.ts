import { InputError } from '../../core/errors.ts';
import type { Query } from '../api/search.ts';
import type { Row } from '../api/tables.ts';
import { inTurns } from '../engine/watch.ts';
import type { Workspace } from '../engine/workspace.ts';
import { getItem } from '../store/items.ts';
import { addGroups, createGroups, dropGroups } from '../store/search-groups.ts';
import { KeptSearch } from './kept-search.ts';
import { Scanner } from './scanner.ts';
import { openSource } from './source.ts';
import { joinValues } from './tally.ts';

/** The newest search is kept whatever its size. */
const SEARCHES_KEPT = 6;
const MATCHES_KEPT = 4_000_000;
const TABLES_KEPT = 4;
const ROWS_AT_ONCE = 2000;

/** The app's recent searches, so that Back shows results at once, and their frequency tables. */
export class Searches {
  readonly scanner = new Scanner();
  readonly #workspace: Workspace;
  /** Least recently started first. */
  readonly #kept = new Map<number, { readonly key: string; readonly search: KeptSearch }>();
  readonly #tables = new Map<string, Promise<number>>();
  #preparation = new AbortController();
  /** A number from before the engine was restarted must not name another search. */
  #lastId = Date.now();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    createGroups(workspace.store);
  }

  prepare(item: number): void {
    const source = openSource(this.#workspace, { item });
    this.#preparation.abort();
    if (this.#kept.values().some(({ search }) => search.progress.state === 'running')) return;
    this.#preparation = new AbortController();
    const indexing = this.scanner.run(this.#preparation.signal, async (scan) => {
      source.language();
      for (const batch of source.batches) await scan.ask(batch, 'holdsBlock', {});
    });
    // A search meets the same fault, and reports it.
    indexing.catch(() => {});
  }

  start(id: number, query: Query): { search: number; names: readonly string[] } {
    const item = getItem(this.#workspace.store, id, 'corpus', 'run');
    const source = { ...openSource(this.#workspace, { item: id }), item };
    const { heads, tokenizer } = source.language();
    const key = JSON.stringify([id, item.name, query.mode, query.text, heads, tokenizer]);
    this.#preparation.abort();
    const [number, kept] = this.#kept
      .entries()
      .find(([, each]) => each.key === key && each.search.progress.state === 'done') ?? [
      ++this.#lastId,
      { key, search: new KeptSearch(this.scanner, source, query) },
    ];
    this.#kept.delete(number);
    this.#forgetOld();
    this.#kept.set(number, kept);
    return { search: number, names: kept.search.names };
  }

  find(number: number): KeptSearch | undefined {
    return this.#kept.get(number)?.search;
  }

  get(number: number): KeptSearch {
    const search = this.find(number);
    if (!search) throw new InputError('these results are no longer kept: search again');
    return search;
  }

  /** Gives the number that picks the table's rows. */
  table(number: number, group: string): Promise<number> {
    const key = `${number} ${group}`;
    const owner = this.#tables.get(key) ?? this.#fill(this.get(number), group);
    this.#tables.delete(key);
    this.#tables.set(key, owner);
    owner.catch(() => this.#tables.delete(key));
    for (const [stale, rows] of [...this.#tables].slice(0, -TABLES_KEPT)) {
      this.#tables.delete(stale);
      rows.then((each) => dropGroups(this.#workspace.store, each)).catch(() => {});
    }
    return owner;
  }

  async close(): Promise<void> {
    this.#preparation.abort();
    await Promise.all([...this.#kept.values().map(({ search }) => search.dispose()), this.scanner.close()]);
    await Promise.allSettled(this.#tables.values());
  }

  #forgetOld(): void {
    let [searches, matches] = [1, 0];
    for (const [number, { search }] of [...this.#kept].reverse()) {
      matches += search.progress.matches;
      if (++searches <= SEARCHES_KEPT && matches <= MATCHES_KEPT) continue;
      this.#kept.delete(number);
      void search.dispose();
    }
  }

  async #fill(search: KeptSearch, group: string): Promise<number> {
    const owner = ++this.#lastId;
    let rows: Row<'groups'>[] = [];
    let rank = 0;
    const flush = (): void => {
      addGroups(this.#workspace.store, owner, rank, rows);
      [rank, rows] = [rank + rows.length, []];
    };
    await inTurns((await search.tally(group)).frequencies(), {}, ({ values, ...figures }) => {
      if (rows.push({ value: joinValues(values), ...figures }) === ROWS_AT_ONCE) flush();
    });
    flush();
    return owner;
  }
}
