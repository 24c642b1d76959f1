import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { InputError, type Problem } from '../../core/errors.ts';
import { decode, type Decoding, evidentEncoding, isMostlyUtf8 } from './decode.ts';

/** A file is held as one string, and V8's longest has 2^29 characters. */
export const MAX_FILE_MEGABYTES = 500;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such file or folder',
  EISDIR: 'this is a folder, and a file is needed',
  EACCES: 'you have no permission to read this',
  EPERM: 'you have no permission to read this',
  ELOOP: 'this link leads in a circle',
};

/** Runs `access`, and words the file system's refusals for the user. */
export function reading<T>(file: string, access: () => T): T {
  try {
    return access();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(CAUSES[code] ?? `this cannot be read (${message})`, { file });
  }
}

function checkSize(bytes: number, file: string): void {
  if (bytes <= MAX_FILE_MEGABYTES * 1e6) return;
  throw new InputError(`this file is over ${MAX_FILE_MEGABYTES} MB: split it into smaller ones`, { file });
}

/** A pipe or a device does not tell its size, and may never end. */
function readToEnd(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const room = Buffer.alloc(1 << 20);
    const parts: Buffer[] = [];
    for (let total = 0, size; (size = readSync(descriptor, room)) > 0;) {
      checkSize((total += size), file);
      parts.push(Buffer.from(room.subarray(0, size)));
    }
    return Buffer.concat(parts);
  } finally {
    closeSync(descriptor);
  }
}

export function readBytes(file: string): Buffer {
  return reading(file, () => {
    const stats = statSync(file);
    checkSize(stats.size, file);
    return stats.isFile() || stats.isDirectory() ? readFileSync(file) : readToEnd(file);
  });
}

export function readText(path: string, decoding: Decoding = {}): string {
  return decode(readBytes(path), path, decoding).text;
}

function linesOf(text: string): string[] {
  const lines = text.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

/** The lines of a file, or of a stream as they arrive. A stream of UTF-16 is read to its end first. */
export async function* readLines(
  input: string | AsyncIterable<Uint8Array>,
  decoding: Decoding = {},
): AsyncGenerator<string> {
  if (typeof input === 'string') return yield* linesOf(readText(input, decoding));

  let { encoding } = decoding;
  let held: Uint8Array[] = [];
  let heldBytes = 0;
  let wide: boolean | undefined;
  let linesBefore = 0;
  const warn = (problem: Problem): void =>
    decoding.warn?.(problem.line === undefined ? problem : { ...problem, line: linesBefore + problem.line });
  const release = (): string[] => {
    const bytes = Buffer.concat(held);
    // One stray byte is enough for this guess, so it does not bind later lines that are UTF-8.
    const doubted = !decoding.encoding && encoding === 'windows-1252' && isMostlyUtf8(bytes);
    const { text, guess } = decode(bytes, 'standard input', { warn, encoding: doubted ? 'utf-8' : encoding });
    encoding ??= guess;
    const lines = linesOf(text);
    linesBefore += lines.length;
    return lines;
  };
  for await (const chunk of input) {
    const end = chunk.lastIndexOf(0x0a) + 1;
    if (end > 0)
      wide ??= /^(utf-?(16|32)|ucs)/i.test(
        evidentEncoding(Buffer.concat([...held, chunk])) ?? encoding ?? '',
      );
    if (end === 0 || wide) {
      checkSize((heldBytes += chunk.length), 'standard input');
      held.push(chunk);
      continue;
    }
    held.push(chunk.subarray(0, end));
    yield* release();
    held = [chunk.subarray(end)];
    heldBytes = chunk.length - end;
  }
  yield* release();
}
