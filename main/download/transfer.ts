import { setTimeout as pause } from 'node:timers/promises';
import { InputError } from '../../core/errors.ts';

const ATTEMPTS = 3;
const PAUSE_MS = 200;
/** A transfer that brings nothing for this long is broken. */
const STALL_MS = 30_000;

export interface Transfer {
  readonly url: string;
  /** As messages name it. */
  readonly what: string;
  readonly mostBytes: number;
  /** Whether the bytes are the ones that were asked for. */
  readonly isWhole?: (bytes: Buffer) => boolean;
  readonly signal?: AbortSignal;
}

async function attempt({ url, what, mostBytes, isWhole, signal }: Transfer): Promise<Buffer> {
  const stop = new AbortController();
  const timer = setTimeout(() => stop.abort(new Error('the server stopped answering')), STALL_MS);
  try {
    const response = await fetch(url, { signal: AbortSignal.any([stop.signal, signal ?? stop.signal]) });
    if (!response.ok) {
      const limited = response.status === 429 || response.headers.get('x-ratelimit-remaining') === '0';
      const cause = limited
        ? 'the server wants fewer requests; try again in an hour'
        : `the server answered ${response.status}`;
      throw response.status >= 500
        ? new Error(cause)
        : new InputError(`could not download ${what}: ${cause}`);
    }
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      timer.refresh();
      chunks.push(chunk);
      if ((size += chunk.length) > mostBytes) throw new Error('it is larger than it should be');
    }
    const bytes = Buffer.concat(chunks);
    if (isWhole?.(bytes) === false) throw new Error('it arrived damaged');
    return bytes;
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}

/** `fetch` reports a failed connection and a cut one as TypeErrors, with the reason as their cause. */
function describe(error: Error, url: string): string {
  if (!(error instanceof TypeError)) return error.message;
  return error.message === 'terminated'
    ? 'the connection broke off'
    : `${new URL(url).host} could not be reached; check the network`;
}

/** Fetches one file whole, trying again where that can help. */
export async function transfer(request: Transfer): Promise<Buffer> {
  const { signal, what, url } = request;
  for (let tries = 1; ; tries++) {
    try {
      return await attempt(request);
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof InputError) throw error;
      if (tries === ATTEMPTS)
        throw new InputError(`could not download ${what}: ${describe(error as Error, url)}`);
    }
    await pause(PAUSE_MS * tries);
  }
}
