import { type Scanner, SyntaxFault } from './scanner.ts';
import type { Conjunction, Term } from './syntax.ts';

/** Each step of a path and each item of a list is a level of the structure, and structures are walked by recursion. */
const MOST_NESTED = 500;
const PATTERN = /\^(?:[^$\\\n]|\\.)*\$/y;

function readMatrix(scanner: Scanner, depth: number): Term {
  const pairs: [string[], Conjunction][] = [];
  if (scanner.takes(']')) return { kind: 'matrix', pairs };
  do {
    const path: string[] = [];
    do path.push(scanner.name('a feature'));
    while (scanner.takes('.'));
    pairs.push([path, readConjunction(scanner, depth + path.length - 1)]);
  } while (scanner.takes(','));
  scanner.expect(']', '"," or "]"');
  return { kind: 'matrix', pairs };
}

function readList(scanner: Scanner, depth: number): Term {
  const items: Conjunction[] = [];
  if (scanner.takes('>')) return { kind: 'list', items };
  let tail: Conjunction | undefined;
  do {
    if (scanner.takes('...')) tail = [];
    else items.push(readConjunction(scanner, depth + items.length));
  } while (!tail && scanner.takes(','));
  if (!tail && scanner.takes('.')) tail = readConjunction(scanner, depth + items.length);
  scanner.expect('>', tail ? '">"' : '"," or ">"');
  return { kind: 'list', items, tail };
}

function readDifferenceList(scanner: Scanner, depth: number): Term {
  const items: Conjunction[] = [];
  if (!scanner.sees('!>')) {
    do items.push(readConjunction(scanner, depth + items.length));
    while (scanner.takes(','));
  }
  scanner.expect('!>', '"," or "!>"');
  return { kind: 'difference-list', items };
}

export function readTerm(scanner: Scanner, depth = 0): Term {
  if (depth > MOST_NESTED)
    throw new SyntaxFault(`this is more than ${MOST_NESTED} features or list items deep`, scanner.at);
  switch (scanner.peek()) {
    case '[':
      scanner.at++;
      return readMatrix(scanner, depth + 1);
    case '<':
      if (scanner.takes('<!')) return readDifferenceList(scanner, depth + 1);
      scanner.at++;
      return readList(scanner, depth + 1);
    case '"':
      return { kind: 'string', name: scanner.string() };
    case '#':
      scanner.at++;
      return { kind: 'tag', name: scanner.name('a name after "#"') };
    case "'":
      scanner.at++;
      return { kind: 'string', name: scanner.name('a symbol') };
    case '^': {
      // Only token mapping gives these a meaning.
      const pattern = scanner.match(PATTERN);
      if (pattern) return { kind: 'string', name: pattern[0] };
    }
  }
  return { kind: 'type', name: scanner.name('a type, a string, "#", "[" or "<"') };
}

export function readConjunction(scanner: Scanner, depth = 0): Conjunction {
  const terms = [readTerm(scanner, depth)];
  while (scanner.takes('&')) terms.push(readTerm(scanner, depth));
  return terms;
}
