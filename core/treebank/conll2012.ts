/**
 * OntoNotes as the CoNLL-2011 and 2012 shared tasks give it: a token a line, with the columns document, part, number,
 * word, tag, parse bit and lemma, then others. The parse bit is the tree cut at each token, with `*` for the leaf.
 */
import type { Problem } from '../errors.ts';
import { noBreakHint } from '../text/no-break.ts';
import { countBrackets } from '../tree/brackets.ts';
import type { Child, Tree } from '../tree/tree.ts';
import type { Entry } from './entry.ts';
import { numberedLines } from './lines.ts';
import { MAX_DEPTH } from './penn.ts';
import { withTokenNotes } from './token-notes.ts';

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const [DOCUMENT, PART, NUMBER, WORD, TAG, PARSE, LEMMA] = [0, 1, 2, 3, 4, 5, 6];
const PARSE_BIT = /^((?:\([^()*]*)*)\*(\)*)$/;
const BEGIN = /^#\s*begin document\s+\((.*)\)/;

function cellsOf(line: string): string[] {
  return line.match(/[^ \t\ufeff]+/g) ?? [];
}

function isRow(cells: readonly string[]): boolean {
  return cells.length > PARSE && /^\d+$/.test(cells[PART] + cells[NUMBER]) && PARSE_BIT.test(cells[PARSE]);
}

export function isConll2012(text: string): boolean {
  const lines = text
    .slice(0, 4096)
    .split(/[\r\n]+/, 20)
    .filter((line) => /^\s*[^\s#]/.test(line));
  return lines.filter((line) => isRow(cellsOf(line))).length * 2 >= Math.max(1, lines.length);
}

function buildTree(rows: readonly Row[]): Tree | Problem {
  const top: Child[] = [];
  const open = [top];
  for (const { line, cells } of rows) {
    if (cells.length <= PARSE)
      return {
        line,
        message: `this line has ${cells.length} columns, but the parse is in the sixth${noBreakHint(cells.join())}`,
      };
    // A sentence that was never parsed has only `*` or `-` here.
    const bit = PARSE_BIT.exec(cells[PARSE] === '-' ? '*' : cells[PARSE]);
    if (!bit) return { line, message: `"${cells[PARSE]}" is no part of a parse, such as (NP* or *))` };
    for (const label of bit[1].split('(').slice(1)) {
      const children: Child[] = [];
      open[open.length - 1].push({ label, children });
      open.push(children);
    }
    if (open.length > MAX_DEPTH)
      return { line, message: `this tree is nested more than ${MAX_DEPTH} brackets deep` };
    open[open.length - 1].push({ label: cells[TAG], children: [cells[WORD]] });
    const extra = bit[2].length - (open.length - 1);
    if (extra > 0) return { line, message: `this tree has ${countBrackets(extra, 'extra closing')}` };
    open.length -= bit[2].length;
  }
  if (open.length > 1)
    return {
      line: rows[0].line,
      message: `this tree is missing ${countBrackets(open.length - 1, 'closing')}`,
    };
  const isWhole = top.length === 1 && rows[0].cells[PARSE].startsWith('(');
  return isWhole ? (top[0] as Tree) : { label: 'TOP', children: top };
}

interface Block {
  readonly rows: Row[];
  readonly document?: string;
  readonly comments: string[];
}

function* blocksOf(text: string): Generator<Block> {
  let block: Block = { rows: [], comments: [] };
  for (const [line, content] of numberedLines(text)) {
    const cells = cellsOf(content);
    const isComment = cells[0]?.startsWith('#') && !isRow(cells);
    const restarts = cells[NUMBER] === '0' && Number(block.rows.at(-1)?.cells[NUMBER]) > 0;
    if (block.rows.length > 0 && (cells.length === 0 || isComment || restarts)) {
      yield block;
      block = { rows: [], comments: [], document: block.document };
    }
    if (isComment) {
      const comment = content.trim();
      const begin = BEGIN.exec(comment);
      if (begin || /^#\s*end document/.test(comment)) block = { ...block, document: begin?.[1] };
      else if (/[^#]/.test(comment)) block.comments.push(comment.replace(/^#+\s*/, ''));
    } else if (cells.length > 0) {
      block.rows.push({ line, cells });
    }
  }
  if (block.rows.length > 0) yield block;
}

/** The format has no IDs, so a sentence is named `document:part:number`, counting from 0 in its part. */
export function* readConll2012(text: string, file: string): Generator<Entry | Problem> {
  const counts = new Map<string, number>();
  for (const { rows, comments, document = rows[0].cells[DOCUMENT] } of blocksOf(text)) {
    const part = `${document}:${rows[0].cells[PART]}`;
    const number = counts.get(part) ?? 0;
    counts.set(part, number + 1);
    const tree = buildTree(rows);
    if ('message' in tree) {
      yield { file, ...tree };
      continue;
    }
    // The last column is coreference, even where the ones before it are left out.
    const lemmas = rows.map(({ cells }) =>
      cells.length > LEMMA + 1 && (cells[LEMMA] !== '-' || cells[WORD] === '-')
        ? { lemma: cells[LEMMA] }
        : undefined,
    );
    yield {
      tree,
      file,
      line: rows[0].line,
      name: `${part}:${number}`,
      document,
      ...(lemmas.some(Boolean) && { original: withTokenNotes(tree, (token) => lemmas[token]) }),
      ...(comments.length > 0 && { comments }),
    };
  }
}
