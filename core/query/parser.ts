/**
 * pattern     = phrase {"|" phrase}
 * phrase      = node [either]
 * node        = "(" phrase ")" | ["!"] ["@"] description
 * either      = all {"|" all}
 * all         = condition {["&"] condition}
 * condition   = "!" condition | "?" condition | "[" either "]" | "(" either ")" | relation node
 */
import { describeLabel, labelsSubject, regexSubject, shortcutSubject } from './descriptions.ts';
import { lex, type Lexeme, SYNONYMS } from './lexer.ts';
import {
  type Capture,
  CHAIN_RELATIONS,
  type Condition,
  type Description,
  type NodePattern,
  NUMBERED_RELATIONS,
  type Pattern,
  patternError,
  PLAIN_RELATIONS,
  type Relation,
  type Subject,
} from './syntax.ts';

/** Reading and matching recurse over the pattern, and these keep them within the call stack. */
const DEEPEST = 200;
const MOST_NODES = 1000;

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const ANY_NODE: NodePattern = {
  subject: { kind: 'any' },
  negated: false,
  basic: false,
  captures: [],
  conditions: [],
};

function childAt(index: number, node: NodePattern): Condition {
  return { kind: 'relation', relation: { kind: 'numbered', symbol: '<', index }, node };
}

class Parser {
  private readonly text: string;
  private readonly lexemes: readonly Lexeme[];
  private at = 0;
  private depth = 0;
  private nodes = 0;
  private negations = 0;
  private readonly names = new Set<string>();
  /** The names given so far, but for those of other branches of an open disjunction. */
  private known = new Set<string>();

  constructor(text: string) {
    this.text = text;
    this.lexemes = lex(text);
  }

  pattern(): Pattern {
    if (this.next.kind === 'end') this.fail('the pattern is empty: write one such as NP < PP');
    const alternatives = this.branches(
      () => this.phrase(),
      () => true,
    );
    if (this.at < this.lexemes.length - 1) this.failAfterNode();
    return { text: this.text, names: [...this.names], alternatives };
  }

  private get next(): Lexeme {
    return this.lexemes[this.at];
  }

  private take(mark: string): boolean {
    if (this.next.text !== mark) return false;
    this.at++;
    return true;
  }

  private fail(message: string, { offset }: Lexeme = this.next): never {
    throw patternError(this.text, offset, message);
  }

  private expected(what: string, advice = ''): never {
    const after = this.at > 0 ? ` after ${this.lexemes[this.at - 1].text}` : '';
    const found = this.next.kind === 'end' ? 'the pattern ends' : `found ${this.next.text}`;
    this.fail(`expected ${what}${after}, but ${found}${advice}`);
  }

  /** Advice for a label that cannot stand bare, such as `PRP$`, `,` or `1990`. */
  private quoting(): string {
    const previous = this.at > 0 ? this.lexemes[this.at - 1] : undefined;
    const suspects = [this.next, previous].flatMap((lexeme) => {
      if (!lexeme) return [];
      const before = /[^\s()[\]<>!@]*$/.exec(this.text.slice(0, lexeme.offset))?.[0] ?? '';
      return before + (/^[^\s()[\]<>]*/.exec(this.text.slice(lexeme.offset))?.[0] ?? '');
    });
    const label = suspects.find((text) => /^[^/=~|&!?@{}]+$/.test(text) && describeLabel(text) !== text);
    return label && label !== '__' ? `; for the label or word ${label} write ${describeLabel(label)}` : '';
  }

  private failAfterNode(): never {
    const { text } = this.next;
    if (Object.values(CLOSERS).includes(text)) this.fail(`this ${text} closes nothing`);
    if (text === '|')
      this.fail('| here must join relations, as in [< A | < B]; between labels write A|B without spaces');
    this.expected('a relation such as < or $', this.quoting());
  }

  private nested<T>(read: () => T): T {
    if (++this.depth > DEEPEST) this.fail(`the pattern is nested more than ${DEEPEST} deep`);
    const result = read();
    this.depth--;
    return result;
  }

  private bracketed<T>(read: () => T): T {
    const opener = this.lexemes[this.at++];
    const result = this.nested(read);
    const closer = CLOSERS[opener.text];
    if (this.take(closer)) return result;
    if (this.next.kind === 'end') this.fail(`this ${opener.text} has no closing ${closer}`, opener);
    if (Object.values(CLOSERS).includes(this.next.text)) this.expected(closer);
    if (opener.text === '{')
      this.expected('; or }', '; a child with relations of its own goes in round brackets');
    this.failAfterNode();
  }

  /** Branches joined by `|`. Each may give the same names, and all their names are known afterwards. */
  private branches<T>(read: () => T, continues: () => boolean): T[] {
    const before = new Set(this.known);
    const found = [read()];
    while (this.next.text === '|' && continues()) {
      this.at++;
      const earlier = this.known;
      this.known = new Set(before);
      found.push(read());
      for (const name of earlier) this.known.add(name);
    }
    return found;
  }

  private startsCondition(from: number): boolean {
    let at = from;
    while (['(', '!'].includes(this.lexemes[at].text)) at++;
    return this.lexemes[at].kind === 'relation' || ['[', '?'].includes(this.lexemes[at].text);
  }

  private phrase(): NodePattern {
    const node = this.node();
    return this.startsCondition(this.at)
      ? { ...node, conditions: [...node.conditions, this.either()] }
      : node;
  }

  private node(): NodePattern {
    if (this.next.text === '(') return this.bracketed(() => this.phrase());
    if (++this.nodes > MOST_NODES) this.fail(`the pattern has more than ${MOST_NODES} nodes`);
    const negated = this.take('!');
    const basic = this.take('@');
    const bare = { negated, basic, captures: [], conditions: [] };
    if (this.take('=')) return { ...bare, subject: { kind: 'same', name: this.reference() } };
    if (this.take('~'))
      return { ...bare, subject: { kind: 'link', name: this.reference() }, name: this.name() };
    const subject = this.take('_ROOT_') ? ({ kind: 'root' } as const) : this.subject(shortcutSubject);
    const captures: Capture[] = [];
    while (this.take('#')) captures.push(this.capture(subject));
    if (this.next.text === '=' && this.negations > 0) {
      this.fail('a node under ! cannot have a name, because it is not there when the pattern matches');
    }
    return { ...bare, subject, captures, name: this.name() };
  }

  private subject(shortcut?: (source: string) => Subject | undefined): Subject {
    if (this.take('__')) return { kind: 'any' };
    const { kind, text, offset } = this.next;
    if (kind !== 'label' && kind !== 'regex')
      this.expected('a label, a /regular expression/ or __', this.quoting());
    this.at++;
    if (kind === 'label') return labelsSubject(text);
    const source = text.slice(1, -1);
    return (
      shortcut?.(source) ?? regexSubject(source, (at, why) => patternError(this.text, offset + 1 + at, why))
    );
  }

  private identifier(what: string): string {
    if (this.next.kind !== 'label') this.expected(what);
    return this.lexemes[this.at++].text;
  }

  private capture(subject: Subject): Capture {
    const group = Number(this.next.text);
    if (this.next.kind !== 'number' || group < 0) this.expected('the number of a group, as in #1%x,');
    if (subject.kind === 'regex' && group > subject.groups)
      this.fail(`the regular expression has no group ${group}`);
    this.at++;
    if (!this.take('%')) this.expected('% and a variable');
    return { group, variable: this.identifier('a variable') };
  }

  private name(): string | undefined {
    if (!this.take('=')) return undefined;
    const lexeme = this.next;
    const name = this.identifier('a name that starts with a letter');
    if (this.known.has(name))
      this.fail(`two nodes are named ${name}; for the same node again write =${name} alone`, lexeme);
    this.known.add(name);
    this.names.add(name);
    return name;
  }

  private reference(): string {
    const lexeme = this.next;
    const name = this.identifier('the name of an earlier node');
    if (!this.known.has(name))
      this.fail(`no earlier node is named ${name}; name one as in NP=${name}`, lexeme);
    return name;
  }

  private either(): Condition {
    const parts = this.branches(
      () => this.all(),
      () => this.startsCondition(this.at + 1),
    );
    return parts.length === 1 ? parts[0] : { kind: 'either', parts };
  }

  private all(): Condition {
    const parts = [this.condition()];
    while (this.take('&') || this.startsCondition(this.at)) parts.push(this.condition());
    return parts.length === 1 ? parts[0] : { kind: 'all', parts };
  }

  private condition(): Condition {
    if (this.take('?')) return { kind: 'optional', part: this.nested(() => this.condition()) };
    if (this.take('!')) {
      this.negations++;
      const part = this.nested(() => this.condition());
      this.negations--;
      return { kind: 'not', part };
    }
    if (['[', '('].includes(this.next.text)) return this.bracketed(() => this.either());
    if (this.take('<...')) return this.exactChildren();
    return { kind: 'relation', relation: this.relation(), node: this.node() };
  }

  private exactChildren(): Condition {
    if (this.next.text !== '{') this.expected('children in braces, as in { DT ; NN },');
    const parts = this.bracketed(() => {
      const children: Condition[] = [];
      if (this.next.text === '}') return children;
      do children.push(childAt(children.length + 1, this.node()));
      while (this.take(';'));
      return children;
    });
    return { kind: 'all', parts: [...parts, { kind: 'not', part: childAt(parts.length + 1, ANY_NODE) }] };
  }

  private relation(): Relation {
    if (this.next.kind !== 'relation') this.expected('a relation such as < or $');
    const { text } = this.lexemes[this.at++];
    const chain = CHAIN_RELATIONS.find((symbol) => symbol === text);
    if (chain) return { kind: 'chain', symbol: chain, through: this.chainLink() };
    const meant = SYNONYMS.get(text) ?? { symbol: text };
    const numbered = NUMBERED_RELATIONS.find((symbol) => symbol === meant.symbol);
    if (numbered) {
      const index =
        (text === numbered || text.endsWith('-') ? this.index(meant.index ?? 1) : undefined) ?? meant.index;
      if (index !== undefined) return { kind: 'numbered', symbol: numbered, index };
    }
    return { kind: 'plain', symbol: meant.symbol as (typeof PLAIN_RELATIONS)[number] };
  }

  /** A number is an index only when a node follows. Otherwise it is a word that needs slashes. */
  private index(sign: number): number | undefined {
    if (this.next.kind !== 'number') return undefined;
    const { kind, text, offset } = this.lexemes[this.at + 1];
    const apart = /\s/.test(this.text[this.next.offset - 1]);
    const joined = kind === 'label' && offset === this.next.offset + this.next.text.length;
    if (apart && (joined || kind === 'end' || kind === 'relation' || text === ')' || text === ']'))
      return undefined;
    if (Number(this.next.text) === 0) this.fail('there is no place 0: the first is 1, and the last is -1');
    return sign * Number(this.lexemes[this.at++].text);
  }

  private chainLink(): Description {
    const read = (): Description => ({
      negated: this.take('!'),
      basic: this.take('@'),
      subject: this.subject(),
    });
    if (['(', '['].includes(this.next.text)) {
      const closer = CLOSERS[this.lexemes[this.at++].text];
      const through = read();
      if (!this.take(closer))
        this.expected(closer, '; a chain takes a description without names or relations');
      return through;
    }
    if (this.next.kind !== 'regex' && this.next.text !== '!')
      this.expected('what the chain passes through, as in (VP),');
    return read();
  }
}

export function parsePattern(text: string): Pattern {
  return new Parser(text).pattern();
}
