/** Cuts a grammar's text into directives, templates, rules and entries, and reads each. */
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { Cursor, diagnosticAt, Fault, noting } from './cursor.ts';
import { readEntry, readRule } from './rules.ts';
import type { WrittenRule } from './syntax.ts';
import { startsTemplate, Templates, unabbreviated } from './templates.ts';
import { isMark, scanLine, type Span, type Token, touches } from './tokens.ts';

/** How often a starred feature repeats, unless `%depth` says otherwise, and the most that it may say. */
const [USUAL_DEPTH, GREATEST_DEPTH] = [3, 20];

export interface Settings {
  start?: { readonly name: string; readonly at: Span };
  /** A name that ends in `?+` or `*` stands for all that begin so. */
  governable?: readonly string[];
  depth: number;
}

function applyDirective(settings: Settings, [name, ...values]: readonly string[], at: Span): void {
  if (name === 'governable' || name === 'GOVERNABLERELATIONS') {
    settings.governable = [...(settings.governable ?? []), ...values];
  } else if (name === 'start' || name === 'ROOTCAT') {
    if (values.length !== 1) throw new Fault(at, 'name one start symbol, as in %start S', 'start');
    settings.start = { name: values[0].normalize(), at };
  } else if (name === 'depth') {
    if (!/^\d+$/.test(values.join(' ')) || Number(values[0]) < 1 || Number(values[0]) > GREATEST_DEPTH)
      throw new Fault(at, `%depth takes a whole number from 1 to ${GREATEST_DEPTH}`);
    settings.depth = Number(values[0]);
  }
}

const wordsOf = (text: string): string[] => text.replace(/#.*/, '').match(/[^\s%,.]+/g) ?? [];

/** Where a statement's full stop is missing, the look and the indentation of a line say whether it starts another. */
function startsStatement(line: readonly Token[], statement: readonly Token[]): boolean {
  const [first, second, third] = line;
  if (second?.kind === 'arrow' || startsTemplate(line)) return true;
  const last = statement[statement.length - 1];
  if (isMark(last, '.')) return true;
  if (first.from > statement[0].from || last.kind === 'arrow' || isMark(last, ':|')) return false;
  if (isMark(last, ';')) return /^\p{Ll}/u.test(first.text) && second?.kind === 'name';
  if (first.kind === 'mark') return isMark(first, ',.?') && second?.kind === 'name';
  if (first.kind !== 'name' && first.kind !== 'quoted') return false;
  const annotation = line.slice(2, 5).some(({ text }) => text === '↑' || text === '↓');
  return !(isMark(second, ':') && third?.kind !== 'name' && annotation);
}

/** Cuts a line after each full stop, but for those in a word such as `Mr.` at the start of an entry. */
function cutAtStops(tokens: readonly Token[]): Token[][] {
  const pieces: Token[][] = [[]];
  let inWord = true;
  for (const token of tokens) {
    const piece = pieces[pieces.length - 1];
    inWord =
      piece.length === 0 ||
      (inWord && touches(piece.at(-1), token) && !isMark(token, '():') && token.kind !== 'operator');
    piece.push(token);
    if (isMark(token, '.') && !inWord) pieces.push([]);
  }
  return pieces.filter((piece) => piece.length > 0);
}

function split(text: string, settings: Settings, diagnostics: Diagnostic[]): Token[][] {
  const statements: Token[][] = [];
  let statement: Token[] | undefined;
  let comment: Token | undefined;
  let configuration: Token[] | undefined;
  for (const [index, line] of text.split(/\r\n|[\n\r]/).entries()) {
    const scanned = scanLine(line, index + 1, comment !== undefined);
    comment = scanned.open ? (comment ?? scanned.tokens.at(-1)) : undefined;
    const tokens = scanned.tokens.filter(({ kind }) => kind !== 'comment');
    const [first] = tokens;
    if (first?.kind === 'directive') {
      if (first.text[0] === '%')
        noting(diagnostics, () => applyDirective(settings, wordsOf(first.text), first));
      else configuration = /\bCONFIG\b/.test(first.text) ? [] : undefined;
      statement = undefined;
    } else if (configuration) {
      for (const token of tokens) {
        configuration.push(token);
        if (!isMark(token, '.')) continue;
        const setting = configuration.splice(0);
        const written = setting.map((one, at) => (touches(setting[at - 1], one) ? '' : ' ') + one.written);
        noting(diagnostics, () => applyDirective(settings, wordsOf(written.join('')), setting[0]));
      }
    } else {
      for (const piece of cutAtStops(tokens)) {
        if (!statement || startsStatement(piece, statement)) statements.push((statement = []));
        for (const token of piece) statement.push(token);
      }
    }
  }
  if (comment) diagnostics.push(diagnosticAt(comment, 'error', 'syntax', 'this double quote is not closed'));
  return statements;
}

export function readStatements(
  text: string,
  diagnostics: Diagnostic[],
): { rules: WrittenRule[]; settings: Settings } {
  const settings: Settings = { depth: USUAL_DEPTH };
  const statements = unabbreviated(split(text, settings, diagnostics), diagnostics);
  const templates = new Templates();
  for (const tokens of statements.filter(startsTemplate)) noting(diagnostics, () => templates.define(tokens));
  const rules: WrittenRule[] = [];
  for (const tokens of statements.filter((one) => !startsTemplate(one))) {
    templates.beginStatement();
    const cursor = new Cursor(tokens);
    noting(diagnostics, () => {
      if (isMark(tokens[0], '({[') && tokens[1]?.kind !== 'name')
        throw new Fault(
          tokens[0],
          'this equation follows no rule or word; is there a full stop too many above?',
        );
      while (cursor.peek())
        for (const rule of (cursor.peek(1)?.kind === 'arrow' ? readRule : readEntry)(cursor, templates))
          rules.push(rule);
    });
  }
  return { rules, settings };
}
