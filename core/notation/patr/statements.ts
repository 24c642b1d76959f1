import { type Diagnostic, finding } from '../../grammar/diagnostic.ts';
import { attempt, Cursor, Fault } from './cursor.ts';
import { type Body, type Equation, readBody } from './equations.ts';
import { type Alternative, readRightSide } from './right-side.ts';
import { isText, type Token, tokensOf, valueOf } from './tokens.ts';

export interface WrittenRule extends Body {
  readonly mother: Token;
  readonly alternatives: readonly Alternative[];
}

export interface Entry extends Body {
  readonly words: readonly Token[];
}

export interface Template {
  readonly name: Token;
  /** Null if they could not be read. */
  equations: readonly Equation[] | null;
}

export interface Statements {
  readonly rules: WrittenRule[];
  readonly entries: Entry[];
  readonly templates: Map<string, Template>;
  readonly diagnostics: Diagnostic[];
  start?: Token;
  categoryFeature?: string;
}

/**
 * A statement starts at a keyword, at the mother of a rule or at a word before a colon, so a missing full stop does
 * no harm.
 */
function split(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [];
  let awaitsArrow = false;
  let depth = 0;
  tokens.forEach((token, index) => {
    const [before, after] = [tokens.at(index - 1), tokens.at(index + 1)];
    const opens = before?.line !== token.line || before.kind === '.';
    const isMother = opens && after?.kind === 'arrow' && after.line === token.line;
    const isAwaited = before?.kind === ',' || /^word$/i.test(before?.text ?? '');
    const isWord = opens && depth === 0 && !isAwaited && isText(token) && after?.kind === ':';
    if (index === 0 || token.kind === 'keyword' || ((isMother || isWord) && !awaitsArrow)) {
      statements.push([]);
      depth = 0;
    }
    if (token.kind === '[') depth++;
    if (token.kind === ']') depth--;
    if (token.kind === 'keyword' || token.kind === 'arrow') awaitsArrow = /^rule$/i.test(token.text);
    statements[statements.length - 1].push(token);
  });
  return statements;
}

function readWholeBody(cursor: Cursor): Body {
  const body = readBody(cursor);
  if (cursor.peek()) cursor.fail('an equation', false);
  return body;
}

function readRule(cursor: Cursor, { rules }: Statements, keyword?: Token): void {
  if (keyword && cursor.take('{')) {
    while (!cursor.take('}')) cursor.expect('} to end the name of the rule', cursor.peek()?.kind ?? '}');
  } else if (keyword && cursor.peek(1)?.kind === ':') cursor.take('name');
  if (keyword) cursor.take(':');
  const mother = cursor.take('name') ?? cursor.fail('a rule such as S -> NP VP');
  cursor.expect('an arrow (->)', 'arrow');
  if (!keyword && cursor.sees('.'))
    throw new Fault(cursor.peek()!, 'syntax', "write '.' for the word, or ε for an empty rule");
  do rules.push({ mother, alternatives: readRightSide(cursor, Boolean(keyword)), ...readBody(cursor) });
  while (cursor.take('|'));
}

/** `Word a, b: …` gives two words one entry, and `Word New York: …` is an entry of two tokens. */
function readEntry(cursor: Cursor, { entries }: Statements): void {
  const spellings: Token[][] = [];
  do {
    const words = [cursor.expect('a word', 'name', 'quoted')];
    while (isText(cursor.peek()) && !cursor.startsLine) words.push(cursor.take('name', 'quoted')!);
    const empty = words.find((word) => valueOf(word) === '');
    if (empty) throw new Fault(empty, 'syntax', 'a word cannot be empty; write an empty rule, as in NP -> ε');
    spellings.push(words);
  } while (cursor.take(','));
  const probability = cursor.take('probability');
  const [first, second] = spellings[spellings.length - 1];
  if (second && !cursor.sees(':')) throw new Fault(first, 'syntax', `expected a colon after ${first.text}`);
  const body = readWholeBody(cursor);
  for (const words of spellings)
    entries.push({ ...body, words, probability: probability ?? body.probability });
}

function readTemplate(cursor: Cursor, { templates }: Statements): void {
  const name = cursor.expect('the name of a template', 'name');
  const first = templates.get(valueOf(name));
  if (first)
    throw new Fault(name, 'template', `the template ${name.text} is already on line ${first.name.line}`);
  const template: Template = { name, equations: null };
  templates.set(valueOf(name), template);
  if (cursor.peek()?.text.toLowerCase() !== 'be') cursor.fail('be');
  cursor.take('name');
  const { equations, probability } = readWholeBody(cursor);
  if (probability) throw new Fault(probability, 'probability', 'a probability goes on a rule or a word');
  template.equations = equations;
}

function readParameter(cursor: Cursor, statements: Statements, keyword: Token): void {
  const words: Token[] = [];
  for (let token; (token = cursor.take('name', 'quoted', ':'));) if (isText(token)) words.push(token);
  const setting = words.map(({ text }) => text.toLowerCase()).join(' ');
  if (keyword.text.startsWith('%') || /^start\b/.test(setting)) {
    if (!/^(?:start symbol is |(?!start\b))\S+$/.test(setting))
      throw new Fault(keyword, 'syntax', 'write the start symbol as in: Parameter Start symbol is S');
    statements.start = words.at(-1);
  } else if (/^category feature is \S+$/.test(setting)) {
    statements.categoryFeature = valueOf(words[3]);
  } else {
    const message = 'this parameter has no effect; those that do are Start symbol and Category feature';
    statements.diagnostics.push(finding('info', keyword, 'parameter', message));
    return;
  }
  cursor.take('.');
  if (cursor.peek()) cursor.fail('a rule, a word or a template', false);
}

function readStatement(cursor: Cursor, statements: Statements): void {
  const keyword = cursor.take('keyword');
  const name = keyword?.text.toLowerCase();
  if (!keyword && cursor.peek(1)?.kind === ':') readEntry(cursor, statements);
  else if (!keyword || name === 'rule') readRule(cursor, statements, keyword);
  else if (name === 'word') readEntry(cursor, statements);
  else if (name === 'let') readTemplate(cursor, statements);
  else if (name === 'define' || name === 'constraint') {
    const what = name === 'define' ? 'lexical rules' : 'constraint templates';
    throw new Fault(
      keyword,
      'unsupported',
      `${what} (${keyword.text}) are not supported; use a template (Let)`,
    );
  } else if (name === 'lexicon' || name === 'end') {
    cursor.take('.', ':');
    if (cursor.peek()) cursor.fail('an entry such as Word sleeps: V', false);
  } else readParameter(cursor, statements, keyword);
}

export function readStatements(text: string): Statements {
  const statements: Statements = { rules: [], entries: [], templates: new Map(), diagnostics: [] };
  const tokens = text.split(/\r\n|[\n\r]/).flatMap((line, index) => {
    const all = tokensOf(line, index + 1);
    const last = all.at(-1);
    if (last && all.length > 1 && /^;\s*(?:[<⟨][^<>]*[>⟩]\s*=|\S+\s*(?:->|→))/.test(last.text)) {
      const message =
        'a semicolon starts a comment, so the rest of this line is not read; remove it if that is not meant';
      statements.diagnostics.push(finding('warning', last, 'comment', message));
    }
    return all.filter(({ kind }) => kind !== 'comment');
  });
  for (const statement of split(tokens))
    attempt(statements.diagnostics, () => readStatement(new Cursor(statement), statements));
  return statements;
}
