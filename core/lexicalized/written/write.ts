import type { Cfg, GrammarSymbol, Production } from '../../grammar/cfg.ts';
import { writeProbability, writeWord } from '../../grammar/cfg-writer.ts';
import { partsOf, writtenRules } from './categories.ts';

function writeSymbol(symbol: GrammarSymbol): string {
  if (typeof symbol !== 'string') return writeWord(symbol.word);
  const parts = partsOf(symbol);
  if (!parts) return symbol;
  const word = /^[\p{L}\p{M}\p{N}]+$/u.test(parts.word) ? parts.word : writeWord(parts.word);
  return `${/^[#%]/.test(parts.label) ? '\\' : ''}${parts.label}(${word})`;
}

function writeRule({ lhs, rhs, head, probability }: Production): string {
  const arrow = head !== undefined && rhs.length > 1 ? `->${head + 1}` : '->';
  const weight = probability === null ? [] : [`[${writeProbability(probability)}]`];
  return [writeSymbol(lhs), arrow, ...rhs.map(writeSymbol), ...weight].join(' ');
}

/** A rule a line. `readLexicalized` gives the same grammar back. */
export function writeLexicalized(cfg: Cfg): string {
  const start = partsOf(cfg.start) ? [`%start ${writeSymbol(cfg.start)}`] : [];
  return `${['#% lexicalized', ...start, ...writtenRules(cfg).map(writeRule)].join('\n')}\n`;
}
