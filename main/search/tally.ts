import type { Group } from '../api/search.ts';
import type { SentencePlace } from '../store/search-blocks.ts';
import type { Grouping } from './grouping.ts';
import { type Hits, ID } from './hits.ts';

/** What a block's matches are grouped by: each match has the values at its code. */
export interface Keyed {
  readonly values: readonly (readonly (string | null)[])[];
  readonly codes: Int32Array;
}

export interface Frequency {
  /** One a key. Null for a named node that is optional and absent. */
  readonly values: readonly (string | null)[];
  readonly document: string | null;
  readonly count: number;
  readonly share: number;
  readonly perMillion: number | null;
}

interface Counted extends Pick<Frequency, 'values' | 'document'> {
  count: number;
}

/** The values as the window's table shows them, in one cell. */
export function joinValues(values: Frequency['values']): string | null {
  return values.length > 1 ? values.join(' · ') : (values[0] ?? null);
}

/** Counts matches by group, a block at a time. */
export class Tally {
  readonly #byDocument: boolean;
  readonly #groups: Counted[] = [];
  readonly #numbers = new Map<string, number>();
  readonly #tokens = new Map<string | null, number>();
  #matches = 0;

  constructor({ byDocument }: Grouping) {
    this.#byDocument = byDocument;
  }

  /** `places` are all of the block's sentences. Gives the number of each match's group. */
  add(places: readonly SentencePlace[], { cells, width }: Hits, { values, codes }: Keyed): Int32Array {
    const documents = new Map<number, string | null>();
    for (const place of places) {
      const document = this.#byDocument ? place.document : null;
      documents.set(place.id, document);
      this.#tokens.set(document, (this.#tokens.get(document) ?? 0) + place.length);
    }
    this.#matches += codes.length;
    let current: string | null = null;
    const known = new Map<number, number>();
    return codes.map((code, index) => {
      const document = documents.get(cells[index * width + ID]) ?? null;
      if (document !== current) known.clear();
      current = document;
      const number = known.get(code) ?? this.#numberOf(values[code], document);
      known.set(code, number);
      this.#groups[number].count++;
      return number;
    });
  }

  isIn(number: number, { value, document }: Group): boolean {
    const group = this.#groups[number];
    return group.document === document && joinValues(group.values) === value;
  }

  /** The commonest first, and otherwise in the order of the text. */
  frequencies(): IteratorObject<Frequency> {
    return this.#groups
      .toSorted((a, b) => b.count - a.count)
      .values()
      .map(({ values, document, count }) => {
        const tokens = this.#tokens.get(document);
        const perMillion = tokens ? (1e6 * count) / tokens : null;
        return { values, document, count, share: count / this.#matches, perMillion };
      });
  }

  #numberOf(values: Frequency['values'], document: string | null): number {
    const key = JSON.stringify([document, values]);
    let number = this.#numbers.get(key);
    if (number === undefined) {
      number = this.#groups.push({ values, document, count: 0 }) - 1;
      this.#numbers.set(key, number);
    }
    return number;
  }
}
