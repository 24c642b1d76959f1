import { Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { streamDestination } from '../../../main/output/destination.ts';
import { pour } from '../../../main/output/pour.ts';

test('a reader that takes nothing holds the writer to one block', async () => {
  let made = 0;
  function* lines() {
    while (made < 1e8) {
      made += 1000;
      yield 'x'.repeat(1000);
    }
  }
  void pour(lines(), streamDestination(new Writable({ write() {} }), 'a stalled reader'));
  await setTimeout(50);
  expect(made).toBeGreaterThan(0);
  expect(made).toBeLessThan(100_000);
});

test('a full disk is an error that says so', async () => {
  const full = new Writable({
    write: (_chunk, _encoding, done) => done(Object.assign(new Error(), { code: 'ENOSPC' })),
  });
  await expect(pour(['x'], streamDestination(full, 'out'))).rejects.toThrow(
    'out: cannot be written: the disk is full',
  );
});
