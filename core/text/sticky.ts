/** Regular expressions that match only at a given place, as lexers use them. */

export const sticky = (source: string): RegExp => new RegExp(source, 'uy');

export function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** Where the match that starts at `from` ends; 0 without one. */
export function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : 0;
}
