/** The NEGRA export format, versions 3 and 4 (Brants 1997). */
import { InputError, type Problem } from '../../errors.ts';
import { noBreakHint } from '../../text/no-break.ts';
import type { Entry } from '../entry.ts';
import { numberedLines } from '../lines.ts';
import { assemble, type Heading } from './assemble.ts';
import { readOptional, unescapeValue } from './escapes.ts';
import { readExtras } from './extras.ts';
import { FIRST_PHRASE, ROOT_ID } from './flatten.ts';
import { type Edge, type GraphNode, VIRTUAL_ROOT } from './graph.ts';

const KEYWORD = /^#(BOS|EOS|BOT|EOT|FORMAT)(?:[ \t]|$)/;
export const COLUMN_HEADINGS = /^word\s+(lemma\s+)?tag\s+morph/i;
const SPACES = /[ \t]+/;

interface Line {
  readonly text: string;
  readonly line: number;
}

interface Row {
  /** Always those of version 4: word, lemma, tag, morphology, and then pairs of edge label and mother. */
  readonly columns: readonly string[];
  readonly version: 3 | 4;
  readonly comment?: string;
  readonly line: number;
}

export function isExport(text: string): boolean {
  return /^[ \t\ufeff]*#BOS[ \t]+\S/m.test(text) && !/^\s*[(<]/.test(text);
}

/** Unlike `trim`, this leaves no-break spaces to their words. */
function trimmed(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && ' \t\ufeff'.includes(text[start])) start++;
  while (end > start && ' \t\x1a'.includes(text[end - 1])) end--;
  return text.slice(start, end);
}

function cutComment(text: string): [string, string?] {
  const cut = text.search(/[ \t]%%/);
  return cut < 0 ? [text] : [trimmed(text.slice(0, cut)), trimmed(text.slice(cut + 3)) || undefined];
}

/** The number of columns tells the version, which many files do not declare. Between tabs, a word may hold spaces. */
function rowOf({ text, line }: Line): Row | undefined {
  const [data, comment] = cutComment(text);
  for (const separator of [/\t[ \t]*/, SPACES]) {
    const columns = data.split(separator).map(trimmed);
    const version = columns.length % 2 === 0 ? 4 : 3;
    if (columns.some((column, index) => index > version - 3 && column.includes(' '))) continue;
    if (version === 3) columns.splice(1, 0, '');
    const mothers = columns.filter((_, index) => index > 4 && index % 2 === 1);
    if (mothers.length > 0 && mothers.every((id) => /^\d+$/.test(id)))
      return { columns, version, comment, line };
  }
  return undefined;
}

function nodeOf({ columns, comment, line }: Row, id: string, word?: string): GraphNode {
  const edges: Edge[] = [];
  for (let index = 4; index < columns.length; index += 2) {
    edges.push({ label: readOptional(columns[index]) ?? '', mother: String(Number(columns[index + 1])) });
  }
  const extras = readExtras(comment);
  const [lemma, morph] = [readOptional(columns[1]), readOptional(columns[3])];
  return {
    id,
    word,
    category: unescapeValue(columns[2]),
    edge: edges[0],
    secondary: edges.slice(1),
    notes: { lemma, morph, ...(extras ? extras.notes : { comment }) },
    lacks: extras?.lacks,
    silent: extras?.silent,
    line,
  };
}

function nodesOf(lines: readonly Line[], unwrapped: boolean): GraphNode[] {
  const rows = lines.map((line) => {
    const row = rowOf(line);
    if (row) return row;
    throw new InputError(
      `expected a word, perhaps its lemma, a tag, morphology, an edge label and the mother's number${noBreakHint(line.text)}`,
      line,
    );
  });
  const mothers = new Set(rows.map(({ columns }) => `#${columns[5]}`));
  const numbered = ([first]: Row['columns']): boolean =>
    /^#\d+$/.test(first) && Number(first.slice(1)) >= FIRST_PHRASE;
  // Among the words, `#2024` is a word, unless it has daughters.
  const lastWord = rows.findLastIndex(({ columns }) => !numbered(columns));
  const isPhrase = ({ columns }: Row, index: number): boolean =>
    numbered(columns) && (index > lastWord || mothers.has(columns[0]));
  const words = rows.filter((row, index) => !isPhrase(row, index));
  const phrases = rows.filter(isPhrase).map((row) => nodeOf(row, String(Number(row.columns[0].slice(1)))));
  const odd = words.find(({ version }) => version !== words[0].version);
  if (odd) throw new InputError(`this line and line ${words[0].line} differ by a column`, { line: odd.line });

  // A secondary edge may name a word by its number, unless a phrase has that number.
  const taken = new Set(phrases.map(({ id }) => id));
  const terminals = words.map((row, index) => {
    const id = String(index + 1);
    return nodeOf(row, taken.has(id) ? `word ${id}` : id, unescapeValue(row.columns[0]));
  });
  const nodes = [...terminals, ...phrases];
  if (unwrapped)
    return nodes.map((node) => (node.edge?.mother === ROOT_ID ? { ...node, edge: undefined } : node));
  return [...nodes, { id: ROOT_ID, category: VIRTUAL_ROOT, secondary: [], notes: {} }];
}

interface Sentence extends Heading {
  readonly comments: string[];
  readonly rows: Line[];
}

function unfinished(sentence: Sentence): Entry | Problem {
  return assemble(sentence, () => {
    throw new InputError('it has no #EOS line');
  });
}

export function* readExport(source: string, file: string): Generator<Entry | Problem> {
  const origins = new Map<string, string | undefined>();
  let table: string | undefined;
  let comments: string[] = [];
  let open: Sentence | undefined;
  let astray = false;
  for (const [line, content] of numberedLines(source)) {
    const text = trimmed(content);
    const current = { text, line };
    if (text === '') continue;
    const keyword = KEYWORD.exec(text)?.[1];
    if (text.startsWith('%%') && !(open && text[2] === '\t' && rowOf(current))) {
      const comment = text.slice(2).trim();
      if (comment && !COLUMN_HEADINGS.test(comment)) (open?.comments ?? comments).push(comment);
    } else if (keyword === 'BOS') {
      if (open) yield unfinished(open);
      const [data, comment] = cutComment(text);
      const [, name, , , origin] = data.split(SPACES);
      const extras = readExtras(comment);
      if (comment && !extras) comments.push(comment);
      open = { file, line, name, document: origins.get(origin), comments, extras, rows: [] };
      [table, comments, astray] = [undefined, [], false];
    } else if (open && keyword === 'EOS') {
      const { rows, extras } = open;
      yield assemble(open, () => nodesOf(rows, extras?.root === null));
      open = undefined;
    } else if (open) {
      open.rows.push(current);
    } else if (keyword && keyword !== 'EOS') {
      table = keyword === 'BOT' ? text.split(SPACES)[1] : undefined;
      comments = [];
    } else if (table === 'ORIGIN') {
      const [, id, name] = /^(\S*)[ \t]*(.*)/s.exec(cutComment(text)[0]) ?? [];
      origins.set(id, readOptional(name));
    } else if (table === undefined && !astray) {
      astray = true;
      yield {
        file,
        line,
        message: 'this line is in no sentence, and is skipped with all up to the next #BOS',
      };
    }
  }
  if (open) yield unfinished(open);
}
