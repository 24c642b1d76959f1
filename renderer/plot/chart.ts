import type { Route } from '../views/views.ts';

export interface Point {
  /** A place along the axis, or in a ranking a name. */
  readonly at: number | string;
  readonly value: number;
  /** Says the point in words. */
  readonly title: string;
  /** The sentences behind it. */
  readonly route?: Route;
  /** How many sentences a dot stands for. */
  readonly weight?: number;
  /** Whether it is the one whose sentences are on show. */
  readonly chosen?: boolean;
}

export interface Chart {
  readonly title: string;
  /** A ranking lists names downwards. Rounds and curves are joined by a line, and `log-curve` has logarithmic axes. */
  readonly form: 'histogram' | 'dots' | 'ranking' | 'rounds' | 'curve' | 'log-curve' | 'trials';
  /** What runs from left to right. The default is sentence length. */
  readonly axis?: string;
  /** In pixels. A ranking's follows from its points. */
  readonly height?: number;
  readonly points: readonly Point[];
  /** For `trials`: a line through the points, in a band of one deviation. */
  readonly means?: readonly { at: number; value: number; deviation: number }[];
}
