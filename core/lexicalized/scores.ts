import { CoarseGrammar } from './coarse-grammar.ts';
import { EMPTY_FRAME, LEFT, RIGHT, STOP } from './inventory.ts';
import { Numbering } from '../numbering.ts';
import { type State, States } from './states.ts';
import { givenFrame, givenHead, givenModifier, givenTag, givenWord, type Head, type Slot } from './steps.ts';
import type { Tables } from './tables.ts';

/** A phrase that a kind can head. */
export interface Projection {
  readonly parent: number;
  /** One for each right frame. */
  readonly starts: readonly State[];
  /** Its states with empty frames on the right and then the left, if it can have the head child alone. */
  readonly alone: readonly [State, State] | null;
}

/** The model as the chart asks for it, in logs. */
export class Scores {
  readonly states: States;
  readonly coarse: CoarseGrammar;
  /** By kind. */
  readonly labelOf: Int32Array;
  readonly isVerb: readonly boolean[];
  readonly isHidden: readonly boolean[];
  readonly projections: readonly Projection[][];
  private readonly tables: Tables;
  private readonly frames: Int32Array[] = [];

  constructor(tables: Tables) {
    const { inventory } = tables;
    const { kinds } = tables.weights.inventory;
    const states = (this.states = new States(inventory));
    this.tables = tables;
    this.coarse = new CoarseGrammar(tables);
    const labels = new Numbering<string>(String);
    this.labelOf = Int32Array.from(kinds, ({ label }) => labels.id(label));
    this.isVerb = kinds.map((_, kind) => inventory.isVerb(kind));
    this.isHidden = kinds.map(({ type }) => type === 'word');
    this.projections = kinds.map(() => []);
    for (const parent of kinds.keys()) {
      for (const child of tables.head.seen(parent, 0)) {
        const starts = [...tables.frame.seen(2 * parent + RIGHT, child)].map((frame) =>
          states.start(parent, child, frame),
        );
        const open = starts.find(({ frame }) => frame === EMPTY_FRAME);
        const alone =
          open && !kinds[parent].saturated ? ([open, states.turn(open, EMPTY_FRAME)!] as const) : null;
        this.projections[child].push({ parent, starts, alone });
      }
    }
  }

  leftFrames({ id, parent, child }: State): Int32Array {
    return (this.frames[id] ??= this.tables.frame.seen(2 * parent + LEFT, child));
  }

  /** Of a node's head tag and head word, given its kind alone. */
  prior(kind: number, { tag, word }: Head): number {
    const { headTag, headWord } = this.tables;
    return Math.log(headTag.probability(tag, [kind, 0]) * headWord.probability(word, [tag, 0, kind, 0]));
  }

  /** A state's symbol in the coarse grammar. */
  symbol(state: State): number {
    return (state.symbol ??= this.coarse.symbolOf(state));
  }

  head(parent: number, child: number, head: Head): number {
    return Math.log(this.tables.head.probability(child, givenHead(parent, head)));
  }

  /** Of the frame with which a side starts. */
  frame({ parent, child, side, frame }: Slot, head: Head): number {
    return Math.log(this.tables.frame.probability(frame, givenFrame(parent, child, side, head)));
  }

  stop(slot: Slot, distance: number, head: Head): number {
    return this.modifier(STOP, slot, distance, head);
  }

  modifier(kind: number, slot: Slot, distance: number, head: Head): number {
    return Math.log(this.tables.modifier.probability(kind, givenModifier(slot, distance, head)));
  }

  /** Of a modifier's head tag and head word. */
  dependent(kind: number, { tag, word }: Head, slot: Slot, head: Head): number {
    const { tables } = this;
    const ofTag = kind === tag ? 1 : tables.tag.probability(tag, givenTag(kind, slot, head));
    return Math.log(ofTag * tables.word.probability(word, givenWord(tag, kind, slot, head)));
  }
}
