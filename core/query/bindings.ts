export const UNBOUND = -1;

/** The values of a pattern's names and variables during a search, with a trail to take them back by. */
export class Bindings {
  /** By slot: a named node's row, or the number of a variable's text. */
  readonly values: number[] = [];
  private readonly slots = new Map<string, number>();
  private readonly texts = new Map<string, number>();
  private readonly trail: number[] = [];

  /** Names and variables are apart: `=x` is not `%x`. */
  slotOf(sigil: '=' | '%', name: string): number {
    let slot = this.slots.get(sigil + name);
    if (slot === undefined) this.slots.set(sigil + name, (slot = this.values.push(UNBOUND) - 1));
    return slot;
  }

  numberOf(text: string): number {
    let number = this.texts.get(text);
    if (number === undefined) this.texts.set(text, (number = this.texts.size));
    return number;
  }

  /** False if the slot has another value already. */
  bind(slot: number, value: number): boolean {
    if (this.values[slot] !== UNBOUND) return this.values[slot] === value;
    this.values[slot] = value;
    this.trail.push(slot);
    return true;
  }

  mark(): number {
    return this.trail.length;
  }

  /** Takes back all that was bound since the mark. It gives false, to end a failed test with. */
  undo(mark: number): false {
    while (this.trail.length > mark) this.values[this.trail.pop() as number] = UNBOUND;
    return false;
  }
}
