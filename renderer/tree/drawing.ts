import type { Box, Size } from './layout.ts';
import type { OutlineNode } from './outline.ts';

/** The theme's tokens that trees use, with the light theme's values: exports are made for paper. */
export const PRINT_COLOURS = {
  bg: '#ffffff',
  text: '#1a1f1c',
  'text-muted': '#5a635e',
  line: '#858f89',
  accent: '#24704b',
  'accent-soft': '#e5f2ea',
  warning: '#805400',
  'warning-soft': '#fbf2dc',
  'side-a': '#a3480a',
  'side-a-soft': '#fdeee1',
  'side-b': '#2459b8',
  'side-b-soft': '#e7effd',
} as const;

export type Colour = keyof typeof PRINT_COLOURS;

export interface Font {
  readonly family: string;
  readonly size: number;
  readonly weight: number;
}

const SANS = "'Inter Variable', Inter, Helvetica, Arial, sans-serif";
const SERIF = "'Source Serif 4 Variable', 'Source Serif 4', 'Times New Roman', serif";

export const FONTS = {
  phrase: { family: SANS, size: 13, weight: 600 },
  tag: { family: SANS, size: 11.5, weight: 500 },
  word: { family: SERIF, size: 16, weight: 400 },
  empty: { family: SERIF, size: 14, weight: 400 },
  head: { family: SERIF, size: 13.5, weight: 400 },
  note: { family: SANS, size: 10.5, weight: 400 },
  posterior: { family: SANS, size: 10.5, weight: 500 },
} as const satisfies Record<string, Font>;

export function fontShorthand({ weight, size, family }: Font): string {
  return `${weight} ${size}px ${family}`;
}

/** The width of a text in pixels. */
export type Measure = (text: string, font: Font) => number;

/** `x` is its middle and `y` its baseline. */
export interface Text {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly font: Font;
  readonly colour: Colour;
  readonly rightToLeft?: boolean;
}

export interface Shape {
  /** SVG path data. */
  readonly path: string;
  readonly fill?: Colour;
  readonly stroke?: Colour;
  readonly strokeWidth?: number;
  readonly dashes?: readonly number[];
}

export interface DrawnNode {
  readonly node: OutlineNode;
  readonly box: Box;
  readonly texts: readonly Text[];
  readonly collapsed: boolean;
  /** Whether it stands on the baseline. */
  readonly leaf: boolean;
  /** The node in words, for screen readers. */
  readonly description: string;
}

/** Plain shapes and texts, which the screen, SVG and PNG all paint. Shapes lie under texts. */
export interface Scene extends Size {
  readonly shapes: readonly Shape[];
  readonly nodes: readonly { readonly texts: readonly Text[] }[];
  /** What to show first when the whole does not fit. */
  readonly focus: Box;
}

/** The scene of a tree. */
export interface Drawing extends Scene {
  /** In preorder. */
  readonly nodes: readonly DrawnNode[];
  readonly mirrored: boolean;
  /** Where the words end and the arcs begin. */
  readonly floor: number;
}

/** A colour on the screen, where it follows the theme. */
export const themed = (colour: Colour): string => `var(--${colour})`;

type Attributes = Record<string, string | number | undefined>;

export function shapeAttributes(shape: Shape, paint: (colour: Colour) => string): Attributes {
  return {
    d: shape.path,
    fill: shape.fill ? paint(shape.fill) : 'none',
    stroke: shape.stroke && paint(shape.stroke),
    'stroke-width': shape.strokeWidth,
    'stroke-dasharray': shape.dashes?.join(' '),
  };
}

export function textAttributes(text: Text, paint: (colour: Colour) => string): Attributes {
  return {
    x: text.x,
    y: text.y,
    fill: paint(text.colour),
    'font-family': text.font.family,
    'font-size': text.font.size,
    'font-weight': text.font.weight,
    direction: text.rightToLeft ? 'rtl' : undefined,
  };
}

export function roundedBox({ x, y, width, height }: Box, radius: number): string {
  const r = Math.min(radius, width / 2, height / 2);
  const [across, down] = [width - 2 * r, height - 2 * r];
  const turn = (dx: number, dy: number): string => `a${r} ${r} 0 0 1 ${dx} ${dy}`;
  return `M${x + r} ${y}h${across}${turn(r, r)}v${down}${turn(-r, r)}h${-across}${turn(-r, -r)}v${-down}${turn(r, -r)}z`;
}

/** The smallest box around some boxes, of which there is at least one. */
export function around(boxes: readonly Box[]): Box {
  return boxes.reduce((a, b) => {
    const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
    const [right, bottom] = [
      Math.max(a.x + a.width, b.x + b.width),
      Math.max(a.y + a.height, b.y + b.height),
    ];
    return { x, y, width: right - x, height: bottom - y };
  });
}

/** The stretches of the baseline that a node covers: several if it is discontinuous. */
export function baselineUnder(drawing: Drawing, { id, last }: OutlineNode): Box[] {
  const stretches: Box[][] = [[]];
  for (const { node, box } of drawing.nodes.filter(({ leaf }) => leaf).sort((a, b) => a.box.x - b.box.x)) {
    if (node.id >= id && node.id <= last) stretches[stretches.length - 1].push(box);
    else stretches.push([]);
  }
  return stretches.filter((boxes) => boxes.length > 0).map(around);
}
