import { EMPTY_FRAME, type Inventory, LEFT, RIGHT, STOP } from './inventory.ts';
import { Numbering } from '../numbering.ts';
import { headAmong } from './phrases.ts';
import { type Slot, slotAfter } from './steps.ts';

/**
 * What it takes to see, one sister at a time, that the head table would choose this head child. Without that, a tree
 * would have a derivation for each choice of heads.
 */
interface Claim {
  /** The child that the table's rules pick so far: the head child, or the conjunct after it, which hands it the head. */
  readonly winner: number;
  /** `open` before a side's first sister, and `conjunction` when that was one and the next may move the head. */
  readonly phase: 'open' | 'conjunction' | 'settled' | 'moved';
  /** No sister on either side yet. */
  readonly bare: boolean;
}

/** A phrase under way, apart from its words. It takes its right modifiers first. */
export interface State extends Slot, Claim {
  readonly id: number;
  /** In the coarse grammar, once that has been asked. */
  symbol: number | undefined;
  /** By modifier; null where that cannot come next. */
  readonly next: (State | null | undefined)[];
  /** By left frame. */
  readonly turned: (State | null | undefined)[];
}

/** Makes states as the parser comes to them. */
export class States {
  private readonly inventory: Inventory;
  private readonly numbers = new Numbering<Slot & Claim>((s) =>
    [s.parent, s.child, s.side, s.frame, s.previous, s.winner, s.phase, s.bare].join(),
  );
  private readonly states: State[] = [];

  constructor(inventory: Inventory) {
    this.inventory = inventory;
  }

  private state(
    { parent, child, side, frame, previous, coordinated }: Slot,
    { winner, phase, bare }: Claim,
  ): State {
    const id = this.numbers.id({ parent, child, side, frame, previous, coordinated, winner, phase, bare });
    return (this.states[id] ??= {
      id,
      symbol: undefined,
      parent,
      child,
      side,
      frame,
      previous,
      coordinated,
      winner,
      phase,
      bare,
      next: [],
      turned: [],
    });
  }

  private headOf({ parent }: Slot, ...children: number[]): number {
    const { inventory } = this;
    return headAmong(
      inventory.kind(parent).label,
      children.map((child) => inventory.kind(child)),
      inventory.heads,
    );
  }

  start(parent: number, child: number, frame = EMPTY_FRAME): State {
    return this.state(
      { parent, child, side: RIGHT, frame, previous: STOP, coordinated: false },
      { winner: this.inventory.plain(child), phase: 'open', bare: true },
    );
  }

  /** Ends the right side and starts the left. */
  turn(state: State, frame: number): State | null {
    let turned = state.turned[frame];
    if (turned === undefined) {
      const { winner, phase, bare, previous } = state;
      const lost = phase === 'conjunction' && this.headOf(state, winner, previous) !== 0;
      const slot = { ...state, side: LEFT, frame, previous: STOP, coordinated: false } as const;
      turned = lost ? null : this.state(slot, { winner, phase: phase === 'moved' ? phase : 'open', bare });
      state.turned[frame] = turned;
    }
    return turned;
  }

  after(state: State, modifier: number): State | null {
    let next = state.next[modifier];
    if (next === undefined) {
      const slot = slotAfter(this.inventory, state, modifier);
      const claim =
        slot && (state.side === RIGHT ? this.claimRight(state, slot) : this.claimLeft(state, slot));
      state.next[modifier] = next = slot && claim ? this.state(slot, { ...claim, bare: false }) : null;
    }
    return next;
  }

  private claimRight(state: State, { previous: sister, coordinated }: Slot): Omit<Claim, 'bare'> | null {
    const { winner, phase, previous } = state;
    if (phase === 'open' && coordinated) return { winner, phase: 'conjunction' };
    const holds = this.headOf(state, winner, sister) === 0;
    if (phase !== 'conjunction')
      return holds ? { winner, phase: phase === 'moved' ? phase : 'settled' } : null;
    if (this.headOf(state, winner, previous, sister) !== 0) return null;
    return holds ? { winner, phase: 'settled' } : { winner: sister, phase: 'moved' };
  }

  private claimLeft(state: State, { previous: sister, coordinated }: Slot): Omit<Claim, 'bare'> | null {
    const { winner, phase, previous } = state;
    if (this.headOf(state, sister, winner) !== 1) return null;
    if (phase === 'conjunction' && this.headOf(state, sister, previous, winner) !== 2) return null;
    if (phase === 'moved') return { winner, phase };
    return { winner, phase: phase === 'open' && coordinated ? 'conjunction' : 'settled' };
  }
}
