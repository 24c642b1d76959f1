import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PRINT_COLOURS } from '../../renderer/tree/drawing.ts';

const [light, dark] = readFileSync(new URL('../../renderer/theme/tokens.css', import.meta.url), 'utf8')
  .split('@media')
  .map((css) => Object.fromEntries([...css.matchAll(/--([\w-]+): (#\w{6});/g)].map((each) => each.slice(1))));

/** WCAG 2.2, "relative luminance" and "contrast ratio". */
function contrast(...colours) {
  const [high, low] = colours
    .map((hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
        const value = parseInt(hex.slice(1 + 2 * index, 3 + 2 * index), 16) / 255;
        return sum + weight * (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
      }, 0),
    )
    .sort((a, b) => b - a);
  return (high + 0.05) / (low + 0.05);
}

test.each(Object.entries({ light, dark }))('all text reaches AA contrast in the %s theme', (_, tokens) => {
  const grounds = Object.keys(tokens).filter((name) => /^bg|-soft$/.test(name));
  for (const ink of ['text', 'text-muted', 'accent', 'danger', 'warning', 'side-a', 'side-b']) {
    for (const ground of grounds) {
      expect(contrast(tokens[ink], tokens[ground]), `${ink} on ${ground}`).toBeGreaterThanOrEqual(4.5);
    }
  }
  expect(contrast(tokens['on-accent'], tokens.accent)).toBeGreaterThanOrEqual(4.5);
  expect(contrast(tokens.line, tokens.bg)).toBeGreaterThanOrEqual(3);
});

test('exported trees have the colours of the light theme', () => {
  expect(light).toMatchObject(PRINT_COLOURS);
});
