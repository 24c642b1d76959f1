import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Messages } from '../../../main/output/messages.ts';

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

test('a flood of warnings is cut short on a terminal, and whole in a file', () => {
  const [terminal, file] = [true, false].map((isTTY) => {
    const lines = [];
    const messages = new Messages({ isTTY, write: (line) => lines.push(line) });
    for (let line = 1; line <= 1000; line++) messages.warn({ line, message: 'odd' });
    return lines;
  });
  expect(terminal.length).toBeLessThan(50);
  expect(terminal.at(-1)).toContain('more warnings');
  expect(file).toHaveLength(1000);
});
