import { categoryOf } from '../tree/strip.ts';
import type { HeadTable } from '../tree/head-table.ts';
import { Numbering } from '../numbering.ts';

export const LEFT = 0;
export const RIGHT = 1;
export type Side = typeof LEFT | typeof RIGHT;
export const SIDE_NAMES = ['left', 'right'] as const;

/** A label with what the model tells apart under it. Every mark can be read off a stripped tree. */
export interface Kind {
  readonly label: string;
  /** `word` is the hidden tag of a word that stands beside phrases; its label is that of the phrase above. */
  readonly type: 'phrase' | 'tag' | 'word';
  /** The head child has the same label. This parts other NPs from base NPs, and marks adjunction and coordination. */
  readonly layered?: boolean;
  /** It has a complement before its head, as a clause with a subject does. */
  readonly saturated?: boolean;
}

/** Kind 0: the outcome that ends a side, and the parent of the root. */
export const STOP = 0;
export const EMPTY_FRAME = 0;

const VERB = /^(v|md$|aux)/i;

export interface InventoryData {
  readonly kinds: readonly Kind[];
  /** The labels of the complements that a side still needs, sorted. */
  readonly frames: readonly (readonly string[])[];
  /** As `placeOf` spells them. */
  readonly complements: readonly string[];
}

export function placeOf(parent: string, side: Side, child: string): string {
  return `${parent}\n${side}\n${child}`;
}

/** The model's kinds and frames. One that training did not meet gets a new number, which no table has counted. */
export class Inventory {
  readonly heads: HeadTable;
  readonly kinds: Numbering<Kind>;
  readonly frames: Numbering<readonly string[]>;
  private readonly complements: ReadonlySet<string>;

  constructor(heads: HeadTable, { kinds, frames, complements }: InventoryData) {
    this.heads = heads;
    this.kinds = new Numbering<Kind>(
      ({ label, type, layered, saturated }) => `${type}${layered ? 1 : 0}${saturated ? 1 : 0}${label}`,
      [{ label: '', type: 'phrase' }, ...kinds],
    );
    this.frames = new Numbering<readonly string[]>((frame) => frame.join('\n'), [[], ...frames]);
    this.complements = new Set(complements);
  }

  get data(): InventoryData {
    return { kinds: this.kinds.values, frames: this.frames.values, complements: [...this.complements] };
  }

  kind(id: number): Kind {
    return this.kinds.values[id];
  }

  /** The same kind without its marks. */
  plain(id: number): number {
    const { label, type } = this.kind(id);
    return this.kinds.id({ label, type });
  }

  name(id: number): string {
    const { label, type, layered, saturated } = this.kind(id);
    if (id === STOP) return 'STOP';
    return type === 'word' ? `word in ${label}` : `${label}${layered ? '⁺' : ''}${saturated ? '′' : ''}`;
  }

  isVerb(tag: number): boolean {
    const { label, type } = this.kind(tag);
    return type === 'tag' && VERB.test(label);
  }

  isConjunction(id: number): boolean {
    const { label, type } = this.kind(id);
    const { conjunctions } = this.heads;
    return type !== 'word' && (conjunctions.includes(label) || conjunctions.includes(categoryOf(label)));
  }

  isComplement(parent: Kind, side: Side, { label, type }: Kind): boolean {
    return !parent.layered && type === 'phrase' && this.complements.has(placeOf(parent.label, side, label));
  }

  /** What is left of a frame after a modifier, or undefined if that is a complement for which it has no room. */
  after(frame: number, parent: number, side: Side, modifier: number): number | undefined {
    if (!this.isComplement(this.kind(parent), side, this.kind(modifier))) return frame;
    const needed = this.frames.values[frame];
    const at = needed.indexOf(this.kind(modifier).label);
    return at < 0 ? undefined : this.frames.id(needed.toSpliced(at, 1));
  }
}
