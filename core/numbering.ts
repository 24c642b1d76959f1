/** Numbers values in the order met. */
export class Numbering<T> {
  readonly values: T[] = [];
  private readonly ids = new Map<string, number>();
  private readonly keyOf: (value: T) => string;

  constructor(keyOf: (value: T) => string, values: Iterable<T> = []) {
    this.keyOf = keyOf;
    for (const value of values) this.id(value);
  }

  find(value: T): number | undefined {
    return this.ids.get(this.keyOf(value));
  }

  id(value: T): number {
    const key = this.keyOf(value);
    let id = this.ids.get(key);
    if (id === undefined) this.ids.set(key, (id = this.values.push(value) - 1));
    return id;
  }
}

/** The same for keys that are their own values: a new one gets the next number. */
export function numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
  return numbers.get(key) ?? numbers.set(key, numbers.size).size - 1;
}
