/** Ending a thread costs a new one, so work that nobody waits for gets this long to end by itself. */
const GRACE_MS = 400;

/** Requests of which only the newest matters, such as those sent as someone types. */
export class Superseding {
  #supersede: (() => void) | undefined;

  /** Gives null as soon as a newer request comes. */
  run<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T | null> {
    this.#supersede?.();
    const cancellation = new AbortController();
    return new Promise((resolve, reject) => {
      this.#supersede = () => {
        resolve(null);
        setTimeout(() => cancellation.abort(), GRACE_MS).unref();
      };
      work(cancellation.signal).then(resolve, reject);
    });
  }
}
