import fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextSort } from '../../renderer/table/column.ts';
import { Pager } from '../../renderer/table/pager.ts';
import { seek } from '../../renderer/table/seek.ts';
import { LENGTH_COLUMN, TEXT_COLUMN } from '../../renderer/table/sentence-columns.ts';
import {
  moveCursor,
  ROW_HEIGHT,
  scrollHeight,
  scrollTopFor,
  visibleRows,
} from '../../renderer/table/viewport.ts';

const settle = () => new Promise((resolve) => setTimeout(resolve));

/** Pages the whole numbers below `total`. */
function numbers(total: number) {
  const source = { offsets: [] as number[], failing: false };
  const pager = new Pager(
    async (offset, limit) => {
      source.offsets.push(offset);
      if (source.failing) throw new Error('the engine stopped');
      return { total, rows: Array.from({ length: Math.min(limit, total - offset) }, (_, i) => offset + i) };
    },
    () => {},
  );
  return { pager, source };
}

test('dragging over 200,000 rows fetches only where the drag began and ended', async () => {
  const { pager, source } = numbers(200_000);
  for (let start = 0; start <= 199_000; start += 1000) pager.want(start + 90, start + 110);
  await settle();
  expect(source.offsets).toEqual([0, 199_000, 199_100]);
  expect([pager.total, pager.row(199_105), pager.row(5000)]).toEqual([200_000, 199_105, undefined]);
});

test('pages far behind are forgotten', async () => {
  const { pager } = numbers(200_000);
  for (let start = 0; start < 5000; start += 100) {
    pager.want(start, start + 20);
    await settle();
  }
  expect([pager.row(0), pager.row(4900)]).toEqual([undefined, 4900]);
});

test('a failed page is asked for again only on retry', async () => {
  const { pager, source } = numbers(10);
  source.failing = true;
  pager.want(0, 10);
  await settle();
  pager.want(0, 10);
  expect([pager.error, source.offsets.length]).toEqual(['the engine stopped', 1]);
  source.failing = false;
  pager.retry();
  await settle();
  expect([pager.error, pager.row(9)]).toEqual([null, 9]);
});

test('any row of any table can be scrolled wholly into view, with few rows drawn', () => {
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const total = fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 200_000, max: 3_000_000 }));
  fc.assert(
    fc.property(total, fc.integer({ min: 100, max: 1200 }), share, share, (total, height, row, from) => {
      const index = Math.round(row * (total - 1));
      const most = Math.max(0, scrollHeight(total) - height);
      const scrollTop = Math.min(
        most,
        scrollTopFor(index, { total, height, scrollTop: Math.round(from * most) }),
      );
      const { start, end, top } = visibleRows({ total, height, scrollTop });
      const y = top + (index - start) * ROW_HEIGHT - scrollTop;
      expect(index >= start && index < end).toBe(true);
      expect(y).toBeGreaterThan(-0.01);
      expect(y + ROW_HEIGHT).toBeLessThan(height + 0.01);
      expect(end - start).toBeLessThan(60);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('a row is found among rising numbers at any depth, and among other keys near the top', async () => {
  const placeOf = (keys: (string | number)[], key: string | number, likelyAt = 0) =>
    seek(async (at, limit) => ({ total: keys.length, rows: keys.slice(at, at + limit) }), key, likelyAt);
  const rising = Array.from({ length: 200_000 }, (_, i) => 3 * i);
  expect(await placeOf(rising, 450_000, 449_999)).toBe(150_000);
  expect(await placeOf(rising, 450_001)).toBeNull();
  expect(await placeOf(rising.toReversed(), 3 * 199_000)).toBe(999);
  expect(await placeOf(rising.map(String), '450000', 150_000)).toBe(150_000);
});

test('keys move the cursor and stop at the ends', () => {
  const viewport = { total: 50, height: 10 * ROW_HEIGHT, scrollTop: 0 };
  const keys = ['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'Home', 'End', 'x'];
  expect(keys.map((key) => moveCursor(key, 3, viewport))).toEqual([4, 2, 12, 0, 0, 49, null]);
});

test('numbers sort largest first, text from A, and a third click unsorts', () => {
  const first = nextSort<'sentences'>(undefined, LENGTH_COLUMN);
  const second = nextSort<'sentences'>(first, LENGTH_COLUMN);
  expect([first?.descending, second?.descending]).toEqual([true, false]);
  expect(nextSort<'sentences'>(second, LENGTH_COLUMN)).toBeUndefined();
  expect(nextSort<'sentences'>(first, TEXT_COLUMN)).toEqual({ column: 'text', descending: false });
});
