import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { type Destination, streamDestination, writeFailure } from './destination.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Writes a draft beside the file and renames it into place, so the file is either as it was or whole.
 * The draft, and the signal handlers that remove it, wait for the first write: a handler would keep
 * Ctrl-C from ending the synchronous work that comes before.
 */
class AtomicFile implements Destination {
  readonly #name: string;
  readonly #target: string;
  readonly #mode: number | undefined;
  readonly #draft: string;
  #descriptor: number | undefined;

  constructor(name: string, target: string, mode?: number) {
    this.#name = name;
    this.#target = target;
    this.#mode = mode;
    this.#draft = join(dirname(target), `.coppice-${randomBytes(6).toString('hex')}.part`);
  }

  async write(text: string): Promise<void> {
    this.#attempt((descriptor) => fs.writeFileSync(descriptor, text));
  }

  async commit(): Promise<void> {
    this.#attempt((descriptor) => {
      fs.fsyncSync(descriptor);
      this.#close();
      fs.renameSync(this.#draft, this.#target);
    });
    this.#stopListening();
  }

  discard(): void {
    this.#close();
    fs.rmSync(this.#draft, { force: true });
    // Last, because the terminal and the launcher each send Ctrl-C.
    this.#stopListening();
  }

  #attempt(step: (descriptor: number) => void): void {
    try {
      step(this.#descriptor ?? this.#open());
    } catch (error) {
      throw writeFailure(error, this.#name);
    }
  }

  #open(): number {
    for (const signal of SIGNALS) process.on(signal, this.#interrupted);
    process.on('exit', this.#exited);
    this.#descriptor = fs.openSync(this.#draft, 'wx', this.#mode);
    // The umask has narrowed the mode given to open.
    if (this.#mode !== undefined) fs.fchmodSync(this.#descriptor, this.#mode);
    return this.#descriptor;
  }

  #stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, this.#interrupted);
    process.off('exit', this.#exited);
  }

  #close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  readonly #exited = (): void => this.discard();

  /** Dies of the signal, so that a shell loop around the command stops too. */
  readonly #interrupted = (signal: NodeJS.Signals): void => {
    this.discard();
    process.kill(process.pid, signal);
  };
}

/** Refuses at once a file that cannot be written, before any work is spent on it. */
export function fileDestination(path: string): Destination {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) {
      return streamDestination(fs.createWriteStream(path, { fd: fs.openSync(path, 'w') }), path);
    }
    const target = existing ? fs.realpathSync(path) : path;
    if (existing) fs.accessSync(target, fs.constants.W_OK);
    fs.accessSync(/[\\/]$/.test(target) ? target : dirname(target), fs.constants.W_OK);
    return new AtomicFile(path, target, existing && existing.mode & 0o777);
  } catch (error) {
    throw writeFailure(error, path);
  }
}
