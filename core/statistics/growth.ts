import type { Token, Tree } from '../tree/tree.ts';
import { type Found, ruleObserver } from './observers.ts';

/** The phrasal rules of a corpus's first sentences. */
export interface GrowthStep {
  readonly sentences: number;
  readonly tokens: number;
  /** Distinct rules. */
  readonly rules: number;
  /** Those that the step before had not. */
  readonly added: number;
  /** Those seen once only. */
  readonly once: number;
  /** The chance that the next phrase takes an unseen rule: `once` over all uses (Good 1953). */
  readonly unseen: number;
}

/** Rounds up to two significant digits, so that a corpus of any size has a few hundred steps at most. */
export function stepOf(sentences: number): number {
  const unit = 10 ** Math.max(0, String(sentences).length - 2);
  return Math.ceil(sentences / unit) * unit;
}

/** Follows the rule set through a corpus. The first use of a rule is an occurrence of its step. */
export class Growth {
  readonly steps: GrowthStep[] = [];
  readonly #observeRules = ruleObserver('rules');
  /** Whether each rule has been seen more than once. */
  readonly #repeated = new Map<string, boolean>();
  #once = 0;
  #uses = 0;

  observe(tree: Tree, tokens: readonly Token[], found: Found): void {
    const last = this.steps.at(-1) ?? { sentences: 0, tokens: 0 };
    const sentences = last.sentences + 1;
    const step = stepOf(sentences);
    this.#observeRules(tree, tokens, (rule, start, end) => {
      this.#uses++;
      const repeated = this.#repeated.get(rule);
      if (repeated) return;
      const isNew = repeated === undefined;
      this.#repeated.set(rule, !isNew);
      this.#once += isNew ? 1 : -1;
      if (isNew) found(String(step), start, end);
    });
    if (stepOf(last.sentences) === step) this.steps.pop();
    this.steps.push({
      sentences,
      tokens: last.tokens + tokens.length,
      rules: this.#repeated.size,
      added: this.#repeated.size - (this.steps.at(-1)?.rules ?? 0),
      once: this.#once,
      unseen: this.#uses > 0 ? this.#once / this.#uses : 1,
    });
  }
}
