import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Destination } from './destination.ts';

/** Text in pieces. A stream comes in batches, each of which is written as soon as it is there. */
export type Text = Iterable<string> | AsyncIterable<Iterable<string>>;

const BLOCK_LENGTH = 1 << 16;
const BLOCK_MILLISECONDS = 100;

/**
 * Writes text in blocks, asking for more only when the last block is taken.
 * Between blocks the event loop gets a turn, so that Ctrl-C is heard however long the text.
 */
export async function pour(text: Text, destination: Pick<Destination, 'write'>): Promise<void> {
  for await (const batch of Symbol.asyncIterator in text ? text : [text]) {
    let block = '';
    let started = performance.now();
    for (const piece of batch) {
      block += piece;
      if (block.length < BLOCK_LENGTH && performance.now() - started < BLOCK_MILLISECONDS) continue;
      await destination.write(block);
      await nextTurn();
      block = '';
      started = performance.now();
    }
    if (block !== '') await destination.write(block);
  }
}
