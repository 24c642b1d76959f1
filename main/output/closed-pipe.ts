/** Notices that the reader of standard output has gone, at a time when there is nothing to write to it. */
import { fstatSync, writeSync } from 'node:fs';
import { ClosedPipe } from './destination.ts';

const STDOUT = 1;
const ASK_EVERY_MS = 300;

/** WASI's `poll_oneoff`: two subscriptions of 48 bytes, then room for their events and the number of those. */
const POLL = { writable: 0, clock: 48, events: 128, count: 256 };

/** A socket refuses even an empty write. */
function refusesWrite(): boolean {
  try {
    writeSync(STDOUT, new Uint8Array());
    return false;
  } catch (error) {
    return ['EPIPE', 'ECONNRESET'].includes((error as NodeJS.ErrnoException).code ?? '');
  }
}

/** Linux lets an empty write to a closed pipe succeed. Only poll(2) tells, and WASI is Node's one way to it. */
function pollFails(): () => boolean {
  // Node warns that WASI is experimental, which is nothing that a user can act on.
  process.removeAllListeners('warning');
  const wasi = new (process.getBuiltinModule('node:wasi').WASI)({ version: 'preview1' });
  const memory = new WebAssembly.Memory({ initial: 1 });
  wasi.initialize({ exports: { memory } });
  const bytes = new DataView(memory.buffer);
  bytes.setUint8(POLL.writable + 8, 2);
  bytes.setUint32(POLL.writable + 16, STDOUT, true);
  // A full pipe is not writable, so the monotonic clock ends the wait after a millisecond.
  bytes.setUint32(POLL.clock + 16, 1, true);
  bytes.setBigUint64(POLL.clock + 24, 1_000_000n, true);
  const poll = wasi.wasiImport.poll_oneoff as (...places: number[]) => number;
  return () =>
    poll(POLL.writable, POLL.events, 2, POLL.count) === 0 && bytes.getUint16(POLL.events + 8, true) !== 0;
}

function closedTest(): () => boolean {
  try {
    const output = fstatSync(STDOUT);
    if (process.platform === 'linux' && output.isFIFO()) return pollFails();
    // On Windows an empty write reaches the reader, which may take it for the end of the text.
    if (process.platform !== 'win32' && (output.isFIFO() || output.isSocket())) return refusesWrite;
  } catch {
    // The next write tells instead.
  }
  return () => false;
}

function watchPipe(): AbortSignal {
  const closing = new AbortController();
  const { signal } = closing;
  let isClosed: (() => boolean) | undefined;
  let asked = performance.now();
  function ask(): void {
    asked = performance.now();
    if ((isClosed ??= closedTest())()) closing.abort(new ClosedPipe());
  }
  setInterval(ask, ASK_EVERY_MS).unref();
  // Work that never pauses gives the timer no turn.
  signal.throwIfAborted = (): void => {
    if (performance.now() - asked > ASK_EVERY_MS) ask();
    if (signal.aborted) throw signal.reason as ClosedPipe;
  };
  return signal;
}

let watched: AbortSignal | undefined;

/** Aborts with a ClosedPipe. */
export function whenPipeCloses(): AbortSignal {
  return (watched ??= watchPipe());
}
