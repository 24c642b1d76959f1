/** The Sinica Treebank, a tree a line: `#1:1.[7] S(agent:NP(Head:Nhaa:我)|Head:VA11:來)#。(PERIODCATEGORY)`. */
import type { Problem } from '../errors.ts';
import { countBrackets } from '../tree/brackets.ts';
import type { Child, Tree } from '../tree/tree.ts';
import type { Entry } from './entry.ts';
import { numberedLines } from './lines.ts';
import { MAX_DEPTH } from './penn.ts';

const LINE = /^(?:#(\S+)\s+)?([^\s()|#]+\([^#]*)(?:#(.*))?$/;
const CLOSING_MARK = /^\s*(\S+?)\((\w+)\)\s*$/;

export function isSinica(text: string): boolean {
  const lines = text
    .slice(0, 4096)
    .trim()
    .split(/[\r\n]+/, 5);
  const trees = lines.filter((line) => /^(?:#\S+\s+)?[^\s()|#]+\(\S*?[Hh]ead:[^\s():|]+:/.test(line));
  return trees.length * 2 > lines.length;
}

/** `role:category` becomes a label with a function tag. */
function labelOf(parts: readonly string[]): string {
  return parts.toReversed().join('-');
}

/** The children of the root, or what is wrong with them. */
function readNodes(body: string): Child[] | string {
  const open: Child[][] = [[]];
  for (const [, item, after] of body.matchAll(/([^()|]*)([()|]|$)/g)) {
    const parts = item.trim().split(':');
    const siblings = open[open.length - 1];
    if (after === '(') {
      const children: Child[] = [];
      siblings.push({ label: labelOf(parts), children });
      if (open.push(children) > MAX_DEPTH) return `this tree is nested more than ${MAX_DEPTH} brackets deep`;
      continue;
    }
    if (item.trim() !== '') {
      const word = parts.pop();
      if (!word || parts.length === 0) return `"${item}" is no leaf, such as Head:Nab:書`;
      siblings.push({ label: labelOf(parts), children: [word] });
    }
    if (after !== ')') continue;
    if (open.length === 1) return 'this tree has an extra closing bracket';
    if (open.pop()?.length === 0) return 'this tree has a bracket with no word in it';
  }
  return open.length > 1 ? `this tree is missing ${countBrackets(open.length - 1, 'closing')}` : open[0];
}

export function* readSinica(text: string, file: string): Generator<Entry | Problem> {
  for (const [line, content] of numberedLines(text)) {
    if (content.trim() === '') continue;
    const [, name, body, appendix = ''] = LINE.exec(content.trim()) ?? [];
    const nodes = body ? readNodes(body) : 'this line is no tree, such as NP(Head:Nab:書)';
    if (typeof nodes === 'string') {
      yield { file, line, message: nodes };
      continue;
    }
    const mark = CLOSING_MARK.exec(appendix);
    const tree: Tree = {
      label: 'ROOT',
      children: mark ? [...nodes, { label: mark[2], children: [mark[1]] }] : nodes,
    };
    const rest = mark ? '' : appendix.trim();
    yield { tree, file, line, ...(name && { name }), ...(rest && { comments: [rest] }) };
  }
}
