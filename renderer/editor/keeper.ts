const RETRY_MS = 2000;

/** Writes something soon after it changes, and tries again until a write succeeds. */
export class Keeper {
  readonly #write: () => Promise<void>;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #changes = 0;
  #written = 0;

  /** `write` stores the thing as it is when called. */
  constructor(write: () => Promise<void>) {
    this.#write = write;
  }

  /** Whether the latest change has yet to be stored. */
  get behind(): boolean {
    return this.#written < this.#changes;
  }

  /** Later changes do not put the write off, so steady typing is stored too. */
  changed(delayMs: number): void {
    this.#changes++;
    this.#timer ??= setTimeout(() => void this.flush(), delayMs);
  }

  async flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.behind) return;
    const changes = this.#changes;
    try {
      await this.#write();
      this.#written = Math.max(this.#written, changes);
    } catch {
      // The window's banner tells of a lost engine.
      this.#timer ??= setTimeout(() => void this.flush(), RETRY_MS);
    }
  }
}
