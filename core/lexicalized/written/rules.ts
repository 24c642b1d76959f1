import type { Production } from '../../grammar/cfg.ts';
import type { Alternative, Location } from '../../grammar/cfg-statements.ts';
import type { Diagnostic } from '../../grammar/diagnostic.ts';
import { categoryOf } from './categories.ts';
import { type Headed, readHeaded, subscriptOf } from './lexemes.ts';

export function fault(
  { line, column, endColumn }: Partial<Location>,
  code: string,
  message: string,
): Diagnostic {
  return { severity: 'error', line: line ?? null, column, endColumn, code, message };
}

function wordRule(
  { symbols: [symbol], probability, line }: Alternative,
  parent: Headed,
): Production | Diagnostic {
  const lhs = categoryOf(parent);
  if (symbol.name === parent.word) return { lhs, rhs: [{ word: parent.word }], probability, line };
  const category = symbol.form === 'bare' ? `; a category is written ${symbol.name}(${parent.word})` : '';
  return fault(
    symbol,
    'head-word',
    `${lhs} can give only its head word "${parent.word}", not "${symbol.name}"${category}`,
  );
}

/** The index of the child that hands its word up. */
function headOf(
  { arrow, symbols, line }: Alternative,
  parent: Headed,
  children: Headed[],
): number | Diagnostic {
  const lhs = categoryOf(parent);
  const fitting = [...children.keys()].filter((index) => children[index].word === parent.word);
  const arrows = fitting.map((index) => `->${index + 1}`).join(' or ');
  const subscript = arrow && subscriptOf(arrow.name);
  if (subscript === undefined) {
    if (fitting.length === 1) return fitting[0];
    return fitting.length === 0
      ? fault(symbols[0], 'head-word', `no child of ${lhs} has its head word "${parent.word}"`)
      : fault(
          arrow ?? { line },
          'head-child',
          `several children of ${lhs} have its head word; write ${arrows}`,
        );
  }
  if (fitting.includes(subscript - 1)) return subscript - 1;
  const advice = fitting.length > 0 ? `; did you mean ${arrows}?` : '';
  if (subscript < 1 || subscript > children.length) {
    const size = children.length === 1 ? 'one child' : `children 1 to ${children.length}`;
    return fault(
      arrow!,
      'head-child',
      `the arrow names child ${subscript}, but the rule has ${size}${advice}`,
    );
  }
  const message = `${lhs} must have the head word of its head child, ${categoryOf(children[subscript - 1])}${advice}`;
  return fault(symbols[subscript - 1], 'head-word', message);
}

/** A rule whose left side has a head word, or what is wrong with it. */
export function headedRule(alternative: Alternative, parent: Headed): Production | Diagnostic {
  const { symbols, probability, line } = alternative;
  const lhs = categoryOf(parent);
  const read = symbols.map(({ form, name }) => (form === 'quoted' ? undefined : readHeaded(name)));
  if (symbols.every(({ form, name }) => form === 'empty' && name !== parent.word))
    return fault({ line }, 'head-word', `${lhs} cannot be empty: it must hold its head word`);
  if (symbols.length === 1 && !read[0]) return wordRule(alternative, parent);
  const children = read.filter((child) => child !== undefined);
  if (children.length < read.length) {
    const symbol = symbols[read.indexOf(undefined)];
    const message = /^\(?\d?[.,]\d+\)?$/.test(symbol.name)
      ? `a probability goes in square brackets, as in [0.25]`
      : `${symbol.name} has no head word; a category looks like NP(man), and a word has a rule to itself`;
    return fault(symbol, 'no-head-word', message);
  }
  const head = headOf(alternative, parent, children);
  return typeof head === 'number' ? { lhs, rhs: children.map(categoryOf), head, probability, line } : head;
}
