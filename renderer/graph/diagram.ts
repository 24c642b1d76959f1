import type { Point } from '../tree/camera.ts';
import type { Scene, Shape, Text } from '../tree/drawing.ts';
import type { Box } from '../tree/layout.ts';

/** A thing in a diagram that the pointer and the keyboard can rest on. */
export interface DiagramNode {
  readonly box: Box;
  readonly texts: readonly Text[];
  readonly description: string;
  /** What is marked with it: lines as SVG path data, and other nodes by their index. */
  readonly marks: { readonly path: string; readonly nodes: readonly number[] };
}

/** The scene of a graph. It has at least one node. */
export interface Diagram extends Scene {
  readonly nodes: readonly DiagramNode[];
}

export const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export function centred({ x, y }: Point, width: number, height: number): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** The filled head of an arrow that arrives at `tip` from the direction of `from`. */
export function arrowHead(from: Point, tip: Point): Shape {
  const angle = Math.atan2(from.y - tip.y, from.x - tip.x);
  const corner = (turn: number): string =>
    at({ x: tip.x + 8 * Math.cos(angle + turn), y: tip.y + 8 * Math.sin(angle + turn) });
  return { path: `M${at(tip)}L${corner(0.38)}L${corner(-0.38)}z`, fill: 'line' };
}

/** One shape for each style, in the order in which the styles first come. */
export function merged(shapes: readonly Shape[]): Shape[] {
  const byStyle = new Map<string, Shape>();
  for (const { path, ...style } of shapes) {
    const key = JSON.stringify(style);
    byStyle.set(key, { ...style, path: (byStyle.get(key)?.path ?? '') + path });
  }
  return [...byStyle.values()];
}

/** The node that an arrow key leads to: the nearest on that side, and straight ahead counts as nearer. */
export function neighbour({ nodes }: Diagram, from: number, key: string): number {
  const middle = ({ x, y, width, height }: Box): Point => ({ x: x + width / 2, y: y + height / 2 });
  const here = middle(nodes[from].box);
  const sign = key === 'ArrowLeft' || key === 'ArrowUp' ? -1 : 1;
  const level = key === 'ArrowLeft' || key === 'ArrowRight';
  let [best, least] = [from, Infinity];
  nodes.forEach(({ box }, index) => {
    const { x, y } = middle(box);
    const [ahead, aside] = level ? [x - here.x, y - here.y] : [y - here.y, x - here.x];
    const distance = Math.abs(ahead) + (level ? 8 : 0.5) * Math.abs(aside);
    if (ahead * sign > 1 && distance < least) [best, least] = [index, distance];
  });
  return best;
}
