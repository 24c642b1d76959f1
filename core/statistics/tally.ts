import type { HeadTable } from '../tree/head-table.ts';
import { type Token, tokensOf, type Tree } from '../tree/tree.ts';
import { Growth, type GrowthStep, stepOf } from './growth.ts';
import { isNumeric, type Measure } from './measures.ts';
import {
  depthObserver,
  labelObserver,
  observeLength,
  type Observer,
  observeWords,
  pairObserver,
  type RuleModel,
  ruleObserver,
} from './observers.ts';
import { type Posting, type Postings, PostingsWriter } from './postings.ts';

/** A measure with the settings that it depends on, as plain data. */
export type Counting =
  | { readonly measure: 'length' | 'words' | 'growth' }
  | { readonly measure: 'depth' | 'labels' | 'tags'; readonly roots: readonly string[] }
  | { readonly measure: 'rules' | 'lexical'; readonly model?: RuleModel }
  | {
      readonly measure: 'pairs' | 'tag-pairs';
      readonly heads: HeadTable;
      readonly punctuation: readonly string[];
    };

/** Parallel arrays, which cross between threads cheaply. Numbers rise; other values come commonest first. */
export interface Tally {
  readonly measure: Measure;
  readonly values: readonly string[];
  readonly counts: Uint32Array;
  /** How many sentences have each value. */
  readonly sentences: Uint32Array;
  readonly postings: Postings;
  /** Empty but for `growth`. */
  readonly steps: readonly GrowthStep[];
}

function observerOf(counting: Counting, growth: Growth): Observer {
  switch (counting.measure) {
    case 'length':
      return observeLength;
    case 'words':
      return observeWords;
    case 'growth':
      return growth.observe.bind(growth);
    case 'depth':
      return depthObserver(new Set(counting.roots));
    case 'labels':
    case 'tags':
      return labelObserver(new Set(counting.roots), counting.measure);
    case 'rules':
    case 'lexical':
      return ruleObserver(counting.measure, counting.model);
    case 'pairs':
    case 'tag-pairs':
      return pairObserver(counting.heads, new Set(counting.punctuation), counting.measure);
  }
}

const SURROGATE = /[\ud800-\udfff]/;

/** Where each token starts, in code points, when they are joined by spaces. */
function textOffsets(tokens: readonly Token[]): number[] {
  const offsets = [0];
  let offset = 0;
  for (const { word } of tokens)
    offsets.push((offset += (SURROGATE.test(word) ? [...word] : word).length + 1));
  return offsets;
}

/** Counts one measure tree by tree. It keeps the distinct values and their postings, and no tree. */
export class Tallier {
  readonly #measure: Measure;
  readonly #growth = new Growth();
  readonly #observe: Observer;
  readonly #numbers = new Map<string, number>();
  readonly #counts: number[] = [];
  readonly #sentences: number[] = [];
  readonly #postings = new PostingsWriter();

  constructor(counting: Counting) {
    this.#measure = counting.measure;
    this.#observe = observerOf(counting, this.#growth);
  }

  /** Sentences come by rising `id`. */
  add(id: number, tree: Tree): void {
    const tokens = tokensOf(tree);
    const here = new Map<number, Posting>();
    this.#observe(tree, tokens, (value, start, end) => {
      const number = this.#numberOf(value);
      const posting = here.get(number);
      if (!posting) return void here.set(number, [id, 1, start, end, 0, 0]);
      posting[1]++;
      if (start < posting[2]) [posting[2], posting[3]] = [start, end];
    });
    const offsets = textOffsets(tokens);
    here.forEach((posting, number) => {
      posting[4] = offsets[posting[2]];
      posting[5] = Math.max(posting[4], offsets[posting[3]] - 1);
      this.#counts[number] += posting[1];
      this.#sentences[number]++;
      this.#postings.add(number, posting);
    });
  }

  finish(): Tally {
    const values = [...this.#numbers.keys()];
    const counts = this.#counts;
    const order = [...values.keys()].sort(
      isNumeric(this.#measure)
        ? (a, b) => Number(values[a]) - Number(values[b])
        : (a, b) => counts[b] - counts[a] || (values[a] < values[b] ? -1 : 1),
    );
    const { steps } = this.#growth;
    const last = steps.at(-1)?.sentences;
    // The last step of growth ends where the corpus does.
    if (last !== undefined && values.at(-1) === String(stepOf(last)))
      values[values.length - 1] = String(last);
    return {
      measure: this.#measure,
      values: order.map((number) => values[number]),
      counts: Uint32Array.from(order, (number) => counts[number]),
      sentences: Uint32Array.from(order, (number) => this.#sentences[number]),
      postings: this.#postings.finish(order),
      steps,
    };
  }

  #numberOf(value: string): number {
    let number = this.#numbers.get(value);
    if (number === undefined) {
      this.#numbers.set(value, (number = this.#numbers.size));
      this.#counts.push(0);
      this.#sentences.push(0);
    }
    return number;
  }
}
