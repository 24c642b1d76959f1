import { type Cursor, Fault } from './cursor.ts';
import { isText, type Token } from './tokens.ts';

export type Path = readonly Token[];

export type WrittenValue =
  | { readonly kind: 'path'; readonly path: Path }
  /** An atom, or the name of a template. */
  | { readonly kind: 'text'; readonly token: Token }
  | { readonly kind: 'choice'; readonly values: readonly Token[]; readonly negated: boolean }
  | { readonly kind: 'tag'; readonly token: Token }
  | { readonly kind: 'anything' };

/**
 * A bracketed value is flattened into one equation for each of its leaves. A name that stands alone is an equation
 * with the empty path.
 */
export interface Equation {
  /** The path as written, whose first step may name a constituent, and the features that brackets add to it. */
  readonly path: Path;
  readonly below: Path;
  readonly value: WrittenValue;
  readonly place: Token;
}

const DEEPEST = 500;
const DISJUNCTION =
  'only atoms can be alternatives, as in {sg pl}; write a rule or an entry for each of these alternatives';

function readPath(cursor: Cursor): Path {
  if (!cursor.take('<')) return [cursor.expect('a path', 'name')];
  const steps: Token[] = [];
  while (!cursor.take('>')) {
    steps.push(cursor.expect('a feature or >', 'name', 'quoted'));
    cursor.take(',', '|');
  }
  return steps;
}

function readLeaf(cursor: Cursor, unequal: boolean): WrittenValue {
  const negated = unequal !== Boolean(cursor.take('~'));
  if (cursor.take('{')) {
    const values: Token[] = [];
    do {
      if (cursor.sees('[', '<')) throw new Fault(cursor.peek()!, 'unsupported', DISJUNCTION);
      values.push(cursor.expect(values.length > 0 ? 'an atom or }' : 'an atom', 'name', 'quoted'));
      cursor.take(',', '|');
    } while (!cursor.take('}'));
    return { kind: 'choice', values, negated };
  }
  if (negated) return { kind: 'choice', values: [cursor.expect('an atom', 'name', 'quoted')], negated };
  if (cursor.sees('<')) return { kind: 'path', path: readPath(cursor) };
  return { kind: 'text', token: cursor.expect('a value', 'name', 'quoted') };
}

/** Reads the value of a path, with a stack of the features whose brackets are open. */
function readValue(cursor: Cursor, path: Path, unequal: boolean, equations: Equation[]): void {
  const below: Token[] = [];
  let depth = 0;
  do {
    const place = cursor.peek() ?? cursor.fail('a value');
    const add = (value: WrittenValue): number => equations.push({ path, below: [...below], value, place });
    const tag = unequal ? undefined : cursor.take('tag');
    if (tag) add({ kind: 'tag', token: tag });
    const hasValue = !tag || (!cursor.startsLine && cursor.sees('[', '{', '~'));
    if (hasValue && !unequal && cursor.take('[')) {
      if (++depth > DEEPEST) throw new Fault(place, 'limit', `brackets nest more than ${DEEPEST} deep`);
      if (cursor.sees(']')) add({ kind: 'anything' });
    } else if (hasValue) {
      add(readLeaf(cursor, unequal));
    } else if (depth > 0 && isText(cursor.peek()) && !':='.includes(cursor.peek(1)?.kind ?? ':')) {
      add(readLeaf(cursor, false));
    }
    while (depth > 0 && (cursor.take(',') || cursor.sees(']'))) if (cursor.take(']')) depth--;
    if (depth === 0) return;
    below.length = depth - 1;
    below.push(cursor.expect('a feature or ]', 'name', 'quoted'));
    cursor.expect('a colon', ':', '=');
  } while (depth > 0);
}

/** Reads one equation, bracketed structure or name. `<a> = <b> = c` gives all three one value. */
function readItem(cursor: Cursor, equations: Equation[]): void {
  const isEquation = cursor.sees('<') || (cursor.sees('name') && cursor.peek(1)?.kind === '=');
  if (!isEquation) {
    if (!cursor.sees('name', '[')) cursor.fail('an equation such as <NP agr> = <VP agr>', false);
    return readValue(cursor, [], false, equations);
  }
  const path = readPath(cursor);
  do readValue(cursor, path, cursor.expect('=', '=', '≠').kind === '≠', equations);
  while (cursor.sees('='));
}

export interface Body {
  readonly equations: Equation[];
  readonly probability?: Token;
}

/** Reads up to the end of the statement, or to a bar that starts another alternative of a rule. */
export function readBody(cursor: Cursor): Body {
  const equations: Equation[] = [];
  let probability: Token | undefined;
  let brace: Token | undefined;
  for (let token = cursor.peek(); token; token = cursor.peek()) {
    if (token.kind === '|') {
      if (!brace && (cursor.startsLine || cursor.peek(1)?.kind === 'quoted')) break;
      throw new Fault(token, 'unsupported', DISJUNCTION);
    }
    if (!brace && token.kind === '{') {
      brace = cursor.take('{');
      if (cursor.sees('[', 'name') && cursor.peek(1)?.kind !== '=')
        throw new Fault(token, 'unsupported', DISJUNCTION);
    } else if (brace && cursor.take('}')) brace = undefined;
    else if (!probability && token.kind === 'probability') probability = cursor.take('probability');
    else if (!cursor.take(',', '.', ':')) readItem(cursor, equations);
  }
  if (brace) throw new Fault(brace, 'syntax', 'this { is not closed');
  return { equations, probability };
}
