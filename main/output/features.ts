import { compact } from '../../core/features/structure.ts';
import { structureText } from '../../core/features/structure-text.ts';
import type { Parse } from '../../core/grammar/parser.ts';
import { fromBrackets } from '../../core/tree/brackets.ts';
import type { Child } from '../../core/tree/tree.ts';

/** `first` and `last` count the tree's words from 1. A node without words has `last` one below `first`. */
interface NodeRecord {
  readonly label: string;
  readonly first: number;
  last: number;
  readonly features: string;
}

/** Every phrase and tag with its structure as text, in preorder. Undefined for a parse without structures. */
export function nodeRecords({ tree, structures }: Parse): NodeRecord[] | undefined {
  if (!structures) return undefined;
  const { nodes, roots } = structures;
  const records: NodeRecord[] = [];
  let words = 0;
  /** A number closes the record of that index. */
  const pending: (Child | number)[] = [fromBrackets(tree)];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') words++;
    else if (typeof next === 'number') records[next].last = words;
    else {
      const features = structureText(compact({ nodes, root: roots[records.length] }));
      pending.push(records.push({ label: next.label, first: words + 1, last: words, features }) - 1);
      for (const child of next.children.toReversed()) pending.push(child);
    }
  }
  return records;
}

/** A parse as `jsonl` has it. */
export function parseRecord(parse: Parse): object {
  const { tree, logProb, heads, features, sem, mrs, derivation } = parse;
  return { tree, logProb, heads, features, sem, mrs, derivation, nodes: nodeRecords(parse) };
}

const WIDTH = 80;
const MOST_INDENTS = 30;

/** Brackets, the commas between their parts, and quoted atoms, which may hold either. */
const PUNCTUATION = /(?<![\p{L}\p{N}])(?:'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*")|[[\]{}()]|, /gu;

/** A structure's text in lines. A bracket too long for one line gets a line for each part, indented. */
export function structureLines(text: string): string[] {
  const marks = Array.from(text.matchAll(PUNCTUATION), ({ 0: mark, index }) => ({ mark, index, end: index }));
  const unclosed: typeof marks = [];
  for (const each of marks) {
    if ('[{('.includes(each.mark)) unclosed.push(each);
    else if (']})'.includes(each.mark) && unclosed.length > 0) unclosed.pop()!.end = each.index;
  }

  const lines: string[] = [];
  const broken: boolean[] = [];
  let [from, indent] = [0, ''];
  const breakAt = (index: number): void => {
    lines.push(indent + text.slice(from, index).trimEnd());
    [from, indent] = [index, '  '.repeat(Math.min(broken.length, MOST_INDENTS))];
  };
  for (const { mark, index, end } of marks) {
    if (']})'.includes(mark)) broken.pop();
    else if ('[{('.includes(mark))
      broken.push(mark !== '(' && end > index + 1 && indent.length + end - from >= WIDTH);
    if (['[', '{', ', '].includes(mark) && broken.at(-1)) breakAt(index + mark.length);
  }
  breakAt(text.length);
  return lines;
}

/** A typed grammar's reading in lines: its derivation, then its MRS with a line for each predication. */
export function readingLines({ derivation, mrs }: Parse): string[] {
  const broken = mrs?.replace(/"(?:\\.|[^"\\])*"| (?=RELS:|[HI]CONS:)|\] (?=\[ )/g, (found) => {
    if (found.startsWith('"')) return found;
    return found === ' ' ? '\n  ' : ']\n          ';
  });
  return [...(derivation === undefined ? [] : [derivation]), ...(broken?.split('\n') ?? [])];
}
