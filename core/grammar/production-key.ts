import type { Production } from './cfg.ts';

/** Equal for the same two sides and for no others. A word differs from the category of the same name. */
export function productionKey({ lhs, rhs }: Pick<Production, 'lhs' | 'rhs'>): string {
  let key = lhs;
  for (const symbol of rhs) key += typeof symbol === 'string' ? `\u0000${symbol}` : `\u0001${symbol.word}`;
  return key;
}
