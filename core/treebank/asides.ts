/** What stands between the trees of a bracketed file. It may hold brackets, so it is taken out before they are paired. */
import { BACKSLASH, CLOSE, OPEN } from '../tree/brackets.ts';

export interface Aside {
  readonly offset: number;
  /** A `name` is for the next tree, and a `segment` names every tree up to the next segment. */
  readonly kind: 'comment' | 'name' | 'segment' | 'document' | 'dialect' | 'lemma' | 'morph';
  readonly text: string;
}

export interface Parted {
  /** The text with spaces in place of the asides, so that lines and offsets hold. */
  readonly trees: string;
  readonly asides: readonly Aside[];
}

/** Comments of the form `# key = value` that say something of the trees. The first two are CoNLL-U's. */
export const FIELD_KEYS = {
  name: 'sent_id',
  document: 'newdoc id',
  dialect: 'dialect',
  lemma: 'lemmas',
  morph: 'morphs',
} as const;

const FIELD_KINDS = new Map(
  Object.entries(FIELD_KEYS).map(([kind, key]) => [key as string, kind as Aside['kind']]),
);
const FIELD = new RegExp(`^(${Object.values(FIELD_KEYS).join('|')}) = (.+)$`, 's');

/** `*x*` frames the copyright notice of the Penn Treebank. The block comments are CorpusSearch's. */
const COMMENT_START = /(?:^|[\r\n])[ \t\ufeff]*(#+|%+|;+|\/\/+|\*x\*|\/~?\*)/g;
const REST_OF_LINE = /[^\r\n]*/y;
const BLOCK_ENDS: Readonly<Record<string, string>> = { '/*': '*/', '/~*': '*~/' };

/** Builds a text in which some ranges, given in order, are spaces. */
export class Blanker {
  private readonly parts: string[] = [];
  private readonly text: string;
  private done = 0;

  constructor(text: string) {
    this.text = text;
  }

  blank(start: number, end: number): void {
    const spaces = this.text.slice(start, end).replace(/[^\r\n]+/g, (run) => ' '.repeat(run.length));
    this.parts.push(this.text.slice(this.done, start), spaces);
    this.done = end;
  }

  finish(): string {
    return this.done === 0 ? this.text : this.parts.join('') + this.text.slice(this.done);
  }
}

/** The brackets that are open at a place in the text. */
interface Depth {
  all: number;
  /** Those opened since the last bracket at the margin, which a broken tree before it cannot upset. */
  recent: number;
}

function follow(depth: Depth, text: string, start: number, end: number): void {
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === OPEN && text.charCodeAt(at - 1) !== BACKSLASH) {
      depth.recent = text[at - 1] === '\n' || text[at - 1] === '\r' ? 1 : depth.recent + 1;
      depth.all++;
    } else if (code === CLOSE) {
      depth.recent = Math.max(0, depth.recent - 1);
      depth.all = Math.max(0, depth.all - 1);
    }
  }
}

/** Whether a line that starts like a comment goes on with an open tree, as the word `%` may. */
function continuesTree(depth: Depth, mark: string, rest: string): boolean {
  if (depth.all === 0 || (mark === '#' && FIELD.test(rest.trim()))) return false;
  if (mark in BLOCK_ENDS) return false;
  return depth.recent > 0 || rest.split(')').length > rest.split('(').length;
}

function asideOf(line: string, offset: number, mayBeField: boolean): Aside {
  const field = mayBeField ? FIELD.exec(line) : null;
  const kind = field && FIELD_KINDS.get(field[1]);
  return kind ? { offset, kind, text: field[2].trim() } : { offset, kind: 'comment', text: line };
}

export function setCommentsAside(text: string): Parted {
  const asides: Aside[] = [];
  const blanker = new Blanker(text);
  const depth = { all: 0, recent: 0 };
  const starts = new RegExp(COMMENT_START);
  const neverClosed = new Set<string>();
  let followed = 0;
  for (let found = starts.exec(text); found; found = starts.exec(text)) {
    const mark = found[1];
    const from = starts.lastIndex;
    const start = from - mark.length;
    follow(depth, text, followed, start);
    followed = start;
    REST_OF_LINE.lastIndex = from;
    const rest = REST_OF_LINE.exec(text)?.[0] ?? '';
    if (neverClosed.has(mark) || continuesTree(depth, mark, rest)) continue;
    const closer = mark in BLOCK_ENDS ? BLOCK_ENDS[mark] : '';
    const to = closer ? text.indexOf(closer, from) : from + rest.length;
    if (to < 0) {
      neverClosed.add(mark);
      continue;
    }
    for (const line of text.slice(from, to).split(/[\r\n]+/)) {
      if (line.trim()) asides.push(asideOf(line.trim(), start, mark === '#'));
    }
    followed = starts.lastIndex = to + closer.length;
    blanker.blank(start, followed);
    if (!closer) depth.all = depth.recent = 0;
  }
  return { trees: blanker.finish(), asides };
}
