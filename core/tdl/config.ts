import { Scanner, SyntaxFault } from './scanner.ts';
import type { Finding } from './syntax.ts';

/** A full stop ends a setting only before white space or a comment, so that `qc.tdl.` is a file's name. */
const WORD = /(?:[^\s.;"]|\.(?![\s;]|$))+/y;

export interface Setting {
  readonly values: readonly string[];
  readonly line: number;
}

/** ACE's `config.tdl`: settings such as `orth-path := STEM.`, by their names in lower case. */
export function readConfig(
  text: string,
  file: string,
  report: (finding: Finding) => void,
): Map<string, Setting> {
  const scanner = new Scanner(text);
  const settings = new Map<string, Setting>();
  for (;;) {
    try {
      if (scanner.peek() === '') return settings;
      const line = scanner.lineAt(scanner.at);
      // Post-generation mapping and the like are switched on by blocks, which hold nothing for parsing.
      if (scanner.match(/:(?:begin|end)\b[^.]*\./y)) continue;
      const name = scanner.name('a setting such as orth-path := STEM.').toLowerCase();
      scanner.expect(':=');
      const values: string[] = [];
      for (;;) {
        if (/[“”‘’]/.test(scanner.peek())) throw scanner.fault('a value');
        const value = scanner.sees('"') ? scanner.string() : scanner.match(WORD)?.[0];
        if (value === undefined) break;
        if (value === ':=') throw new SyntaxFault(`the setting ${name} lacks its final "."`, scanner.at - 2);
        values.push(value);
      }
      scanner.expect('.');
      settings.set(name, { values, line });
    } catch (fault) {
      if (!(fault instanceof SyntaxFault)) throw fault;
      report({
        severity: 'error',
        code: 'syntax',
        message: fault.message,
        file,
        line: scanner.lineAt(fault.at),
      });
      scanner.at = scanner.text.indexOf('\n', scanner.at) + 1 || scanner.text.length;
    }
  }
}

export function looksLikeConfig(text: string): boolean {
  return /^[^\S\r\n]*grammar-top\s*:=/im.test(text);
}
