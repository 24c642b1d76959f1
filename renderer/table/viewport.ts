export const ROW_HEIGHT = 28;
/** Browsers cap an element's height (Firefox at about 17 million pixels). Past this, scrolling is scaled. */
const MAX_HEIGHT = 8_000_000;
const OVERSCAN = 6;

/** A list of `total` rows seen through `height` pixels. */
export interface Viewport {
  readonly total: number;
  readonly height: number;
  readonly scrollTop: number;
}

export function scrollHeight(total: number): number {
  return Math.min(total * ROW_HEIGHT, MAX_HEIGHT);
}

/** Pixels of the list for each pixel scrolled. */
function scale({ total, height }: Viewport): number {
  return total * ROW_HEIGHT <= MAX_HEIGHT ? 1 : (total * ROW_HEIGHT - height) / (MAX_HEIGHT - height);
}

/** The rows to draw, from `start` up to `end`, and where the first of them goes. */
export function visibleRows(viewport: Viewport): { start: number; end: number; top: number } {
  const { total, height } = viewport;
  const scrollTop = Math.max(0, Math.min(viewport.scrollTop, scrollHeight(total) - height));
  const offset = scrollTop * scale(viewport);
  const start = Math.max(0, Math.floor(offset / ROW_HEIGHT) - OVERSCAN);
  const end = Math.min(total, Math.ceil((offset + height) / ROW_HEIGHT) + OVERSCAN);
  return { start, end, top: scrollTop + start * ROW_HEIGHT - offset };
}

/** The nearest scroll position that shows the whole row. A row more than a screen away is brought to the middle. */
export function scrollTopFor(index: number, viewport: Viewport): number {
  const atTop = Math.floor((index * ROW_HEIGHT) / scale(viewport));
  const atBottom = Math.ceil(((index + 1) * ROW_HEIGHT - viewport.height) / scale(viewport));
  const nearest = Math.min(atTop, Math.max(atBottom, viewport.scrollTop));
  if (Math.abs(nearest - viewport.scrollTop) * scale(viewport) <= viewport.height) return nearest;
  const above = Math.floor((viewport.height / ROW_HEIGHT - 1) / 2);
  const middle = Math.floor(((index - above) * ROW_HEIGHT) / scale(viewport));
  const last = Math.max(0, scrollHeight(viewport.total) - viewport.height);
  return Math.max(0, atBottom, Math.min(middle, last));
}

/** Where a key takes the cursor, which is -1 before any row has it. Null for a key that does not move it. */
export function moveCursor(key: string, cursor: number, { total, height }: Viewport): number | null {
  const page = Math.max(1, Math.floor(height / ROW_HEIGHT) - 1);
  const steps: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    Home: -total,
    End: total,
  };
  const step = steps[key];
  return step === undefined || total === 0 ? null : Math.max(0, Math.min(total - 1, cursor + step));
}
