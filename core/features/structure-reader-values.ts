import { InputError } from '../errors.ts';
import type { Descent } from '../logic/descent.ts';
import { readExpression, renameIn } from '../logic/read.ts';
import { sticky } from '../text/sticky.ts';
import { bareAtom, choiceOf, readAtomic, readQuoted, seesLispOperator } from './structure-reader-atoms.ts';
import { Misreading, type Cursor } from './structure-reader-cursor.ts';
import type { NodeTable } from './structure-reader-table.ts';
import { CATEGORY, FALSE, FEATURE, SLASH, TRUE, TYPE } from './structure-spelling.ts';
import type { Demand } from './structure.ts';

const TAG = /\((\d+)\)/y;
const TEXTBOOK_TAG = /\((\d+)\)|#(\w+)(?:\s*[=:])?|\[(\d+)\]/y;
const REFERENCE = /->\s*\((\d+)\)/y;
const VALUE_END = /[,;\])}]|$/y;
/** After a tag, the next feature rather than the tag's value. */
const NEXT_FEATURE = sticky(String.raw`${FEATURE}\s*[=:]|[^\s[\],;|]+[ \t]+[^\s\],;|]`);
const PREFIX = sticky(String.raw`\??${CATEGORY}`);
const BRACKET = /\[(?![\s\d.]*\d(?:[eE][-+]?\d+)?\s*\])/y;
const STRUCTURE = sticky(String.raw`\[|\??${CATEGORY}[[/]`);
const VARIABLE = sticky(String.raw`\?[\p{L}\p{N}_]+`);
const NAME = sticky(FEATURE);
const SIGN = /[-+−](?!>)/y;
/** A feature that needs no second look, which is nearly every one in a large grammar. */
const PLAIN = /(?:([-+])(\w+)|(\w+)=(\??\w+))(?:, ?|(?=\]))/y;
const PAIRS = sticky(String.raw`\(\s*\(\s*${FEATURE}(?:\s*\(|\s+(?:[^\s+,)]|\+\s*\)))`);
const LAMBDA = /<(.*?)(?<![-=])>(\{)?/y;
const OLD_APPLICATION = /^app\((\?[a-z]+)\s*,\s*(\?[a-z]+)\)$/;
const MARK = /@(required|allowed|forbidden|unique|set)\b/y;

type Arcs = Map<string, number>;

/**
 * Reads values into a table. In a `rule` the notation is NLTK's, and a category has no slash unless one is written.
 * A lone `structure` may also be written as in textbooks.
 */
export class ValueReader {
  /** Where braces were taken for a disjunction. */
  readonly braces: { from: number; to: number }[] = [];
  private readonly cursor: Cursor;
  private readonly table: NodeTable;
  private readonly inRule: boolean;

  constructor(cursor: Cursor, table: NodeTable, setting: 'rule' | 'structure') {
    this.cursor = cursor;
    this.table = table;
    this.inRule = setting === 'rule';
  }

  /** `NP`, `NP[…]`, `?x[…]` or `[…]`, perhaps with a tag before it and a slash after it. */
  *category(): Descent<number> {
    return (
      this.reference() ??
      (yield this.cursor.sees(TAG) ? this.tagged(TAG, this.complex(true)) : this.complex(true))
    );
  }

  *value(commas = false): Descent<number> {
    const { cursor, table } = this;
    const tag = this.inRule ? TAG : TEXTBOOK_TAG;
    if (cursor.sees(tag)) return yield this.tagged(tag, this.value(commas));
    if (cursor.sees(STRUCTURE)) return yield this.complex(false);
    if (cursor.sees(REFERENCE)) return this.reference() as number;
    if (cursor.sees(MARK)) return yield this.marked();
    const variable = cursor.match(VARIABLE);
    if (variable) return table.variable(variable[0]);
    const next = cursor.text[cursor.at];
    if (next === '<') return yield this.lambda();
    if (next === '{') return yield this.braced();
    if (next !== '(' || seesLispOperator(cursor)) return table.add(readAtomic(cursor, commas));
    return yield !this.inRule && cursor.sees(PAIRS) ? this.pairs() : this.concatenation();
  }

  private reference(): number | undefined {
    const match = this.cursor.match(REFERENCE);
    return match ? this.table.reference(match[1], match.index, match.index + match[0].length) : undefined;
  }

  private *tagged(pattern: RegExp, value: Descent<number>): Descent<number> {
    const { cursor, table } = this;
    const match = cursor.match(pattern) as RegExpExecArray;
    const name = match[1] ?? match[2] ?? match[3];
    const isApart = !this.inRule && cursor.at > match.index + match[0].length;
    if (cursor.sees(VALUE_END) || (isApart && !cursor.sees(STRUCTURE) && cursor.sees(NEXT_FEATURE)))
      return table.tag(name);
    const tag =
      table.define(name) ??
      cursor.fail(
        `the tag ${match[0]} has a value already; refer to it with ->(${name}) or the tag alone`,
        match.index,
      );
    table.bind(tag, yield value);
    return tag;
  }

  private *complex(isCategory: boolean): Descent<number> {
    const { cursor, table } = this;
    const arcs: Arcs = new Map();
    const from = cursor.at;
    const prefix = cursor.match(PREFIX)?.[0];
    if (prefix) arcs.set(TYPE, prefix[0] === '?' ? table.variable(prefix) : table.atom(prefix));
    const open = cursor.at;
    // In a rule, a bracket after a blank is the next daughter.
    if (cursor.sees(BRACKET) && !(this.inRule && prefix && open > from + prefix.length)) {
      cursor.take('[');
      for (this.plainFeatures(arcs); !cursor.take(']'); this.plainFeatures(arcs)) {
        if (cursor.isAtEnd) cursor.fail('this [ is not closed', open);
        yield this.feature(arcs);
      }
    } else if (!prefix) cursor.expected(isCategory ? 'a category' : 'features, as in [NUM=sg]');
    const slash = cursor.at;
    if (cursor.take('/')) this.put(arcs, SLASH, yield this.category(), slash);
    else if (this.inRule && (isCategory || prefix) && !arcs.has(SLASH)) arcs.set(SLASH, table.atom(FALSE));
    return table.add({ kind: 'complex', arcs: [...arcs] });
  }

  private put(arcs: Arcs, feature: string, value: number, from: number): void {
    if (arcs.has(feature)) this.cursor.fail(`the feature ${feature} is given twice`, from);
    arcs.set(feature, value);
  }

  private plainFeatures(arcs: Arcs): void {
    const { cursor, table } = this;
    for (let match = cursor.match(PLAIN); match; match = cursor.match(PLAIN)) {
      const text = match[4];
      const value = match[1]
        ? table.atom(match[1])
        : text[0] === '?'
          ? table.variable(text)
          : table.atom(bareAtom(text));
      this.put(arcs, match[2] ?? match[3], value, match.index);
    }
  }

  private *feature(arcs: Arcs): Descent<number> {
    const { cursor, inRule } = this;
    const from = cursor.at;
    const sign = cursor.match(SIGN)?.[0];
    const name = readQuoted(cursor) ?? cursor.match(NAME)?.[0];
    if (
      !sign &&
      /[,\][]/.test(cursor.text[cursor.at] ?? '') &&
      (name === undefined) === (cursor.text[cursor.at] === '[')
    )
      cursor.fail(
        'lists such as [a, b] are not supported; give each feature a value, as in [FIRST=a, REST=b]',
        from,
        'unsupported',
      );
    if (name === undefined) return cursor.expected('a feature or ]');
    let value = sign ? this.table.atom(sign === '+' ? TRUE : FALSE) : this.reference();
    if (value === undefined) {
      if (!cursor.take('=') && !cursor.take(':') && inRule) cursor.expected(`= after ${name}`);
      value = yield this.value();
    }
    this.put(arcs, name, value, from);
    const goesOn = cursor.take(',') || cursor.take(';') || cursor.isAtEnd || cursor.text[cursor.at] === ']';
    return goesOn || !inRule ? value : cursor.expected('a comma or ]');
  }

  /** Tomita's notation: `((agr *3s,*3p) (root *the))`. */
  private *pairs(): Descent<number> {
    const { cursor } = this;
    const arcs: Arcs = new Map();
    cursor.take('(');
    while (!cursor.take(')')) {
      const from = cursor.at;
      if (!cursor.take('(')) cursor.expected('(feature value) or )');
      const name = cursor.match(NAME)?.[0] ?? cursor.expected('a feature');
      this.put(arcs, name, yield this.value(true), from);
      if (!cursor.take(')')) cursor.expected(`) after the value of ${name}`);
    }
    return this.table.add({ kind: 'complex', arcs: [...arcs] });
  }

  /** Reads values into `items` up to the closing bracket. */
  private *sequence(items: number[], close: ')' | '}'): Descent<number> {
    const { cursor } = this;
    cursor.take('/');
    while (!cursor.take(close)) {
      items.push(yield this.value());
      const from = cursor.at;
      if (cursor.take('+')) {
        if (close === '}')
          cursor.fail('unions of sets, such as {?a + ?b}, are not supported', from, 'unsupported');
      } else if (!cursor.take(',') && cursor.text[from] !== close)
        cursor.expected(close === ')' ? '+ or )' : 'a comma or }');
    }
    return items.length;
  }

  private *concatenation(): Descent<number> {
    const args: number[] = [];
    this.cursor.take('(');
    yield this.sequence(args, ')');
    const text = args.map((_, at) => `?${at}`).join(' + ');
    return this.table.add({ kind: 'term', term: { kind: 'concatenation', text }, args });
  }

  private *braced(): Descent<number> {
    const { cursor, table } = this;
    const from = cursor.at;
    const members: number[] = [];
    cursor.take('{');
    yield this.sequence(members, '}');
    const choices = members.map((member) => {
      const node = table.nodes[member];
      return node.kind === 'atom'
        ? [node.value]
        : node.kind === 'choice' && !node.negated
          ? node.values
          : null;
    });
    if (members.length > 0 && choices.every((values) => values !== null)) {
      this.braces.push({ from, to: cursor.text.lastIndexOf('}', cursor.at - 1) + 1 });
      return table.add(choiceOf(choices.flat(), false));
    }
    if (this.inRule)
      cursor.fail(
        'sets of values are not supported; a choice of atoms is written sg|pl',
        from,
        'unsupported',
      );
    return table.add({ kind: 'set', members });
  }

  /** `<?a(?b)>`, or with the arguments listed, `<?0(?1)>{…, …}`. */
  private *lambda(): Descent<number> {
    const { cursor, table } = this;
    const from = cursor.at;
    const match = cursor.match(LAMBDA) ?? cursor.fail('this < is not closed', from);
    const written = match[1].replace(OLD_APPLICATION, '$1($2)');
    const free = freeNames(written, from + 1);
    if (free.some((name) => name[0] === '@'))
      cursor.fail(
        'binding operators and their variables, such as bo(…, @x), are not supported',
        from,
        'unsupported',
      );
    const variables = free.filter((name) => name[0] === '?');
    const args = match[2] ? [] : variables.map((name) => table.variable(name));
    if (match[2]) yield this.sequence(args, '}');
    const places = new Map(match[2] ? [] : variables.map((name, at) => [name, `?${at}`]));
    const text = renameIn(written.trim(), (name) => places.get(name) ?? name);
    return table.add({ kind: 'term', term: { kind: 'lambda', text }, args });
  }

  /** What only the lossless text marks: demands, unique atoms and sets. */
  private *marked(): Descent<number> {
    const { cursor, table } = this;
    const [, mark] = cursor.match(MARK) as RegExpExecArray;
    if (mark === 'set') {
      const members: number[] = [];
      if (!cursor.take('{')) cursor.expected('{');
      yield this.sequence(members, '}');
      return table.add({ kind: 'set', members });
    }
    const from = cursor.at;
    const node = table.nodes[yield this.value()];
    if (mark !== 'unique') return table.add({ ...node, demand: mark as Demand });
    return node.kind === 'atom'
      ? table.add({ ...node, unique: true })
      : cursor.fail('only an atom can be unique', from);
  }
}

/** The free names of an expression that stands at `offset` in the text. */
function freeNames(expression: string, offset: number): string[] {
  try {
    return [...readExpression(expression).free];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const from = offset + (error.problem.column ?? 1) - 1;
    throw new Misreading(error.problem.message, from, from + 1);
  }
}
