import { InputError } from '../errors.ts';
import type { Cfg } from '../grammar/cfg.ts';
import { knownForm } from '../text/accents.ts';
import { traceBottomUp } from './bottom-up.ts';
import { type CkyStep, ckyTable, traceCky } from './cky.ts';
import { type EarleyStep, earleyTable, traceEarley } from './earley.ts';
import { type SearchStep, searchTable } from './search.ts';
import { MOST_TOKENS, type Steps, type StepTable } from './steps.ts';
import { traceTopDown } from './top-down.ts';

export const STRATEGIES = ['earley', 'cky', 'top-down', 'bottom-up'] as const;

export type Strategy = (typeof STRATEGIES)[number];

interface StepOf {
  earley: EarleyStep;
  cky: CkyStep;
  'top-down': SearchStep;
  'bottom-up': SearchStep;
}

/** An algorithm's work on one sentence, as plain data. */
export type Trace<S extends Strategy = Strategy> = {
  [K in S]: Steps<StepOf[K]> & { readonly strategy: K };
}[S];

const ALGORITHMS: {
  [K in Strategy]: {
    readonly run: (cfg: Cfg, tokens: readonly string[]) => Steps<StepOf[K]>;
    readonly table: (steps: readonly StepOf[K][]) => StepTable;
  };
} = {
  earley: { run: traceEarley, table: earleyTable },
  cky: { run: traceCky, table: ckyTable },
  'top-down': { run: traceTopDown, table: searchTable },
  'bottom-up': { run: traceBottomUp, table: searchTable },
};

export function checkLength(tokens: readonly string[]): void {
  if (tokens.length > MOST_TOKENS) {
    throw new InputError(
      `a trace takes at most ${MOST_TOKENS} words, and this sentence has ${tokens.length}`,
    );
  }
}

export function trace<S extends Strategy>(cfg: Cfg, tokens: readonly string[], strategy: S): Trace<S> {
  checkLength(tokens);
  const knows = (word: string): boolean =>
    cfg.productions.some(({ rhs }) =>
      rhs.some((symbol) => typeof symbol !== 'string' && symbol.word === word),
    );
  const spelled = tokens.map((token) => knownForm(token, knows) ?? token);
  return { strategy, ...ALGORITHMS[strategy].run(cfg, spelled) };
}

/** A step a row. Steps count from 1 here, and so do the back-pointers in `from`. */
export function traceTable<S extends Strategy>({ strategy, steps }: Trace<S>): StepTable {
  return ALGORITHMS[strategy].table(steps);
}
