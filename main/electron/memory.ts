// What the desktop app remembers between launches, apart from any workspace.
import type { Rectangle, Size } from 'electron';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as v from 'valibot';

export const SMALLEST = { width: 1100, height: 700 };
const USUAL = { width: 1360, height: 860 };
const MAX_RECENT = 10;

const MEMORY = v.object({
  recent: v.fallback(v.array(v.string()), []),
  bounds: v.fallback(
    v.optional(v.object({ x: v.number(), y: v.number(), width: v.number(), height: v.number() })),
    undefined,
  ),
  maximized: v.fallback(v.boolean(), false),
});

export type Memory = v.InferOutput<typeof MEMORY>;

/** A missing or damaged file is a first launch. */
export function recall(file: string): Memory {
  try {
    return v.parse(MEMORY, JSON.parse(readFileSync(file, 'utf8')));
  } catch {
    return { recent: [], maximized: false };
  }
}

/** A failure is only logged: it must not keep a window from opening or closing. */
export function remember(file: string, change: Partial<Memory>): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.new`, JSON.stringify({ ...recall(file), ...change }));
    renameSync(`${file}.new`, file);
  } catch (error) {
    console.error(`Cannot write ${file}: ${(error as Error).message}`);
  }
}

export function withRecent(recent: readonly string[], workspace: string): string[] {
  return [...new Set([workspace, ...recent])].slice(0, MAX_RECENT);
}

function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

function sizeWithin(wanted: Size, area: Size): Size {
  return {
    width: Math.max(SMALLEST.width, Math.min(wanted.width, area.width)),
    height: Math.max(SMALLEST.height, Math.min(wanted.height, area.height)),
  };
}

/**
 * The saved bounds, moved onto the screen that shows most of them.
 * If none does, the window is centred on the first.
 */
export function placeWindow(saved: Rectangle | undefined, screens: readonly Rectangle[]): Partial<Rectangle> {
  const area =
    saved &&
    screens
      .filter((each) => overlap(saved, each) > 0)
      .sort((a, b) => overlap(saved, b) - overlap(saved, a))
      .at(0);
  if (!area) return sizeWithin(USUAL, screens.at(0) ?? USUAL);
  const { width, height } = sizeWithin(saved, area);
  return {
    x: Math.max(area.x, Math.min(saved.x, area.x + area.width - width)),
    y: Math.max(area.y, Math.min(saved.y, area.y + area.height - height)),
    width,
    height,
  };
}
