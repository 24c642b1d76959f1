import { Cursor, Misreading } from '../../features/structure-reader-cursor.ts';
import { NodeTable } from '../../features/structure-reader-table.ts';
import { ValueReader } from '../../features/structure-reader-values.ts';
import type { Structure } from '../../features/structure.ts';
import type { Terminal } from '../../grammar/cfg.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { descend } from '../../logic/descent.ts';
import type { FeatureRule } from '../../unification/unification-grammar.ts';
import { ARROW, EMPTY, PROBABILITY, WORD } from './lexemes.ts';

export interface Statements {
  readonly rules: FeatureRule[];
  readonly diagnostics: Diagnostic[];
  start?: { readonly structure: Structure; readonly line: number };
}

/** A rule or directive, with the lines that continue it joined by `\n`. */
interface Statement {
  text: string;
  readonly line: number;
}

const START = /%\s*start\b/iy;
const COMMENT = /#.*/y;
const ALTERNATIVE_END = /\||$/y;
const OPEN_QUOTE = /['"‘“]/y;
const BRACES =
  'here braces are a choice of atoms, but NLTK takes them for a set; sg|pl says the same without doubt';

function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let isContinued = false;
  let lastLine = 0;
  text.split(/\r\n|[\n\r\v\u2028\u2029]/).forEach((whole, index) => {
    const content = whole.trim();
    if (content === '' || content[0] === '#') return;
    const goesOn = content.endsWith('\\');
    const own = goesOn ? whole.trimEnd().slice(0, -1) : whole;
    const open = isContinued || content[0] === '|' ? statements.at(-1) : undefined;
    if (open) open.text += '\n'.repeat(index - lastLine) + own;
    else statements.push({ text: own, line: index + 1 });
    [isContinued, lastLine] = [goesOn, index];
  });
  return statements;
}

class StatementReader {
  private readonly cursor: Cursor;
  private readonly line: number;
  private readonly into: Statements;

  constructor({ text, line }: Statement, into: Statements) {
    this.cursor = new Cursor(text.normalize());
    this.line = line;
    this.into = into;
  }

  read(): void {
    try {
      if (this.cursor.text[this.cursor.at] === '%') this.directive();
      else if (!this.cursor.isAtEnd) this.rule();
    } catch (error) {
      if (!(error instanceof Misreading)) throw error;
      this.report(error, 'error', error.code, error.message);
    }
  }

  private placeOf(offset: number): { line: number; column: number } {
    const { text } = this.cursor;
    const lines = text.includes('\n') ? text.slice(0, offset).split('\n') : [text.slice(0, offset)];
    return { line: this.line + lines.length - 1, column: lines[lines.length - 1].length + 1 };
  }

  private report(
    { from, to }: { from: number; to: number },
    severity: Diagnostic['severity'],
    code: string,
    message: string,
  ): void {
    const place = this.placeOf(from);
    const endColumn = place.column + Math.max(1, this.cursor.text.slice(from, to).split('\n')[0].length);
    this.into.diagnostics.push({ severity, ...place, endColumn, code, message });
  }

  private directive(): void {
    const { cursor } = this;
    if (!cursor.match(START)) cursor.fail('the only directive is %start; a comment begins with #', cursor.at);
    const table = new NodeTable();
    const root = descend(new ValueReader(cursor, table, 'rule').category());
    cursor.match(COMMENT);
    if (!cursor.isAtEnd) cursor.expected('just one category after %start');
    this.into.start = { structure: table.finish(root), line: this.line };
  }

  /** The left side is read again for each alternative, which so gets variables of its own. */
  private rule(): void {
    const { cursor } = this;
    const left = cursor.at;
    if (cursor.sees(ARROW) || cursor.sees(WORD)) cursor.expected('a category on the left, as in S -> NP VP');
    let resume: number | undefined;
    do {
      if (resume !== undefined) resume = cursor.at;
      const table = new NodeTable();
      const reader = new ValueReader(cursor, table, 'rule');
      cursor.moveTo(left);
      const mother = descend(reader.category());
      if (!cursor.match(ARROW)) cursor.expected('an arrow (->) after the category');
      if (resume !== undefined) {
        cursor.moveTo(resume);
        reader.braces.length = 0;
      }
      this.alternative(reader, table, mother);
      for (const span of reader.braces) this.report(span, 'warning', 'braces', BRACES);
      resume = cursor.at;
    } while (cursor.take('|'));
  }

  private alternative(reader: ValueReader, table: NodeTable, mother: number): void {
    const { cursor } = this;
    const { line } = this.placeOf(cursor.at);
    const arcs: [string, number][] = [['0', mother]];
    const rhs: (Terminal | null)[] = [];
    let probability: number | null = null;
    while (!cursor.sees(ALTERNATIVE_END)) {
      const from = cursor.at;
      if (cursor.match(COMMENT) || cursor.match(EMPTY)) continue;
      const word = cursor.match(WORD);
      if (word) rhs.push({ word: word[0].slice(1, -1) });
      else if (cursor.sees(OPEN_QUOTE)) cursor.fail('this quote is not closed', from);
      else if (cursor.match(ARROW)) cursor.fail('a second arrow: put each rule on a line of its own', from);
      else if (cursor.sees(PROBABILITY)) probability = this.probability(probability);
      else {
        if (
          cursor.text[from] === '[' &&
          /[\p{L}\p{N}]$/u.test(cursor.text.slice(0, from).trimEnd().slice(-1))
        ) {
          const message =
            'after a space these features are a daughter of their own; to give them to the category before, remove the space';
          this.report({ from, to: from + 1 }, 'warning', 'detached-features', message);
        }
        table.endCategory();
        arcs.push([String(rhs.length + 1), descend(reader.category())]);
        rhs.push(null);
      }
    }
    const structure = table.finish(table.add({ kind: 'complex', arcs }));
    this.into.rules.push({ structure, rhs, probability, line });
  }

  private probability(earlier: number | null): number {
    const { cursor } = this;
    const { 0: text, index } = cursor.match(PROBABILITY) as RegExpExecArray;
    if (earlier !== null) cursor.fail('a second probability: is a | missing before it?', index);
    const probability = Number(text.slice(1, -1).replace(',', '.'));
    if (probability < 0 || probability > 1)
      cursor.fail(`${text} is not between 0 and 1`, index, 'probability');
    return Math.abs(probability);
  }
}

/** After an error, reading goes on with the next rule. */
export function readStatements(text: string): Statements {
  const statements: Statements = { rules: [], diagnostics: [] };
  for (const statement of statementsOf(text)) new StatementReader(statement, statements).read();
  return statements;
}
