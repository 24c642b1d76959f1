import type { Writable } from 'node:stream';
import { InputError } from '../../core/errors.ts';

/** Where results go. */
export interface Destination {
  /** Settles once the text is taken, which is what holds back a writer that is faster than its reader. */
  write(text: string): Promise<void>;
  /** The result is whole. */
  commit(): Promise<void>;
  /** The work failed. */
  discard(): void;
}

/** The reader has gone, as `head` does when it has seen enough. */
export class ClosedPipe extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
};

/** The system's refusal to write, as the user should hear of it. */
export function writeFailure(error: unknown, file: string): Error {
  const { code = '', message } = error as NodeJS.ErrnoException;
  if (code === 'EPIPE' || code === 'ECONNRESET') return new ClosedPipe();
  return new InputError(`cannot be written: ${CAUSES[code] ?? message}`, { file });
}

/** Standard output, a device or a named pipe. What was written there cannot be taken back. */
export function streamDestination(stream: Writable, name: string): Destination {
  // The callback of the failed write reports it.
  stream.on('error', () => {});
  return {
    write: (text) =>
      new Promise((resolve, reject) => {
        stream.write(text, (error) => (error ? reject(writeFailure(error, name)) : resolve()));
      }),
    commit: () => Promise.resolve(),
    discard: () => {},
  };
}
