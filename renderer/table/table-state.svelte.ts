import { untrack } from 'svelte';
import type { Page, Row, TableName, TableQuery } from '../../main/api/tables.ts';
import { api } from '../state/engine.ts';
import { Pager } from './pager.ts';
import { type Key, seek } from './seek.ts';

function read<T extends TableName>(query: string, offset: number, limit: number): Promise<Page<Row<T>>> {
  return api.table({ ...(JSON.parse(query) as TableQuery<T>), offset, limit });
}

/** The rows of a changing query, as reactive state. Create it while a component initializes. */
export class TableState<T extends TableName> {
  /** The query that the rows on show answer. They stay until the next query's first page is here. */
  shown: string | null = $state(null);

  readonly #asked: () => string;
  #latest: Pager<Row<T>> | undefined;
  #pager: Pager<Row<T>> | undefined;
  #version = $state(0);

  /** The rows are read again when `revision` changes: from `cursor` on, as is the first query. */
  constructor(query: () => TableQuery<T>, revision: () => unknown, cursor: () => number) {
    const key = $derived(JSON.stringify(query()));
    const version = $derived(revision());
    this.#asked = () => key;
    $effect(() => {
      void version;
      const asked = key;
      const pager = new Pager<Row<T>>(
        (offset, limit) => read<T>(asked, offset, limit),
        () => {
          if (pager !== this.#latest) return;
          this.#pager = pager;
          this.shown = asked;
          this.#version++;
        },
      );
      this.#latest = pager;
      const start = untrack(() => ((this.shown ?? asked) === asked ? cursor() : 0));
      pager.want(start, start + 1);
    });
  }

  get #current(): Pager<Row<T>> | undefined {
    void this.#version;
    return this.#pager;
  }

  /** Whether the rows on show answer an earlier query. */
  get outdated(): boolean {
    return this.shown !== this.#asked();
  }

  get total(): number | null {
    return this.#current?.total ?? null;
  }

  get error(): string | null {
    return this.#current?.error ?? null;
  }

  row(index: number): Row<T> | undefined {
    return this.#current?.row(index);
  }

  want(start: number, end: number): void {
    this.#current?.want(start, end);
  }

  /** Null if the row is not found, for whatever reason: the rows themselves report a failure. */
  placeOf(key: Key, keyOf: (row: Row<T>) => Key, likelyAt: number): Promise<number | null> {
    const query = this.#asked();
    const keys = async (offset: number, limit: number): Promise<Page<Key>> => {
      const { total, rows } = await read<T>(query, offset, limit);
      return { total, rows: rows.map(keyOf) };
    };
    return seek(keys, key, likelyAt).catch(() => null);
  }

  retry(): void {
    if (this.error !== null) this.#pager?.retry();
  }
}
