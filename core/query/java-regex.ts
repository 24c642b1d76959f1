/** Regular expressions as java.util.regex.Pattern reads them, translated for JavaScript's `v` flag. */
import { inAnyCase } from './any-case.ts';
import { letterClass, namedClass } from './java-classes.ts';

/** Makes the error for a fault at an offset of the expression. */
export type Complain = (offset: number, message: string) => Error;

const DEEPEST = 100;
const WORD = '[\\p{L}\\p{Nd}\\p{Mn}_]';
const BOUNDARY = `(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD})`;
const LINE_END = '[\\n\\r\\u2028\\u2029]';
const IN_LINES = { '^': `(?:(?<=^|${LINE_END}))`, $: `(?:(?=$|${LINE_END}))` };
const CONTROLS: Readonly<Record<string, number | undefined>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };
const OUTSIDE_CLASSES: Readonly<Record<string, string | undefined>> = {
  A: '(?:^)',
  G: '(?:^)',
  z: '(?:$)',
  Z: '(?:$)',
  b: `(?:${BOUNDARY})`,
  B: `(?:(?!${BOUNDARY}))`,
  R: '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])',
  X: '(?:\\P{M}\\p{M}*)',
};

function literal(code: number): string {
  return `\\u{${code.toString(16)}}`;
}

function hasModifiers(): boolean {
  try {
    return new RegExp('(?i:a)').test('A');
  } catch {
    return false;
  }
}

class Translator {
  groups = 0;
  /** Whether some atom minds case, and whether some ignores it. */
  readonly cases = { minded: false, ignored: false };
  private readonly spellsCases: boolean;
  private readonly source: string;
  private readonly complain: Complain;
  private at = 0;
  private depth = 0;
  private flags = new Set<string>();
  private quoted = false;
  private behind = false;
  private atomics = 0;
  private readonly names = new Map<string, number>();

  /** Without `spellsCases`, the result is right only under one flag for the whole. */
  constructor(source: string, complain: Complain, spellsCases: boolean) {
    this.spellsCases = spellsCases;
    this.source = source;
    this.complain = complain;
  }

  expression(): string {
    const body = this.alternatives();
    if (this.at < this.source.length) this.fail('this ) closes no group; for the character write \\)');
    return body;
  }

  private fail(message: string, at = this.at): never {
    throw this.complain(at, `in the regular expression, ${message}`);
  }

  private read(form: RegExp): RegExpExecArray | null {
    const found = form.exec(this.source.slice(this.at));
    if (found) this.at += found[0].length;
    return found;
  }

  /** The next character if it can be syntax, '' if it is quoted, or undefined at the end. */
  private peek(): string | undefined {
    for (;;) {
      if (this.read(this.quoted ? /^\\E/ : /^\\Q/)) this.quoted = !this.quoted;
      else if (this.quoted || !this.flags.has('x') || !this.read(/^(?:[\t-\r ]+|#.*)/)) break;
    }
    return this.at >= this.source.length ? undefined : this.quoted ? '' : this.source[this.at];
  }

  private character(): number {
    const code = this.source.codePointAt(this.at) ?? 0;
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  private deeper(read: () => string): string {
    if (++this.depth > DEEPEST) this.fail(`brackets are nested more than ${DEEPEST} deep`);
    const result = read();
    this.depth--;
    return result;
  }

  private alternatives(): string {
    let body = '';
    for (let next = this.peek(); next !== undefined && next !== ')'; next = this.peek()) {
      if (next === '|') body += this.source[this.at++];
      else
        body += this.repeated(next === '(' ? this.deeper(() => this.group()) : this.cased(this.atom(next)));
    }
    return body;
  }

  /** Java's flags last to the end of their group, across `|`, so each atom carries its own. */
  private cased(atom: string): string {
    // A full stop and the anchors are the same in any case.
    if (atom === '.' || atom.startsWith('(')) return atom;
    const ignores = this.flags.has('i');
    this.cases[ignores ? 'ignored' : 'minded'] = true;
    if (!ignores || !this.spellsCases) return atom;
    if (!atom.startsWith('\\k')) return inAnyCase(atom);
    if (!hasModifiers()) this.fail('a back-reference can ignore case only if all of the expression does');
    return `(?i:${atom})`;
  }

  /** A lookahead never backtracks. Inside a lookbehind, which runs backwards, the device does not work. */
  private atomic(body: string): string {
    const name = `a${this.atomics++}`;
    return this.behind ? `(?:${body})` : `(?:(?=(?<${name}>${body}))\\k<${name}>)`;
  }

  private repeated(atom: string): string {
    if (atom === '' || !this.peek()) return atom;
    const start = this.at;
    const found = this.read(/^([*+?]|\{(\d+)(?:,(\d*))?\})([?+]?)/);
    if (!found) return atom;
    const [, count, least, most, manner] = found;
    if (most && Number(most) < Number(least)) this.fail(`${count} counts downwards`, start);
    return manner === '+' ? this.atomic(atom + count) : atom + count + manner;
  }

  private atom(next: string): string {
    if (/[*+?{]/.test(next)) this.fail(`${next} has nothing to repeat; for the character write \\${next}`);
    if (next === '[') return this.characterClass();
    if (next === '\\') return this.reference() ?? this.escapedAtom();
    const code = this.character();
    if (next === '^' || next === '$') return this.flags.has('m') ? IN_LINES[next] : `(?:${next})`;
    if (next === '.') return this.flags.has('s') ? '\\p{Any}' : '.';
    return literal(code);
  }

  private group(): string {
    const start = this.at++;
    const { flags, behind } = this;
    let opening = this.read(/^\?(?:<?[=!]|>)/)?.[0];
    const switches = opening ? null : this.read(/^\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/);
    if (switches) {
      const [, on, off = '', end] = switches as (string | undefined)[];
      this.flags = new Set([...flags, ...(on ?? '')].filter((flag) => !off.includes(flag)));
      if (end === ')') return '';
      opening = '?:';
    }
    if (opening) {
      if (/[=!]/.test(opening)) this.behind = opening.includes('<');
    } else {
      const name = this.read(/^\?<([a-zA-Z][a-zA-Z\d]*)>/)?.[1];
      if (!name && this.source[this.at] === '?') this.fail('(? starts no known kind of group', start);
      opening = `?<g${++this.groups}>`;
      if (name) this.names.set(name, this.groups);
    }
    const body = this.alternatives();
    if (this.peek() !== ')') this.fail('this ( is not closed; for the character write \\(', start);
    this.at++;
    this.flags = flags;
    this.behind = behind;
    return opening === '?>' ? this.atomic(body) : `(?:(${opening}${body}))`;
  }

  private reference(): string | undefined {
    const start = this.at;
    const found = this.read(/^\\(?:[1-9]|k<(\w+)>)/);
    if (!found) return undefined;
    let group = found[1] ? (this.names.get(found[1]) ?? Infinity) : Number(found[0][1]);
    while (!found[1] && /\d/.test(this.source.charAt(this.at))) {
      const longer = group * 10 + Number(this.source[this.at]);
      if (longer > this.groups) break;
      group = longer;
      this.at++;
    }
    if (group > this.groups) this.fail(`${found[0]} refers to no earlier group`, start);
    return `\\k<g${group}>`;
  }

  private escapedAtom(): string {
    const special = OUTSIDE_CLASSES[this.source.charAt(this.at + 1)];
    if (special) this.at += 2;
    const escaped = special ?? this.escape();
    return typeof escaped === 'number' ? literal(escaped) : escaped;
  }

  /** A code point, or a whole class. */
  private escape(): number | string {
    const start = this.at++;
    const unicode = this.flags.has('U');
    const property = this.read(/^([pP])(?:\{([^}]*)\}|([A-Z]))/);
    if (property) {
      const inside = namedClass(property[2] || property[3] || '', unicode);
      if (!inside) this.fail(`\\${property[0]} is no known class of characters`, start);
      return `[${property[1] === 'P' ? '^' : ''}${inside}]`;
    }
    const pair = this.read(/^u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/i);
    if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0) ?? 0;
    const hex = this.read(
      /^(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|x\{0*((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\})/,
    );
    if (hex) return parseInt(hex.slice(1).join(''), 16);
    const octal = this.read(/^0([0-3][0-7]{2}|[0-7]{1,2})/);
    if (octal) return parseInt(octal[1], 8);
    const control = this.read(/^c(.)/);
    if (control) return control[1].charCodeAt(0) ^ 64;
    if (this.at === this.source.length) this.fail('nothing follows the last backslash', start);
    const letter = this.read(/^[a-zA-Z\d]/)?.[0];
    if (!letter) return this.character();
    const inside = letterClass(letter.toLowerCase(), unicode);
    if (inside) return `[${letter === letter.toLowerCase() ? '' : '^'}${inside}]`;
    return CONTROLS[letter] ?? this.fail(`\\${letter} means nothing here`, start);
  }

  private characterClass(): string {
    const start = this.at++;
    const negated = this.read(/^\^/) !== null;
    const operands = [''];
    for (let next = this.peek(); next !== ']' || operands.join('') === ''; next = this.peek()) {
      if (next === undefined) this.fail('this [ is not closed; for the character write \\[', start);
      if (next === '&' && this.read(/^&&/)) operands.push('');
      else
        operands[operands.length - 1] +=
          next === '[' ? this.deeper(() => this.characterClass()) : this.range();
    }
    this.at++;
    const sets = operands.filter((operand) => operand !== '');
    return `[${negated ? '^' : ''}${sets.length === 1 ? sets[0] : sets.map((set) => `[${set}]`).join('&&')}]`;
  }

  private range(): string {
    const start = this.at;
    const member = (): number | string => (this.peek() === '\\' ? this.escape() : this.character());
    const low = member();
    if (typeof low === 'string') return low;
    if (this.peek() !== '-' || !this.read(/^-(?=[^[\]])/)) return literal(low);
    const high = member();
    if (typeof high === 'string' || high < low)
      this.fail(`${this.source.slice(start, this.at)} is no range`, start);
    return `${literal(low)}-${literal(high)}`;
  }
}

/** Java's group n is the named group `gn`. Unlike Java's, `(?i)` folds the case of every alphabet. */
export function translateRegex(source: string, complain: Complain): { regex: RegExp; groups: number } {
  const translator = new Translator(source, complain, false);
  let translated = translator.expression();
  const { minded, ignored } = translator.cases;
  if (minded && ignored) translated = new Translator(source, complain, true).expression();
  try {
    const regex = new RegExp(translated, ignored && !minded ? 'iv' : 'v');
    // An expression is compiled on its first use, which is when one that is too large fails.
    regex.test('');
    return { regex, groups: translator.groups };
  } catch {
    throw complain(0, 'this regular expression is too large');
  }
}
