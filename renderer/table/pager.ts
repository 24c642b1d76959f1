import type { Page } from '../../main/api/tables.ts';
import { messageOf } from '../state/message.ts';

export const PAGE_SIZE = 100;
const PAGES_KEPT = 30;

/**
 * The rows of one query, fetched a page at a time. One request is out at once and it is always for what is
 * wanted now, so dragging the scrollbar over a long table does not queue the pages that flew past.
 */
export class Pager<R> {
  /** Null until the first page is here. */
  total: number | null = null;
  error: string | null = null;

  /** In order of arrival. */
  readonly #pages = new Map<number, readonly R[]>();
  readonly #fetch: (offset: number, limit: number) => Promise<Page<R>>;
  readonly #changed: () => void;
  #wanted: number[] = [];
  #busy = false;

  constructor(fetch: (offset: number, limit: number) => Promise<Page<R>>, changed: () => void) {
    this.#fetch = fetch;
    this.#changed = changed;
  }

  row(index: number): R | undefined {
    return this.#pages.get(Math.floor(index / PAGE_SIZE))?.[index % PAGE_SIZE];
  }

  /** Asks for the rows from `start` up to `end`, in place of any asked for before. */
  want(start: number, end: number): void {
    const first = Math.floor(start / PAGE_SIZE);
    const count = Math.max(1, Math.ceil(end / PAGE_SIZE) - first);
    this.#wanted = Array.from({ length: count }, (_, i) => first + i);
    void this.#load();
  }

  retry(): void {
    this.error = null;
    this.#changed();
    void this.#load();
  }

  async #load(): Promise<void> {
    while (!this.#busy && this.error === null) {
      const page = this.#wanted.find((wanted) => !this.#pages.has(wanted));
      if (page === undefined) return;
      this.#busy = true;
      try {
        const { total, rows } = await this.#fetch(page * PAGE_SIZE, PAGE_SIZE);
        this.total = total;
        this.#pages.set(page, rows);
        for (const old of this.#pages.keys()) {
          if (this.#pages.size > PAGES_KEPT && !this.#wanted.includes(old)) this.#pages.delete(old);
        }
      } catch (error) {
        this.error = messageOf(error);
      }
      this.#busy = false;
      this.#changed();
    }
  }
}
