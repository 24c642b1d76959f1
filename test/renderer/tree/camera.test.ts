import { expect, test } from 'vitest';
import { confine, fit, fitsBetterStacked, opening, visibleBox, zoom } from '../../../renderer/tree/camera.ts';

const frame = { width: 800, height: 400 };
const long = { width: 20_000, height: 1500 };
const holds = (outer, inner) =>
  outer.x <= inner.x &&
  outer.y <= inner.y &&
  outer.x + outer.width >= inner.x + inner.width &&
  outer.y + outer.height >= inner.y + inner.height;

test('fitting shows all of a tree', () => {
  expect(holds(visibleBox(fit(long, frame), frame), { x: 0, y: 0, ...long })).toBe(true);
});

test('a long tree opens large enough to read, at its focus', () => {
  const focus = { x: 9000, y: 1470, width: 200, height: 30 };
  const camera = opening(long, frame, focus);
  expect(camera.scale).toBeGreaterThan(0.75);
  expect(holds(visibleBox(camera, frame), focus)).toBe(true);
});

test('a wide tree opens with both its root and its words in view, where they can be read', () => {
  const { y, height } = visibleBox(
    opening({ width: 5000, height: 600 }, frame, { x: 0, y: 570, width: 50, height: 30 }),
    frame,
  );
  expect(y).toBeLessThanOrEqual(0);
  expect(y + height).toBeGreaterThanOrEqual(600);
});

test('zooming keeps the point under the pointer in place', () => {
  const camera = zoom({ x: -100, y: -50, scale: 1 }, 2, { x: 300, y: 150 }, long, frame);
  expect([camera.x + 400 * camera.scale, camera.y + 200 * camera.scale]).toEqual([300, 150]);
});

test('a tree cannot be dragged out of sight', () => {
  const { x, y, height } = visibleBox(confine({ x: 1e6, y: -1e6, scale: 1 }, long, frame), frame);
  expect(Math.abs(x)).toBeLessThan(30);
  expect(Math.abs(y + height - long.height)).toBeLessThan(30);
});

test('two wide trees are stacked, and two tall ones stand side by side', () => {
  expect(fitsBetterStacked({ width: 1000, height: 150 }, frame, 30)).toBe(true);
  expect(fitsBetterStacked({ width: 300, height: 400 }, frame, 30)).toBe(false);
});
