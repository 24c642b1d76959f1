import type { Closure } from './closure.ts';

/** A way to hold probabilities. */
export interface Arithmetic {
  readonly zero: number;
  fromLog(logProb: number): number;
  toLog(value: number): number;
  plus(a: number, b: number): number;
  times(a: number, b: number): number;
  /** Whether a product of three such values is sure to stay in range. */
  isSafe(value: number): boolean;
}

export const PLAIN: Arithmetic = {
  zero: 0,
  fromLog: Math.exp,
  toLog: Math.log,
  plus: (a, b) => a + b,
  times: (a, b) => a * b,
  isSafe: (value) => value > 1e-100 && value < 1e100,
};

export const LOGARITHMS: Arithmetic = {
  zero: -Infinity,
  fromLog: (logProb) => logProb,
  toLog: (value) => value,
  plus: (a, b) => (a === -Infinity ? b : Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)))),
  times: (a, b) => a + b,
  isSafe: () => true,
};

export function applyClosure(
  { from, to, weights }: Closure,
  values: Float64Array,
  { zero, plus, times }: Arithmetic,
): void {
  for (let step = 0; step < from.length; step++) {
    const value = values[from[step]];
    if (value !== zero) values[to[step]] = plus(values[to[step]], times(weights[step], value));
  }
}
