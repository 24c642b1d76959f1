/** The two sides of an equation: paths, atoms and semantic forms. */
import { type Cursor, Fault, unsupported } from './cursor.ts';
import {
  type Atoms,
  isNumbered,
  isPred,
  optional,
  type Path,
  type Pattern,
  type SemanticForm,
  type WrittenPath,
} from './syntax.ts';
import { isMark, type Token, touches } from './tokens.ts';

type Step = Pattern<string | Path>;

/** The last step of XLE's `(↑ ADJUNCT $)`. */
export const MEMBER = '∈';

/** Reads `*` or `+` after a pattern, if there is one. */
export function repeated<Leaf>(cursor: Cursor, body: Pattern<Leaf>): Pattern<Leaf> {
  const mark = cursor.take('*+');
  if (!mark) return body;
  return mark.text === '+' ? { kind: 'repeat', body } : optional([{ kind: 'repeat', body }]);
}

/** Reads `a | b | …`. */
export function separated<T>(cursor: Cursor, read: () => T): T[] {
  const options = [read()];
  while (cursor.take('|')) options.push(read());
  return options;
}

function readStep(cursor: Cursor): Step | undefined {
  const token = cursor.peek();
  if (token && /^(?:FN|ARG\d)$/.test(token.text) && isPred(cursor.peek(-1)?.text))
    throw unsupported(token, 'a path into a semantic form is', "test its name with (↑ PRED)=c 'see'");
  if (token?.kind === 'name' || (token?.text === MEMBER && cursor.sees(')', 1)))
    return { kind: 'leaf', leaf: cursor.next().text };
  if (token?.text === MEMBER && cursor.peek(1)?.kind === 'name')
    throw unsupported(token, 'a path through the members of a set is');
  if (token?.text === ':') throw unsupported(token, 'off-path constraints are');
  if (cursor.sees('{['))
    return { kind: 'options', options: cursor.bracketed(() => separated(cursor, () => readSteps(cursor))) };
  if (!token || !cursor.sees('(')) return undefined;
  if (cursor.peek(1)?.kind !== 'anchor') return optional(cursor.bracketed(() => readSteps(cursor)));
  const { anchor, steps } = readPath(cursor);
  const names = steps.flatMap((one) => (one.kind === 'leaf' && typeof one.leaf === 'string' ? one.leaf : []));
  if (names.length === 0 || names.length < steps.length)
    throw new Fault(cursor.since(token), 'a path that names a feature must be plain, as in (↑ (↓ PCASE))');
  return { kind: 'leaf', leaf: { kind: 'path', anchor, steps: names } };
}

function readSteps(cursor: Cursor): Step[] {
  const steps: Step[] = [];
  for (let step = readStep(cursor); step; step = readStep(cursor)) steps.push(repeated(cursor, step));
  return steps;
}

/** Whether a path in brackets comes next, rather than an equation or a structure in brackets. */
export function seesPath(cursor: Cursor): boolean {
  if (!cursor.sees('(')) return false;
  const tokens = cursor.group();
  const isRelation = ({ kind, text }: Token, at: number): boolean =>
    kind === 'operator' &&
    !(text === MEMBER && (isMark(tokens[at + 1], ')') || tokens[at + 1]?.kind === 'name'));
  return tokens.some(({ kind }) => kind === 'anchor') && !tokens.some(isRelation);
}

export function readPath(cursor: Cursor): WrittenPath {
  const first = cursor.peek();
  if (first?.kind === 'anchor') {
    const { text } = cursor.next();
    return { kind: 'path', anchor: isNumbered(text) ? `x${Number(text.slice(1))}` : text, steps: [] };
  }
  if (!first || !cursor.sees('(')) throw cursor.expected('a path such as (↑ SUBJ) or (x1 agr)');
  return cursor.bracketed(() => {
    if ((cursor.peek()?.kind === 'name' && cursor.peek(1)?.text !== '::') || cursor.sees('{'))
      throw unsupported(first, 'inside-out paths such as (SUBJ ↑) are');
    const inner = readPath(cursor);
    return { ...inner, steps: [...inner.steps, ...readSteps(cursor)] };
  });
}

/** A path that may lack its brackets, as in `(x1 agr = x2 agr)`, if `ends` holds of the token after its features. */
export function readLoosePath(cursor: Cursor, ends: (token: Token | undefined) => boolean): WrittenPath {
  const bare = !cursor.sees('(');
  const path = readPath(cursor);
  let count = 0;
  while (bare && cursor.peek(count)?.kind === 'name') count++;
  if (count === 0 || !ends(cursor.peek(count))) return path;
  return {
    ...path,
    steps: Array.from({ length: count }, () => ({ kind: 'leaf', leaf: cursor.next().text })),
  };
}

function readAtom(cursor: Cursor): string {
  const token = cursor.peek();
  if (token?.kind === 'keyword') throw unsupported(token, `${token.written} is`);
  const isAtom = token && (['name', 'atom', 'quoted'].includes(token.kind) || cursor.sees('+-'));
  if (!isAtom || cursor.peek(1)?.text === '::') throw cursor.expected('a value');
  cursor.next();
  const signed = token.kind === 'mark' && cursor.peek()?.kind === 'name' && touches(token, cursor.peek());
  return signed ? token.text + cursor.next().text : token.text;
}

function readAtomList(cursor: Cursor): string[] {
  const values = [readAtom(cursor)];
  while (cursor.peek() && !cursor.sees(')}.')) {
    cursor.take(',|');
    values.push(readAtom(cursor));
  }
  return values;
}

export function seesAtoms(cursor: Cursor): boolean {
  return !cursor.sees('(') || cursor.peek(1)?.kind === 'keyword';
}

/** `sg`, `*3s,*3p`, `{nom acc}`, `(*OR* a b)`, `(*NOT* a)` or `~a`. */
export function readAtoms(cursor: Cursor): Atoms {
  if (cursor.sees('{'))
    return { kind: 'atoms', values: cursor.bracketed(() => readAtomList(cursor)), negated: false };
  if (cursor.sees('(') && cursor.peek(1)?.kind === 'keyword') {
    return cursor.bracketed(() => {
      const keyword = cursor.next();
      if (keyword.text !== '*OR*' && keyword.text !== '*NOT*')
        throw unsupported(keyword, `${keyword.written} is`);
      if (!seesAtoms(cursor)) throw unsupported(keyword, `${keyword.written} over structures or paths is`);
      const inner = cursor.sees('(') ? readAtoms(cursor) : { values: readAtomList(cursor), negated: false };
      return { kind: 'atoms', values: inner.values, negated: inner.negated !== (keyword.text === '*NOT*') };
    });
  }
  const negated = cursor.take('~') !== undefined;
  const values = [readAtom(cursor)];
  const continues = (next: Token | undefined): boolean =>
    next?.kind === 'atom' || (next?.kind === 'name' && touches(cursor.peek(), next));
  while (cursor.sees(',') && continues(cursor.peek(1))) {
    cursor.next();
    values.push(readAtom(cursor));
  }
  if (values.length === 1 && !negated && /[^_]_$/.test(values[0]))
    return { kind: 'atoms', values: [values[0].slice(0, -1)], negated, unique: true };
  return { kind: 'atoms', values, negated };
}

const ARGUMENT =
  /\(\s*(?:[↑^]|[xX]0\s)?\s*([\p{L}\p{N}][\p{L}\p{M}\p{N}_\s-]*)\)|[↑^]?\s*([\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*)/gu;

/** `see<(↑ SUBJ)(↑ OBJ)>` or `see<SUBJ,OBJ>`, with any non-thematic arguments after the `>`. */
export function readForm(token: Token): SemanticForm {
  const text = token.text.replace(/[⟨〈‹]/g, '<').replace(/[⟩〉›]/g, '>');
  const [, name, inside = '', after = ''] = /^([^<>]+)(?:<([^<>]*)>([^<>]*))?$/.exec(text) ?? [];
  if (!name?.trim() || /[(↑^]/.test(name) || /[^\s,]/.test(`${inside},${after}`.replace(ARGUMENT, '')))
    throw new Fault(token, `${token.written} is no semantic form; one looks like 'see<(↑ SUBJ)(↑ OBJ)>'`);
  const [thematic, nonThematic] = [inside, after].map((list) =>
    Array.from(list.matchAll(ARGUMENT), ([, path, bare]) => (path ?? bare).trim().split(/\s+/)),
  );
  return { kind: 'form', name: name.trim(), thematic, nonThematic };
}

export function formText({ name, thematic, nonThematic }: SemanticForm): string {
  const list = (paths: SemanticForm['thematic']): string => paths.map((path) => path.join(' ')).join(',');
  return thematic.length + nonThematic.length === 0 ? name : `${name}<${list(thematic)}>${list(nonThematic)}`;
}
