import type { Dependent } from '../pcfg/beliefs.ts';
import { LEFT, RIGHT, SIDE_NAMES } from './inventory.ts';
import { Numbering } from '../numbering.ts';
import type { Phrase } from './phrases.ts';
import { folded } from './vocabulary.ts';

export interface DependentCounts {
  readonly names: readonly string[];
  /** Rows of a head word, a dependent, its tag, its label and the parent's, all as names; then a side and a count. */
  readonly rows: Int32Array;
}

const WIDTH = 7;

export class DependentCounter {
  private readonly names = new Numbering<string>(String);
  private readonly seen = new Numbering<number[]>(String);
  private readonly counts: number[] = [];

  add(phrases: readonly Phrase[]): void {
    const { names, seen, counts } = this;
    const tags = phrases.filter(({ type }) => type !== 'phrase');
    for (const { label, word, children, head } of phrases) {
      children.forEach((child, at) => {
        if (at === head) return;
        const texts = [folded(word), child.word, tags[child.position].label, child.label, label];
        const row = seen.id([...texts.map((text) => names.id(text)), at < head ? LEFT : RIGHT]);
        counts[row] = (counts[row] ?? 0) + 1;
      });
    }
  }

  finish(): DependentCounts {
    const rows = new Int32Array(WIDTH * this.counts.length);
    this.seen.values.forEach((row, at) => rows.set([...row, this.counts[at]], WIDTH * at));
    return { names: this.names.values, rows };
  }
}

/** Likeliest first. The head word's case makes no difference. */
export function dependentsOf({ names, rows }: DependentCounts, headWord: string): Dependent[] {
  const head = names.indexOf(folded(headWord));
  const found: Omit<Dependent, 'probability'>[] = [];
  for (let at = 0; at < rows.length; at += WIDTH) {
    if (rows[at] !== head) continue;
    const [word, tag, label, parent] = [...rows.subarray(at + 1, at + 5)].map((name) => names[name]);
    found.push({ word, tag, side: SIDE_NAMES[rows[at + 5]], label, parent, count: rows[at + 6] });
  }
  const total = found.reduce((sum, { count }) => sum + count, 0);
  return found.sort((a, b) => b.count - a.count).map((row) => ({ ...row, probability: row.count / total }));
}
