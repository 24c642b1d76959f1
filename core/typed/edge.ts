import type { Node } from '../features/node.ts';
import type { Span } from '../tree/tree.ts';
import type { Arena } from './arena.ts';
import type { Entry } from './lexicon.ts';
import type { Vector } from './quick-check.ts';
import type { TypedRule } from './rules.ts';

/** A lexical entry over its words, or a rule over its daughters. */
export interface Sign<Daughter> extends Span {
  readonly rule: TypedRule | undefined;
  readonly entry: Entry | undefined;
  readonly daughters: readonly Daughter[];
  readonly structure: Node;
}

/** What has been worked out about a word's structure, which outlasts the sentence. By the rule's index. */
export class Memo {
  readonly root: number;
  vector: Vector | undefined = undefined;
  /** The phrasal rules of which it may be the key daughter. */
  starts: readonly TypedRule[] | undefined = undefined;
  /** The mother under a rule of one daughter, and what a longer rule then expects. Null where they do not unify. */
  readonly mothers = new Map<number, Memo | null>();
  readonly expected = new Map<number, Vector | null>();

  constructor(root: number) {
    this.root = root;
  }
}

/** In the chart. Its structure is restricted, and subsumes those of the edges packed into it. */
export class Edge implements Sign<Edge> {
  readonly start: number;
  readonly end: number;
  readonly rule: TypedRule | undefined;
  readonly entry: Entry | undefined;
  readonly daughters: readonly Edge[];
  readonly arena: Arena;
  /** Its structure in the arena, until the parser's next sentence. */
  readonly root: number;
  /** How many unary rules lead up to it without a break. */
  readonly height: number;
  readonly packed: Edge[] = [];
  vector: Vector | undefined = undefined;
  memo: Memo | undefined = undefined;

  constructor(
    { start, end }: Span,
    source: TypedRule | Entry,
    daughters: readonly Edge[],
    arena: Arena,
    root: number,
  ) {
    this.start = start;
    this.end = end;
    this.rule = 'paths' in source ? source : undefined;
    this.entry = 'paths' in source ? undefined : source;
    this.daughters = daughters;
    this.arena = arena;
    this.root = root;
    this.height = daughters.length === 1 ? daughters[0].height + 1 : 0;
  }

  /** A new copy each time. */
  get structure(): Node {
    return this.arena.load(this.root);
  }
}

/** Of a rule or a lexical entry. */
export function nameOf({ rule, entry }: Sign<unknown>): string {
  return (rule ?? entry)!.name;
}

// Released from this module.
export { Stopped } from '../errors.ts';
