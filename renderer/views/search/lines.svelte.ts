import type { ConcordanceLine, Listing } from '../../../main/api/search.ts';
import { api } from '../../state/engine.ts';
import { PAGE_SIZE, Pager } from '../../table/pager.ts';

/** The lines of a concordance that may still be growing, as reactive state. */
export class Lines {
  readonly #search: number;
  readonly #listing: Listing;
  #pager: Pager<ConcordanceLine>;
  /** Its lines stay on show until the new pager has them. */
  #former: Pager<ConcordanceLine> | undefined;
  /** How many lines there were when a page came short. */
  #short = Infinity;
  #version = $state(0);

  constructor(search: number, listing: Listing) {
    this.#search = search;
    this.#listing = listing;
    this.#pager = this.#newPager();
  }

  get #current(): Pager<ConcordanceLine> {
    void this.#version;
    return this.#pager;
  }

  get total(): number | null {
    return this.#current.total ?? this.#former?.total ?? null;
  }

  get error(): string | null {
    return this.#current.error;
  }

  at(index: number): ConcordanceLine | undefined {
    return this.#current.row(index) ?? this.#former?.row(index);
  }

  /** Asks for the lines from `start` up to `end`, and anew for a page that has since grown. */
  want(start: number, end: number): void {
    const pager = this.#current;
    if (end > this.#short) {
      [this.#former, this.#pager, this.#short] = [pager, this.#newPager(), Infinity];
    }
    this.#pager.want(start, end);
  }

  #newPager(): Pager<ConcordanceLine> {
    return new Pager(
      async (offset, limit) => {
        const page = await api.concordance({ search: this.#search, ...this.#listing, offset, limit });
        if (page.rows.length < PAGE_SIZE) this.#short = Math.min(this.#short, page.total);
        return page;
      },
      () => this.#version++,
    );
  }
}
