/** How far apart two samples or distributions are. Each is an array over the same outcomes. */

export function sumOf(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** G² = 2 Σ observed × ln(observed / expected), over a table of two rows (Dunning 1993). */
export function logLikelihoodRatio(a: readonly number[], b: readonly number[]): number {
  const [totalA, totalB] = [sumOf(a), sumOf(b)];
  const total = totalA + totalB;
  const term = (observed: number, row: number, column: number): number =>
    observed > 0 ? observed * Math.log((observed * total) / (row * column)) : 0;
  const terms = a.map((inA, at) => term(inA, totalA, inA + b[at]) + term(b[at], totalB, inA + b[at]));
  return Math.max(0, 2 * sumOf(terms));
}

/** Shares that sum to 1, after `extra` is added to every weight. */
export function distributionOf(weights: readonly number[], extra = 0): number[] {
  const total = sumOf(weights) + extra * weights.length;
  return weights.map((weight) => (weight + extra) / total);
}

/** D(p ‖ q) in bits. Infinite if `q` rules out what `p` allows. */
export function klDivergence(p: readonly number[], q: readonly number[]): number {
  return Math.max(0, sumOf(p.map((share, at) => (share > 0 ? share * Math.log2(share / q[at]) : 0))));
}

/** The mean divergence of each from their mixture, from 0 to 1 bit (Lin 1991). */
export function jensenShannon(p: readonly number[], q: readonly number[]): number {
  const mixture = p.map((share, at) => (share + q[at]) / 2);
  return (klDivergence(p, mixture) + klDivergence(q, mixture)) / 2;
}
