/**
 * Turns a pattern into tests on the rows of one block. A test is built with the test that must follow it, so that
 * failing there backtracks into it. A test that fails leaves the bindings as it found them.
 */
import type { HeadTable } from '../tree/head-table.ts';
import { Bindings, UNBOUND } from './bindings.ts';
import { basicCategory, spellingsOf, symbolsMeeting } from './descriptions.ts';
import { headChildren } from './head-children.ts';
import type { Block } from './layout.ts';
import { relationsIn, type Test } from './relations.ts';
import { Scope } from './scope.ts';
import { type Condition, type NodePattern, nodesIn, nodesOf, type Pattern, type Relation } from './syntax.ts';

const DONE: Test = () => true;
const FAILED = 1;
const PASSED = 2;

/** Relations that lead to a node from one other at most. */
const ONE_WAY = new Set(['<', '<:', '<#', '$+', '$-', '==']);

function both(first: Test, then: Test): Test {
  return then === DONE ? first : (row) => first(row) && then(row);
}

function readsBindings({ subject, captures }: NodePattern): boolean {
  return 'name' in subject || captures.length > 0;
}

export class Matcher {
  readonly scope: Scope;
  readonly bindings = new Bindings();
  private readonly block: Block;
  private readonly composed: readonly string[];
  private readonly walkOf: ReturnType<typeof relationsIn>;
  private readonly tables = new Map<NodePattern, Uint8Array>();
  /** The names that `=` or `~` refer to. */
  private readonly referred: ReadonlySet<string | undefined>;

  constructor(pattern: Pattern, block: Block, headTable: HeadTable) {
    this.block = block;
    this.composed = spellingsOf(block).composed;
    this.scope = new Scope(block);
    this.walkOf = relationsIn(this.scope, headChildren(block, headTable));
    const nodes = pattern.alternatives.flatMap(nodesOf);
    this.referred = new Set(nodes.flatMap(({ subject }) => ('name' in subject ? [subject.name] : [])));
  }

  /** By symbol: 0 where the label alone rules the node out, otherwise 1. */
  symbolsFor(node: NodePattern): Uint8Array {
    let table = this.tables.get(node);
    if (!table) {
      table = symbolsMeeting(node, this.block);
      if (node.negated && node.captures.length > 0) table.fill(1);
      this.tables.set(node, table);
    }
    return table;
  }

  node(node: NodePattern, then: Test = DONE): Test {
    const { symbols } = this.block;
    const meets = this.symbolsFor(node);
    let rest = this.all(node.conditions, then);
    if (node.name !== undefined) rest = this.naming(node.name, rest);
    if (node.captures.length > 0) rest = this.capturing(node, rest);
    const identity = this.identity(node);
    if (identity) rest = both(identity, rest);
    return rest === DONE
      ? (row) => meets[symbols[row]] === 1
      : (row) => meets[symbols[row]] === 1 && rest(row);
  }

  private labelAt(row: number, basic: boolean, texts = this.composed): string {
    const label = texts[this.block.symbols[row]];
    return basic ? basicCategory(label) : label;
  }

  /** The part of a description that a label cannot answer alone. */
  private identity({ subject, negated, basic }: NodePattern): Test | undefined {
    if (subject.kind === 'root') return (row) => (row === this.scope.root) !== negated;
    if (!('name' in subject)) return undefined;
    const { values } = this.bindings;
    const slot = this.bindings.slotOf('=', subject.name);
    if (subject.kind === 'same') return (row) => (values[slot] === row) !== negated;
    return (row) =>
      (values[slot] !== UNBOUND && this.labelAt(values[slot], basic) === this.labelAt(row, basic)) !==
      negated;
  }

  private naming(name: string, then: Test): Test {
    const { bindings } = this;
    const slot = bindings.slotOf('=', name);
    return (row) => {
      const mark = bindings.mark();
      return (bindings.bind(slot, row) && then(row)) || bindings.undo(mark);
    };
  }

  /** Without a regular expression, every group is the whole label. A group that took no part binds nothing. */
  private capturing(node: NodePattern, then: Test): Test {
    const { bindings } = this;
    const { subject, captures, basic, negated } = node;
    const slots = captures.map(({ variable }) => bindings.slotOf('%', variable));
    const described = symbolsMeeting({ subject, basic, negated: false }, this.block);
    const agrees: Test = (row) => {
      if (!described[this.block.symbols[row]]) return false;
      const label = this.labelAt(row, basic);
      const found =
        subject.kind === 'regex'
          ? (subject.regex.exec(label) ?? subject.regex.exec(this.labelAt(row, basic, this.block.strings)))
          : null;
      return captures.every(({ group }, index) => {
        const text = !found ? label : group === 0 ? found[0] : found.groups?.[`g${group}`];
        if (text === undefined) return bindings.values[slots[index]] === UNBOUND;
        return bindings.bind(slots[index], bindings.numberOf(text));
      });
    };
    if (negated) return both(this.opposite(agrees), then);
    return this.committed(agrees, then);
  }

  private opposite(test: Test): Test {
    const { bindings } = this;
    return (row) => {
      const mark = bindings.mark();
      const found = test(row);
      bindings.undo(mark);
      return !found;
    };
  }

  /** Goes on from the first way in which `first` holds, and tries no other. */
  private committed(first: Test, then: Test): Test {
    const { bindings } = this;
    return (row) => {
      const mark = bindings.mark();
      return (first(row) && then(row)) || bindings.undo(mark);
    };
  }

  private all(parts: readonly Condition[], then: Test): Test {
    return parts.reduceRight((rest, part) => this.condition(part, rest), then);
  }

  private condition(condition: Condition, then: Test): Test {
    if (then !== DONE) {
      const nodes = nodesIn(condition);
      if (!nodes.some(({ name, captures }) => captures.length > 0 || this.referred.has(name))) {
        const first = this.condition(condition, DONE);
        return nodes.some(({ name }) => name !== undefined) ? this.committed(first, then) : both(first, then);
      }
    }
    switch (condition.kind) {
      case 'relation':
        return this.related(condition.relation, condition.node, then);
      case 'all':
        return this.all(condition.parts, then);
      case 'either':
        return condition.parts
          .map((part) => this.condition(part, then))
          .reduceRight((rest, first) => (row) => first(row) || rest(row));
      case 'not':
        return both(this.opposite(this.condition(condition.part, DONE)), then);
      case 'optional':
        return this.optional(condition.part, then);
    }
  }

  /** As in Tregex, what can match must match, and a lone relation keeps to its first match. */
  private optional(part: Condition, then: Test): Test {
    if (part.kind === 'relation' || then === DONE) {
      const first = this.condition(part, DONE);
      return this.committed((row) => first(row) || true, then);
    }
    let matches = 0;
    const attempt = this.condition(part, (row) => {
      matches++;
      return then(row);
    });
    return (row) => {
      const earlier = matches;
      return attempt(row) || (matches === earlier && then(row));
    };
  }

  private related(relation: Relation, node: NodePattern, then: Test): Test {
    const walk = this.walkOf(relation);
    if (then === DONE) return walk(ONE_WAY.has(relation.symbol) ? this.node(node) : this.remembered(node));
    let from = 0;
    const test = walk(this.node(node, () => then(from)));
    return (row) => test((from = row));
  }

  /** Trying each row once keeps nested relations such as `<<` from taking exponential time. */
  private remembered(node: NodePattern): Test {
    const test = this.node(node);
    const nodes = nodesOf(node);
    if (nodes.length === 1 || nodes.some(readsBindings)) return test;
    const binds = nodes.some(({ name }) => name !== undefined);
    const outcomes = new Uint8Array(this.block.symbols.length);
    return (row) => {
      if (outcomes[row] === 0 || (binds && outcomes[row] === PASSED))
        outcomes[row] = test(row) ? PASSED : FAILED;
      return outcomes[row] === PASSED;
    };
  }
}
