/** Equations in either style, with their conjunctions, disjunctions and negations. */
import { type Cursor, unsupported } from './cursor.ts';
import { MEMBER, readAtoms, readForm, readLoosePath, seesAtoms, seesPath, separated } from './designators.ts';
import { type Constant, type Description, isPred, leavesOf, type WrittenPath } from './syntax.ts';
import type { Templates } from './templates.ts';
import { isMark, type Span, type Token } from './tokens.ts';

const UP: WrittenPath = { kind: 'path', anchor: '↑', steps: [] };

const all = (parts: readonly Description[]): Description => ({ kind: 'all', parts });

function negate(description: Description, at: Span): Description {
  if ('parts' in description) {
    if (description.kind === 'all' && description.parts.length !== 1)
      throw unsupported(at, 'the negation of several equations at once is', 'negate each one');
    return all(description.parts.map((part) => negate(part, at)));
  }
  const { kind, path, value } = description;
  if (!value) return { kind: kind === 'present' ? 'absent' : 'present', path, at };
  if (kind === 'has') throw unsupported(at, 'negated set membership is');
  if (value.kind === 'path') throw unsupported(at, 'an inequality between two paths is');
  return { kind: kind === '≠' ? '=c' : '≠', path, value, at };
}

function readConstant(cursor: Cursor, path: WrittenPath): Constant {
  const token = cursor.peek();
  const isForm = token?.kind === 'quoted' && (isPred(leavesOf(path.steps).at(-1)) || /[<⟨]/.test(token.text));
  return isForm ? readForm(cursor.next()) : readAtoms(cursor);
}

function membership(path: WrittenPath, value: WrittenPath | Constant, at: Span): Description {
  if (path.steps.length === 0 && !path.anchor.startsWith('%'))
    throw unsupported(
      at,
      'a set as a whole f-structure, with features that distribute over it, is',
      'write ↓ ∈ (↑ CONJ)',
    );
  return { kind: 'has', path, value, at };
}

/** Lavie's `((agr *3s) (root *boy))` or one pair of it, as equations on a path. */
function readStructure(cursor: Cursor, path: WrittenPath): Description {
  const first = cursor.peek()!;
  return cursor.bracketed(() => {
    const name = cursor.peek()?.kind === 'name' ? cursor.next().text : undefined;
    const below: WrittenPath = name
      ? { ...path, steps: [...path.steps, { kind: 'leaf', leaf: name }] }
      : path;
    if (name && seesAtoms(cursor))
      return { kind: '=', path: below, value: readConstant(cursor, below), at: cursor.since(first) };
    const parts: Description[] = [];
    while (cursor.sees('(')) parts.push(readStructure(cursor, below));
    return all(parts);
  });
}

/** What follows the path on the left of an equation. */
function readRelation(cursor: Cursor, path: WrittenPath, first: Token): Description {
  if (cursor.peek()?.kind !== 'operator') {
    if (path.steps.length === 0) throw cursor.expected('= or ∈');
    return { kind: 'present', path, at: cursor.since(first) };
  }
  const operator = cursor.next();
  if (!['=', '=c', '≠', MEMBER, '>'].includes(operator.text))
    throw unsupported(operator, `the operator ${operator.written} is`);
  const test = cursor.peek()?.kind === 'keyword' && /^\*(UN)?DEFINED\*$/.exec(cursor.peek()!.text);
  if (test && operator.text[0] === '=') {
    cursor.next();
    return { kind: test[1] ? 'absent' : 'present', path, at: cursor.since(first) };
  }
  const isPath = cursor.peek()?.kind === 'anchor' || seesPath(cursor);
  if (!isPath && !seesAtoms(cursor) && operator.text === '=') return readStructure(cursor, path);
  // Only `(x1 agr = x2 agr)` ends in bare features. In `(D: ↑=↓ A)` the last name is a daughter.
  const isLoose = isMark(cursor.tokens[cursor.tokens.lastIndexOf(first, cursor.at) - 1], '(');
  const value = isPath
    ? readLoosePath(cursor, (token) => isLoose && isMark(token, ')'))
    : readConstant(cursor, path);
  const at = cursor.since(first);
  if (operator.text === '>') return membership(path, value, at);
  if (operator.text === MEMBER)
    return value.kind === 'path' ? membership(value, path, at) : { kind: '=', path, value, at };
  if (operator.text === '=') {
    for (const [set, member] of [
      [path, value],
      [value, path],
    ])
      if (set.kind === 'path' && leavesOf(set.steps).at(-1) === MEMBER)
        return membership({ ...set, steps: set.steps.slice(0, -1) }, member, at);
    return { kind: '=', path, value, at };
  }
  if (value.kind === 'path')
    throw unsupported(at, `${operator.written} between two paths is`, 'its right side must be an atom');
  return { kind: operator.text === '=c' ? '=c' : '≠', path, value, at };
}

/** `sg ∈ (↑ NUM)`. */
function readAtomMember(cursor: Cursor, first: Token): Description {
  const value = readAtoms(cursor);
  cursor.next();
  return membership(
    readLoosePath(cursor, () => false),
    value,
    cursor.since(first),
  );
}

function readBracketed(cursor: Cursor, templates: Templates): Description {
  const second = cursor.peek(1);
  if (second?.kind === 'name' && cursor.peek(2)?.kind !== 'operator') return readStructure(cursor, UP);
  return cursor.bracketed(() => {
    if (second?.kind !== 'keyword') return all(readDescriptions(cursor, templates));
    if (second.text !== '*OR*') throw unsupported(second, `${second.written} over equations is`);
    cursor.next();
    return { kind: 'any', parts: readDescriptions(cursor, templates) };
  });
}

/** Braces without a bar make their content optional, as in XLE, unless they are `alone` and so merely enclose it. */
export function readDescription(cursor: Cursor, templates: Templates, alone: () => boolean): Description {
  const first = cursor.peek();
  if (!first) throw cursor.expected('an equation');
  if (cursor.take('~')) {
    if (cursor.sees('~')) throw cursor.expected('an equation');
    return negate(
      readDescription(cursor, templates, () => true),
      cursor.since(first),
    );
  }
  if (cursor.take('@')) return templates.call(cursor, (body) => readDescription(body, templates, alone));
  const readAll = (): Description => all(readDescriptions(cursor, templates, ',&∧;'));
  if (cursor.sees('[')) return cursor.bracketed(readAll);
  if (cursor.sees('{')) {
    const parts = cursor.bracketed(() => separated(cursor, readAll));
    return { kind: 'any', parts: parts.length > 1 || alone() ? parts : [...parts, all([])] };
  }
  if (cursor.sees('(') && !seesPath(cursor)) return readBracketed(cursor, templates);
  if (first.kind !== 'anchor' && cursor.peek(1)?.text === MEMBER) return readAtomMember(cursor, first);
  if (first.kind !== 'anchor' && !cursor.sees('(')) throw cursor.expected('an equation');
  return readRelation(
    cursor,
    readLoosePath(cursor, (token) => token?.kind === 'operator'),
    first,
  );
}

/** All up to a closing bracket, a bar, a probability, or the end of an entry's category. */
export function readDescriptions(cursor: Cursor, templates: Templates, separators = ',&∧'): Description[] {
  const parts: Description[] = [];
  const ends = (): boolean =>
    !cursor.peek() || cursor.sees(')}]|;.') || cursor.peek()?.kind === 'probability';
  const alone = (): boolean => cursor.depth === 0 && parts.length === 0 && ends();
  for (;;) {
    if (cursor.take(separators)) continue;
    if (ends()) return parts;
    parts.push(readDescription(cursor, templates, alone));
  }
}
