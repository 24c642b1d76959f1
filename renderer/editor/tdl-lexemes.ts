import type { Lexeme } from './notations.ts';

/** What ends a block comment and a docstring, by what begins them. */
const CLOSERS: Readonly<Partial<Record<string, string>>> = { '#|': '|#', '"""': '"""' };

const NAME = String.raw`[^\s!"#$%&'(),./:;<=>[\]^|]+`;
const TOKEN = new RegExp(
  [
    String.raw`(?<opener>#\||""")`,
    String.raw`(?<comment>;.*)`,
    String.raw`(?<word>"(?:\\.|[^"\\])*"?)`,
    String.raw`(?<directive>^\s*%.*)`,
    String.raw`(?<keyword>:(?:begin|end|include|type|instance|status)\b)`,
    String.raw`(?<arrow>:[=+<]|&)`,
    `(?<variable>#${NAME})`,
    String.raw`(?<defined>${NAME}(?=\s*:[=+<]))`,
    `(?<name>${NAME})`,
  ].join('|'),
  'g',
);

/** `open` is what will end the comment or docstring in which a line begins, or is empty. */
function scan(line: string, open: string): { lexemes: Lexeme[]; open: string } {
  const lexemes: Lexeme[] = [];
  for (let [from, at] = [0, 0]; ;) {
    if (open !== '') {
      const end = line.indexOf(open, at);
      at = end < 0 ? line.length : end + open.length;
      lexemes.push({ kind: 'comment', from, to: at });
      if (end < 0) return { lexemes, open };
    }
    TOKEN.lastIndex = at;
    const found = TOKEN.exec(line);
    if (!found) return { lexemes, open: '' };
    const [kind] = Object.entries<string | undefined>(found.groups!).find(([, text]) => text !== undefined)!;
    [from, at, open] = [found.index, TOKEN.lastIndex, kind === 'opener' ? CLOSERS[found[0]]! : ''];
    // TDL ignores case, but grammars write their features in capitals.
    if (kind === 'name' && /^\P{Ll}*\p{Lu}\P{Ll}*$/u.test(found[0]))
      lexemes.push({ kind: 'feature', from, to: at });
    else if (kind !== 'name' && kind !== 'opener') lexemes.push({ kind, from, to: at });
  }
}

export function lexTdlLine(line: string, open = ''): Lexeme[] {
  return scan(line, open).lexemes;
}

export function openAfterTdlLine(line: string, open: string): string {
  return /#\||\|#|"""/.test(line) ? scan(line, open).open : open;
}
