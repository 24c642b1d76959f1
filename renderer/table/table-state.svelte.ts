import { untrack } from 'svelte';
import type { Row, TableName, TableQuery } from '../../main/api/tables.ts';
import { api } from '../state/engine.ts';
import { Pager } from './pager.ts';

/** The rows of a changing query, as reactive state. Create it while a component initializes. */
export class TableState<T extends TableName> {
  /** The query that the rows on show answer. They stay until the next query's first page is here. */
  shown: string | null = $state(null);

  #latest: Pager<Row<T>> | undefined;
  #pager: Pager<Row<T>> | undefined;
  #version = $state(0);

  /** `firstRow` says where a new query will be read first. */
  constructor(query: () => TableQuery<T>, firstRow: () => number) {
    const key = $derived(JSON.stringify(query()));
    $effect(() => {
      const asked = key;
      const pager = new Pager<Row<T>>(
        (offset, limit) => api.table({ ...(JSON.parse(asked) as TableQuery<T>), offset, limit }),
        () => {
          if (pager !== this.#latest) return;
          this.#pager = pager;
          this.shown = asked;
          this.#version++;
        },
      );
      this.#latest = pager;
      const start = untrack(firstRow);
      pager.want(start, start + 1);
    });
  }

  get #current(): Pager<Row<T>> | undefined {
    void this.#version;
    return this.#pager;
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

  retry(): void {
    if (this.error !== null) this.#pager?.retry();
  }
}
