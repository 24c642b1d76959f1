/** The decisions that generate a phrase and what each is given: one account for counting, parsing and explaining. */
import type { Given } from './back-off.ts';
import { type Inventory, LEFT, RIGHT, type Side, STOP } from './inventory.ts';
import type { Phrase } from './phrases.ts';
import type { Vocabulary } from './vocabulary.ts';

export const STEPS = ['head', 'frame', 'modifier', 'tag', 'word'] as const;
export type Step = (typeof STEPS)[number];
/**
 * What is counted only to steer the search: the head of a node given its kind, and the tags on either side of a node or
 * of a phrase under way.
 */
export const PRIORS = ['headTag', 'headWord', 'before', 'after'] as const;
export type Prior = (typeof PRIORS)[number];

export function isStep(step: Step | Prior): step is Step {
  return STEPS.includes(step as Step);
}

export interface Head {
  readonly tag: number;
  readonly word: number;
}

/** Where on one side of a head child the next modifier is generated. */
export interface Slot {
  readonly parent: number;
  readonly child: number;
  readonly side: Side;
  readonly frame: number;
  /** The modifier before, without its marks, or `STOP` for none. */
  readonly previous: number;
  readonly coordinated: boolean;
}

export const ROOT_SLOT: Slot = {
  parent: STOP,
  child: STOP,
  side: LEFT,
  frame: 0,
  previous: STOP,
  coordinated: false,
};
export const NO_HEAD: Head = { tag: STOP, word: 0 };

/** What lies between the head word and the next modifier. */
export const DISTANCES = ['adjacent', 'no verb between', 'verb between'] as const;

export function distanceOf(words: number, hasVerb: boolean): number {
  return words === 0 ? 0 : hasVerb ? 2 : 1;
}

export function givenHead(parent: number, { tag, word }: Head): Given {
  return [parent, 0, tag, 0, word, 0];
}

export function givenFrame(parent: number, child: number, side: Side, { tag, word }: Head): Given {
  return [2 * parent + side, child, tag, 0, word, 0];
}

export function givenModifier(slot: Slot, distance: number, { tag, word }: Head): Given {
  return [2 * slot.parent + slot.side, slot.frame, slot.previous, 0, slot.child, distance, tag, 0, word, 0];
}

export function givenTag(modifier: number, slot: Slot, { tag, word }: Head): Given {
  return [modifier, 0, 2 * slot.parent + slot.side, Number(slot.coordinated), slot.child, tag, word, 0];
}

export function givenWord(own: number, modifier: number, slot: Slot, { tag, word }: Head): Given {
  return [own, 0, modifier, 2 * slot.parent + slot.side, tag, Number(slot.coordinated), word, 0];
}

/** For `before` and `after`: a phrase under way, or a finished node of some kind. */
export function givenPlace(place: Pick<Slot, 'parent' | 'side' | 'frame' | 'previous'> | number): Given {
  return typeof place === 'number'
    ? [place, -1]
    : [2 * place.parent + place.side, place.frame, place.previous, 0];
}

export type StepVisitor = (
  phrase: Phrase,
  step: Step | Prior,
  outcome: number,
  given: Given,
  slot: Slot,
) => void;

/** Visits every decision of a tree. Those that choose the root and its head word have `ROOT_SLOT`. */
export function visitSteps(
  phrases: readonly Phrase[],
  inventory: Inventory,
  vocabulary: Vocabulary,
  visit: StepVisitor,
): void {
  const kinds = new Map<Phrase, number>();
  const heads = phrases
    .filter(({ type }) => type !== 'phrase')
    .map(({ label, type, word }): Head => ({
      tag: inventory.kinds.id({ label, type }),
      word: vocabulary.id(word),
    }));
  const verbsBefore = [0];
  heads.forEach(({ tag }, at) => verbsBefore.push(verbsBefore[at] + Number(inventory.isVerb(tag))));
  const surround = (phrase: Phrase, given: Given, start: number, end: number): void => {
    visit(phrase, 'before', start > 0 ? heads[start - 1].tag : STOP, given, ROOT_SLOT);
    visit(phrase, 'after', end < heads.length ? heads[end].tag : STOP, given, ROOT_SLOT);
  };
  const attach = (phrase: Phrase, child: Phrase, slot: Slot, distance: number, head: Head): void => {
    const kind = kinds.get(child)!;
    const { tag, word } = heads[child.position];
    visit(phrase, 'modifier', kind, givenModifier(slot, distance, head), slot);
    if (child.type === 'phrase') visit(phrase, 'tag', tag, givenTag(kind, slot, head), slot);
    visit(phrase, 'word', word, givenWord(tag, kind, slot, head), slot);
  };

  const generate = (phrase: Phrase): number => {
    const { label, type, children, position } = phrase;
    const head = heads[position];
    const headChild = children[phrase.head];
    const child = kinds.get(headChild)!;
    const layered = headChild.type === 'phrase' && headChild.label === label;
    const sides = [children.slice(0, phrase.head).reverse(), children.slice(phrase.head + 1)];
    const needs = ([LEFT, RIGHT] as const).map((side) =>
      sides[side].filter((sister) => inventory.isComplement({ label, type, layered }, side, sister)),
    );
    const parent = inventory.kinds.id({ label, type, layered, saturated: needs[LEFT].length > 0 });
    for (const side of [LEFT, RIGHT] as const) {
      const frame = inventory.frames.id(needs[side].map((sister) => sister.label).sort());
      let slot: Slot = { parent, child, side, frame, previous: STOP, coordinated: false };
      if (side === LEFT) visit(phrase, 'head', child, givenHead(parent, head), slot);
      visit(phrase, 'frame', frame, givenFrame(parent, child, side, head), slot);
      const distance = ({ start, end }: Phrase): number => {
        const [from, to] = side === LEFT ? [start, position] : [position + 1, end];
        return distanceOf(to - from, verbsBefore[to] > verbsBefore[from]);
      };
      let outermost = headChild;
      for (const sister of [...sides[side], null]) {
        if (side === LEFT) surround(phrase, givenPlace(slot), outermost.start, phrase.end);
        else surround(phrase, givenPlace(slot), headChild.start, outermost.end);
        if (!sister) break;
        attach(phrase, sister, slot, distance(outermost), head);
        slot = slotAfter(inventory, slot, kinds.get(sister)!)!;
        outermost = sister;
      }
      visit(phrase, 'modifier', STOP, givenModifier(slot, distance(outermost), head), slot);
    }
    return parent;
  };

  for (const phrase of phrases) {
    const { tag, word } = heads[phrase.position];
    const kind = phrase.type === 'phrase' ? generate(phrase) : tag;
    kinds.set(phrase, kind);
    surround(phrase, givenPlace(kind), phrase.start, phrase.end);
    visit(phrase, 'headTag', tag, [kind, 0], ROOT_SLOT);
    visit(phrase, 'headWord', word, [tag, 0, kind, 0], ROOT_SLOT);
  }
  const root = phrases.at(-1);
  if (root) attach(root, root, ROOT_SLOT, 0, NO_HEAD);
}

/** Undefined if the modifier does not fit the frame. */
export function slotAfter(inventory: Inventory, slot: Slot, modifier: number): Slot | undefined {
  const { parent, child, side } = slot;
  const frame = inventory.after(slot.frame, parent, side, modifier);
  if (frame === undefined) return undefined;
  const coordinated = inventory.isConjunction(modifier);
  return { parent, child, side, frame, previous: inventory.plain(modifier), coordinated };
}
