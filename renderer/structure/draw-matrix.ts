import { merged } from '../graph/diagram.ts';
import type { Side } from '../tree/differences.ts';
import { type Colour, type Font, FONTS, type Measure, roundedBox } from '../tree/drawing.ts';
import type { Scene, Shape, Text } from '../tree/drawing.ts';
import type { Box, Size } from '../tree/layout.ts';
import { readsRightToLeft } from '../tree/script.ts';
import { DIFFERENCE_LIST } from './lists.ts';
import type { Entry, Matrix } from './matrix.ts';
import type { Marks } from './rows.ts';
import { wrapped } from './value-text.ts';

export interface DrawnEntry {
  readonly entry: Entry;
  /** Its feature and value together. */
  readonly box: Box;
  /** The height at which its feature stands. */
  readonly level: number;
  readonly tagBox: Box | null;
  readonly texts: readonly Text[];
}

export interface MatrixDrawing extends Scene {
  /** One for each entry, in their order. */
  readonly nodes: readonly DrawnEntry[];
}

export const FEATURE_FONT: Font = FONTS.tag;
export const VALUE_FONT: Font = { ...FONTS.word, size: 14.5 };

const LINE = 19;
const TAG = 14;
const GAP = { column: 10, row: 2, tag: 4, note: 6 };
/** Inside a bracket or brace. */
const PAD = { x: 10, y: 4 };
/** The room for the `!` of a difference list. */
const BANG = 5;
const SERIF = 4;
const MARGIN = 5;
const WRAP = { width: 38, lines: 8 };

interface Sized extends Size {
  readonly label: number;
  /** The tag's box, and the value after it. */
  readonly tag: number;
  readonly body: number;
  readonly lines: readonly string[];
  /** How far down its feature stands: in the middle or, in a typed structure, at its first line. */
  readonly level: number;
  /** Where its rows' values start. */
  readonly column: number;
}

const isNested = ({ form }: Entry): boolean => form === 'brackets' || form === 'braces' || form === 'angles';
const padOf = ({ type }: Entry): number => PAD.x + (type === DIFFERENCE_LIST ? BANG : 0);
/** Whether its type stands above its rows. */
const isHeaded = ({ form, type, folded }: Entry): boolean => form === 'brackets' && type !== '' && !folded;
const fontOf = (entry: Entry): Font =>
  entry.form === 'category' ? FONTS.phrase : isNested(entry) && !entry.type ? FONTS.tag : VALUE_FONT;

function linesOf(entry: Entry): string[] {
  if (entry.form === 'brackets' && entry.type) return [entry.folded ? `${entry.type} …` : entry.type];
  if (entry.folded) return [`… ${entry.size}`];
  return entry.text ? wrapped(entry.text, WRAP.width, WRAP.lines) : [];
}

/** `width` is that of the value, with its tag and note and without its feature. */
function sizesOf(matrix: Matrix, measure: Measure): Sized[] {
  const sizes = new Array<Sized>(matrix.length);
  for (const entry of matrix.toReversed()) {
    const lines = linesOf(entry);
    const rows = entry.children.map((child) => sizes[child]);
    const widest = rows.reduce((most, { label }) => Math.max(most, label), 0);
    const column = widest > 0 ? widest + GAP.column : 0;
    const inner = Math.max(
      rows.reduce((most, row) => Math.max(most, (row.label > 0 ? column : 0) + row.width), 0),
      ...lines.map((line) => measure(line, fontOf(entry))),
    );
    const body = isNested(entry) ? (inner || -6) + 2 * padOf(entry) : inner;
    const tag = entry.tag === null ? 0 : Math.max(TAG, measure(String(entry.tag), FONTS.posterior) + 6);
    const note = entry.note ? measure(entry.note, FONTS.posterior) + (tag + body > 0 ? GAP.note : 0) : 0;
    const above = 2 * PAD.y - GAP.row + (isHeaded(entry) ? LINE : 0);
    const height =
      rows.length > 0
        ? rows.reduce((sum, row) => sum + row.height + GAP.row, above)
        : Math.max(1, lines.length) * LINE;
    const first = isHeaded(entry) ? LINE / 2 : entry.type ? rows.at(0)?.level : undefined;
    sizes[entry.id] = {
      label: entry.label ? measure(entry.label, FEATURE_FONT) : 0,
      tag,
      body,
      lines,
      column,
      width: tag + (tag > 0 && body > 0 ? GAP.tag : 0) + body + note,
      height,
      level: first === undefined ? height / 2 : PAD.y + first,
    };
  }
  return sizes;
}

/** `turn` is 1 for the left one of a pair, and −1 for the right. */
function fence(form: Entry['form'], x: number, top: number, height: number, turn: number): string {
  const serif = SERIF * turn;
  if (form === 'brackets') return `M${x + serif} ${top}h${-serif}v${height}h${serif}`;
  if (form === 'angles') return `M${x + serif} ${top}l${-serif} ${height / 2}l${serif} ${height / 2}`;
  const [bend, reach] = [Math.min(5, height / 4), 3 * turn];
  const straight = `v${height / 2 - 2 * bend}`;
  const [outwards, inwards] = [`q0 ${bend} ${-reach} ${bend}`, `q${reach} 0 ${reach} ${bend}`];
  return `M${x + 5 * turn} ${top}q${-reach} 0 ${-reach} ${bend}${straight}${outwards}${inwards}${straight}q0 ${bend} ${reach} ${bend}`;
}

/** Framed as in a pair of trees: side B differs from side A in shape as well as colour. */
export function frameOf(box: Box, side: Side): Shape {
  return {
    path: roundedBox(box, side === 'a' ? 2 : 6),
    fill: `side-${side}-soft`,
    stroke: `side-${side}`,
    strokeWidth: 1.25,
    dashes: side === 'b' ? [4, 3] : undefined,
  };
}

/** Features in a column, each beside its value. */
export function drawMatrix(matrix: Matrix, measure: Measure, marks?: Marks, side: Side = 'a'): MatrixDrawing {
  const sizes = sizesOf(matrix, measure);
  /** Where each entry's feature and value start. */
  const places = [{ left: MARGIN, x: MARGIN, y: MARGIN, framed: false }];
  const frames: Box[] = [];
  const strokes: Shape[] = [];

  const nodes = matrix.map((entry): DrawnEntry => {
    const [size, { left, x, y, framed }] = [sizes[entry.id], places[entry.id]];
    const middle = y + size.level;
    const ink: Colour = entry.demanded ? 'text-muted' : 'text';
    const box = { x: left - 3, y, width: x + size.width - left + 6, height: size.height };
    const onTrail = marks?.trail.has(entry.key) ?? false;
    const isEnd = (marks?.ends.has(entry.key) ?? false) || (onTrail && entry.folded);
    // Of an unfolded typed value, it is the type that clashes or differs.
    if (isEnd && !framed) frames.push(isHeaded(entry) ? { ...box, height: PAD.y + LINE } : box);

    const texts: Text[] = [];
    function write(text: string, start: number, baseline: number, font: Font, colour: Colour): void {
      const rightToLeft = readsRightToLeft([text]);
      texts.push({ text, x: start + measure(text, font) / 2, y: baseline, font, colour, rightToLeft });
    }
    if (entry.label)
      write(entry.label, left, middle + 4.3, FEATURE_FONT, onTrail ? `side-${side}` : 'text-muted');

    const tagBox = size.tag > 0 ? { x, y: middle - TAG / 2, width: size.tag, height: TAG } : null;
    if (tagBox) {
      strokes.push({ path: roundedBox(tagBox, 1), stroke: 'accent' });
      const text = String(entry.tag);
      texts.push({ text, x: x + size.tag / 2, y: middle + 3.8, font: FONTS.posterior, colour: 'accent' });
    }

    const start = x + (tagBox ? size.tag + GAP.tag : 0);
    const inside = start + (isNested(entry) ? padOf(entry) : 0);
    const top = y + (isHeaded(entry) ? PAD.y : 0);
    size.lines.forEach((line, at) => {
      write(line, inside, top + (at + 0.5) * LINE + 4.3, fontOf(entry), entry.folded ? 'accent' : ink);
    });
    if (entry.note) {
      const width = measure(entry.note, FONTS.posterior);
      write(entry.note, x + size.width - width, middle + 4.3, FONTS.posterior, 'text-muted');
    }
    if (isNested(entry)) {
      const trim = entry.children.length > 0 ? 1.5 : 2.5;
      const height = size.height - 2 * trim;
      if (entry.type === DIFFERENCE_LIST)
        for (const at of [start + BANG + 1, start + size.body - 2 * BANG])
          write('!', at, y + size.height / 2 + 4.3, FONTS.tag, 'text');
      strokes.push({
        path:
          fence(entry.form, start + 1, y + trim, height, 1) +
          fence(entry.form, start + size.body - 1, y + trim, height, -1),
        stroke: entry.demanded || entry.size === 0 ? 'line' : 'text',
        dashes: entry.demanded ? [2, 3] : undefined,
      });
    }

    let next = y + PAD.y + (isHeaded(entry) ? LINE : 0);
    for (const child of entry.children) {
      const indent = sizes[child].label > 0 ? size.column : 0;
      places[child] = {
        left: inside,
        x: inside + indent,
        y: next,
        framed: framed || (isEnd && !isHeaded(entry)),
      };
      next += sizes[child].height + GAP.row;
    }
    return { entry, box, level: middle, tagBox, texts };
  });

  const focus = frames.at(0) ?? { x: 0, y: 0, width: 1, height: 1 };
  // A mark deep in a sign would otherwise open in the very corner.
  const roomy = { ...focus, width: focus.width + 3 * LINE, height: focus.height + 3 * LINE };
  return {
    width: sizes[0].width + 2 * MARGIN,
    height: sizes[0].height + 2 * MARGIN,
    shapes: merged([...frames.map((box) => frameOf(box, side)), ...strokes]),
    nodes,
    focus: matrix[0].type ? roomy : focus,
  };
}
