import { Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { streamDestination } from '../../../main/output/destination.ts';
import { Messages } from '../../../main/output/messages.ts';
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

test('progress is drawn on a terminal only, and erased before a warning', async () => {
  const screens = [true, false].map((isTTY) => ({
    isTTY,
    text: '',
    write(text) {
      this.text += text;
    },
  }));
  const all = screens.map((screen) => new Messages(screen));
  await setTimeout(450);
  for (const messages of all) {
    messages.progress(1, 4);
    messages.warn({ file: 'a.mrg', line: 3, message: 'odd' });
  }
  expect(screens[0].text).toContain('25% (1 of 4)');
  expect(screens[0].text.split('\r\x1b[K').at(-1)).toBe('warning: a.mrg:3: odd\n');
  expect(screens[1].text).toBe('warning: a.mrg:3: odd\n');
});
