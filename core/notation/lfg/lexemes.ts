import type { LexemeKind } from '../../grammar/cfg-lexemes.ts';
import { startsTemplate } from './templates.ts';
import { isMark, scanLine, type Token } from './tokens.ts';

type Kind = LexemeKind | 'feature' | 'variable' | 'value' | 'keyword';

const FIXED: Partial<Record<Token['kind'], Kind>> = {
  atom: 'value',
  anchor: 'variable',
  keyword: 'keyword',
  operator: 'keyword',
  arrow: 'arrow',
  probability: 'probability',
  directive: 'directive',
  comment: 'comment',
};

/** The parts of a line for an editor to colour, without its brackets. The lines around it are not known. */
export function lexLfgLine(line: string): { kind: Kind; from: number; to: number }[] {
  const { tokens } = scanLine(line, 1);
  /** For each open bracket and for the line itself, what a name there is. */
  const contexts: Kind[] = ['category'];

  function kindOf(token: Token, at: number): Kind | undefined {
    const [before, next] = [tokens[at - 1], tokens[at + 1]] as (Token | undefined)[];
    const context = contexts[contexts.length - 1];
    if (isMark(token, '({[')) {
      const isValue =
        isMark(before, '@') ||
        next?.kind === 'keyword' ||
        (token.text === '{' && before?.kind === 'operator');
      const isPath = next?.kind === 'anchor' || tokens[at + 2]?.kind === 'atom';
      contexts.push(isValue ? 'value' : isPath && token.text === '(' ? 'feature' : context);
    } else if (isMark(token, ')}]') && contexts.length > 1) contexts.pop();
    if (token.kind in FIXED) return FIXED[token.kind];
    if (before?.kind === 'operator' && (token.kind !== 'mark' || isMark(token, '+-'))) return 'value';
    if (token.kind === 'mark')
      return isMark(token, '|')
        ? 'bar'
        : isMark(token, '@~*+')
          ? 'keyword'
          : isMark(token, "'‘")
            ? 'error'
            : undefined;
    if (token.kind === 'quoted') return context === 'category' ? 'word' : 'value';
    if (isMark(before, '@') || (isMark(before, '(') && isMark(tokens[at - 2], '@'))) return 'keyword';
    if (at === 0 && startsTemplate(tokens)) return 'keyword';
    if (at === 0 && next?.kind === 'name' && (token.from === 0 || /^\p{Ll}/u.test(token.text))) return 'word';
    return context === 'category' && /^[eεϵ]$/.test(token.text) ? 'empty' : context;
  }

  return tokens.flatMap((token, at) => {
    const kind = kindOf(token, at);
    return kind ? { kind, from: token.from, to: token.to } : [];
  });
}
