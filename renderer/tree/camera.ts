import type { Box, Size } from './layout.ts';

/** Shows the drawing's point (a, b) at (x + a × scale, y + b × scale) in the frame. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

const MARGIN = 16;
const LARGEST_FIT = 1.2;
const LARGEST = 4;
/** A tree that would have to shrink further than this opens in part, at up to `READING` size. */
const SMALLEST_OPENING = 0.55;
const READING = 0.78;
/** To show both its root and its words, it may open as small as this. */
const SMALLEST_UPRIGHT = 0.42;

export function fittingScale(content: Size, frame: Size): number {
  const room = (length: number): number => Math.max(1, length - 2 * MARGIN);
  return Math.min(LARGEST_FIT, room(frame.width) / content.width, room(frame.height) / content.height);
}

/** Centres the drawing along an axis where it fits, and elsewhere keeps the frame filled. */
export function confine({ x, y, scale }: Camera, content: Size, frame: Size): Camera {
  function along(offset: number, length: number, room: number): number {
    const spare = room - length * scale;
    return spare >= 2 * MARGIN ? spare / 2 : Math.min(MARGIN, Math.max(spare - MARGIN, offset));
  }
  return { x: along(x, content.width, frame.width), y: along(y, content.height, frame.height), scale };
}

export function fit(content: Size, frame: Size): Camera {
  return confine({ x: 0, y: 0, scale: fittingScale(content, frame) }, content, frame);
}

/** The whole tree if it can be read so. Otherwise its full height, or failing that its words, at the focus. */
export function opening(content: Size, frame: Size, focus: Box): Camera {
  if (fittingScale(content, frame) >= SMALLEST_OPENING) return fit(content, frame);
  const fullHeight = (frame.height - 2 * MARGIN) / content.height;
  const scale = fullHeight >= SMALLEST_UPRIGHT ? Math.min(READING, fullHeight) : READING;
  const x = frame.width / 2 - (focus.x + focus.width / 2) * scale;
  const atWords = confine({ x, y: -Infinity, scale }, content, frame);
  return confine(reveal(atWords, focus, frame), content, frame);
}

/**
 * For what is read from the top left: never too small to read, and moved as little as shows the focus.
 * Two drawings that are given one `extent` open at one scale.
 */
export function openingAtTop(content: Size, frame: Size, focus: Box, extent = content): Camera {
  const scale = Math.max(READING, Math.min(fittingScale(content, frame), fittingScale(extent, frame)));
  return confine(reveal({ x: MARGIN, y: MARGIN, scale }, focus, frame), content, frame);
}

/** Zooms so that what is at `pivot` stays there. */
export function zoom(camera: Camera, factor: number, pivot: Point, content: Size, frame: Size): Camera {
  const smallest = Math.min(0.5, fittingScale(content, frame));
  const scale = Math.min(LARGEST, Math.max(smallest, camera.scale * factor));
  const ratio = scale / camera.scale;
  return { x: pivot.x - (pivot.x - camera.x) * ratio, y: pivot.y - (pivot.y - camera.y) * ratio, scale };
}

/** Pans as little as brings the box into the frame, or its top left if it is too large. */
export function reveal({ x, y, scale }: Camera, box: Box, frame: Size): Camera {
  const along = (offset: number, start: number, length: number, room: number): number =>
    Math.max(MARGIN - start * scale, Math.min(offset, room - MARGIN - (start + length) * scale));
  return { x: along(x, box.x, box.width, frame.width), y: along(y, box.y, box.height, frame.height), scale };
}

/** The part of the drawing's plane that the frame shows. */
export function visibleBox({ x, y, scale }: Camera, frame: Size): Box {
  return { x: -x / scale, y: -y / scale, width: frame.width / scale, height: frame.height / scale };
}

/** Whether two trees of this size are drawn clearly larger one above the other, and are still readable at full height. */
export function fitsBetterStacked(content: Size, frame: Size, titleHeight: number): boolean {
  const beside = fittingScale(content, { width: frame.width / 2, height: frame.height - titleHeight });
  const stacked = fittingScale(content, { width: frame.width, height: frame.height / 2 - titleHeight });
  const upright = (frame.height / 2 - titleHeight - 2 * MARGIN) / content.height;
  return stacked > beside * 1.05 && upright >= SMALLEST_OPENING;
}
