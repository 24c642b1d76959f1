import { Scanner, SyntaxFault, unescape } from './scanner.ts';
import type { Affix, Definition, Finding, Statement, Term } from './syntax.ts';
import { readTerm } from './terms.ts';

const LETTER_SET = /%\s*\(\s*(?:letter-set|wild-card)\s*\(\s*([!?]\S)\s+((?:[^)\\\n]|\\.)+)\)\s*\)/uy;
const AFFIX = /%\s*(prefix|suffix)/iy;
const AFFIX_PATTERN = /\(\s*((?:[^\s\\]|\\.)+)\s+((?:[^\s)\\]|\\.)+)\s*\)/y;
const BEGIN = /:begin\s+:(type|instance)(?:\s+:status\s+([^\s.]+))?\s*\./iy;
const END = /:end\s+:(?:type|instance)\s*\./iy;
const INCLUDE = /:include/iy;
const OPERATOR = /:[=+<]/y;
/** Where reading goes on after a fault. */
const NEXT_STATEMENT = /^[ \t]*(?:[^\s;[\]<>]+\s*:[=+<]|:(?:begin|end|include)\b|%\s*\(|#\|)/gm;

function readAffix(scanner: Scanner): Affix | undefined {
  if (!scanner.sees('%')) return undefined;
  const side = scanner.match(AFFIX)?.[1].toLowerCase() as Affix['side'] | undefined;
  if (!side) throw scanner.fault('%prefix or %suffix');
  const patterns: [string, string][] = [];
  do {
    const found = scanner.match(AFFIX_PATTERN);
    if (!found) throw scanner.fault('a pattern such as (!ty !ties)');
    patterns.push([found[1], found[2]]);
  } while (scanner.sees('('));
  return { side, patterns };
}

function readDefinition(scanner: Scanner, name: string, file: string, line: number): Definition {
  const operator = scanner.match(OPERATOR);
  if (!operator) throw scanner.fault('":=" or ":+"');
  const addendum = operator[0] === ':+';
  const notes: string[] = [];
  const takeNotes = (): void => {
    while (scanner.sees('"""')) notes.push(scanner.docstring().trim());
  };
  const affix = readAffix(scanner);
  const terms: Term[] = [];
  takeNotes();
  if (!(addendum && notes.length > 0 && scanner.sees('.'))) {
    do {
      takeNotes();
      terms.push(readTerm(scanner));
      takeNotes();
    } while (scanner.takes('&'));
  }
  scanner.expect('.', '"&" or the final "."');
  const documentation = notes.length > 0 ? notes.join('\n\n') : undefined;
  return {
    kind: 'definition',
    name,
    addendum,
    terms,
    affix,
    documentation,
    file,
    line,
    lastLine: scanner.lineAt(scanner.at),
  };
}

function readDirective(scanner: Scanner, file: string, line: number): Statement {
  const letters = scanner.match(LETTER_SET);
  if (letters) return { kind: 'letter-set', name: letters[1], letters: unescape(letters[2]), file, line };
  if (scanner.sees('%')) throw scanner.fault('a letter-set such as %(letter-set (!v aeiou))');
  const begin = scanner.match(BEGIN);
  if (begin) return { kind: 'begin', status: (begin.at(2) ?? begin[1]).toLowerCase(), file, line };
  if (scanner.match(END)) return { kind: 'end', file, line };
  if (!scanner.match(INCLUDE))
    throw scanner.fault('":begin :type.", ":begin :instance.", their ":end", or ":include"');
  const name = scanner.string();
  scanner.expect('.');
  return { kind: 'include', name, file, line };
}

/** A file's statements. A faulty one is reported and left out, and `broken` is told its name if it has one. */
export function readStatements(
  text: string,
  file: string,
  report: (finding: Finding) => void,
  broken: (name: string) => void = () => {},
): Statement[] {
  const scanner = new Scanner(text);
  const statements: Statement[] = [];
  for (;;) {
    let [start, name]: [number, string?] = [scanner.text.length];
    try {
      const first = scanner.peek();
      if (first === '') return statements;
      const line = scanner.lineAt((start = scanner.at));
      if (first === ':' || first === '%') statements.push(readDirective(scanner, file, line));
      else statements.push(readDefinition(scanner, (name = scanner.name('a definition')), file, line));
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      const place = { file, line: scanner.lineAt(fault.at), column: scanner.columnAt(fault.at) };
      report({
        severity: 'error',
        code: 'syntax',
        message: (name ? `in ${name}: ` : '') + fault.message,
        ...place,
      });
      if (name) broken(name);
      NEXT_STATEMENT.lastIndex = Math.max(start + 1, scanner.text.lastIndexOf('\n', scanner.at - 1) + 1);
      scanner.at = NEXT_STATEMENT.exec(scanner.text)?.index ?? scanner.text.length;
    }
  }
}
