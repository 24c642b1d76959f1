import { type LexemeKind, lexLine } from '../../grammar/cfg-lexemes.ts';

export const HEADER = '%interaction-free';

export interface IfgLexeme {
  readonly kind: LexemeKind | 'variable' | 'value';
  readonly from: number;
  readonly to: number;
}

/** A line's first word, if it is a directive or the name of a structure with its `=`. */
const OPENING = /^(\s*)(?:(%\s*[\w-]*)|(@[\w-]+)\s*=(?!=?>))\s*/;

function lexSymbols(line: string, offset: number): IfgLexeme[] {
  return lexLine(line.slice(offset)).map(({ kind, from, to }) => {
    const isName = kind === 'category' && /^@[\w-]+$/.test(line.slice(offset + from, offset + to));
    return { kind: isName ? 'variable' : kind, from: offset + from, to: offset + to };
  });
}

/** The name of a structure is a `variable`. A structure, or a directive's setting, is one `value`. */
export function lexIfgLine(line: string): IfgLexeme[] {
  const opening = OPENING.exec(line);
  if (!opening) return lexSymbols(line, 0);
  const [{ length: rest }, { length: from }, directive, name] = opening;
  const first: IfgLexeme = {
    kind: name ? 'variable' : 'directive',
    from,
    to: from + (name || directive).length,
  };
  if (!name && /^%\s*start$/.test(directive)) return [first, ...lexSymbols(line, rest)];
  return rest < line.length ? [first, { kind: 'value', from: rest, to: line.trimEnd().length }] : [first];
}
