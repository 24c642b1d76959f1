import type { Route } from '../views/views.ts';

export interface Point {
  /** A sentence length, or in a ranking a name. */
  readonly at: number | string;
  readonly value: number;
  /** Says the point in words. */
  readonly title: string;
  /** The sentences behind it. */
  readonly route?: Route;
  /** How many sentences a dot stands for. */
  readonly weight?: number;
}

export interface Chart {
  readonly title: string;
  /** A histogram and dots run along sentence length; a ranking lists names downwards; rounds are joined by a line. */
  readonly form: 'histogram' | 'dots' | 'ranking' | 'rounds';
  readonly points: readonly Point[];
}
