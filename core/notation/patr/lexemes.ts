import type { LexemeKind } from '../../grammar/cfg-lexemes.ts';
import { isEmptyMark, type Token, type TokenKind, tokensOf } from './tokens.ts';

type Kind = LexemeKind | 'feature' | 'variable' | 'value' | 'keyword';

const KINDS: Partial<Record<TokenKind, Kind>> = {
  arrow: 'arrow',
  '=': 'arrow',
  '≠': 'arrow',
  '|': 'bar',
  '~': 'value',
  probability: 'probability',
  tag: 'variable',
  keyword: 'keyword',
  comment: 'comment',
  unsupported: 'error',
  error: 'error',
};

/** The parts of a line that take a colour, which its brackets and stops do not. Offsets count from 0. */
export function lexPatrLine(line: string): { kind: Kind; from: number; to: number }[] {
  const tokens = tokensOf(line, 1);
  /** What the names from here on are, until the bracket or the head of the statement ends. */
  let stretch: Kind | undefined;
  let statement = '';
  let depth = 0;

  function kindOfText(token: Token, before?: Token, after?: Token): Kind {
    if (before?.kind === '<' && statement === '' && /^(?:\p{Lu}|\d+$)/u.test(token.text)) return 'category';
    if (stretch) return stretch;
    if (depth > 0) return after?.kind === ':' || after?.kind === '=' ? 'feature' : 'value';
    if (before && '=≠~'.includes(before.kind)) return 'value';
    if (statement === 'parameter' && after && after.kind !== '.') return 'keyword';
    if (statement === 'let' && token.text.toLowerCase() === 'be') return 'keyword';
    return isEmptyMark(token) ? 'empty' : token.kind === 'quoted' ? 'word' : 'category';
  }

  return tokens.flatMap((token, index) => {
    const before: Token | undefined = tokens[index - 1];
    if (token.kind === 'keyword') {
      statement = token.text.toLowerCase().replace('rule', '');
      stretch = statement === 'word' ? 'word' : undefined;
    } else if (token.kind === '<') stretch = 'feature';
    else if (token.kind === '{' && before?.kind === 'keyword') stretch = 'comment';
    else if (token.kind === '{' && before && '=≠~'.includes(before.kind)) stretch = 'value';
    else if ('>}:['.includes(token.kind)) stretch = undefined;
    depth += Number(token.kind === '[') - Number(token.kind === ']');
    const isName = token.kind === 'name' || token.kind === 'quoted';
    const kind = isName ? kindOfText(token, before, tokens[index + 1]) : KINDS[token.kind];
    return kind ? [{ kind, from: token.column - 1, to: token.endColumn - 1 }] : [];
  });
}
