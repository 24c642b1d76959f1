import type { ForestPicture } from '../../core/forest/picture.ts';
import type { Point } from '../tree/camera.ts';
import {
  type Colour,
  type Font,
  FONTS,
  type Measure,
  roundedBox,
  type Shape,
  type Text,
} from '../tree/drawing.ts';
import type { Box } from '../tree/layout.ts';
import { readsRightToLeft } from '../tree/script.ts';
import { arrowHead, at, centred, type Diagram, type DiagramNode, merged } from './diagram.ts';
import { type ForestLabel, labelForest } from './forest-labels.ts';
import { type ForestLayout, layOutForest } from './forest-layout.ts';

const LABEL_HEIGHT = 20;
const WORD_HEIGHT = 26;
const WAY = { height: 16, drop: 8, gap: 4, least: 22 };
const ROW_GAP = { least: 14, most: 72, perReach: 0.12 };
/** How far a line that closes a cycle swings out. */
const SWING = 36;
const WAY_COLOURS: readonly Colour[] = ['side-b', 'side-a', 'accent', 'text-muted'];

interface Sized {
  readonly font: Font;
  readonly text: number;
  readonly label: number;
  /** Of the marker of each way; 0 unless there are several. */
  readonly way: number;
  readonly width: number;
}

interface Band {
  readonly top: number;
  readonly bottom: number;
}

function sizeOf({ kind, text, span, ways }: ForestLabel, measure: Measure): Sized {
  const font = kind === 'word' ? FONTS.word : kind === 'empty' ? FONTS.empty : FONTS.phrase;
  const own = measure(text, font);
  const label = own + (span ? measure(span, FONTS.posterior) + 13 : 6);
  const way =
    ways.length > 1
      ? Math.max(WAY.least, ...ways.map((each) => measure(each.text, FONTS.posterior) + 10))
      : 0;
  return { font, text: own, label, way, width: Math.max(label, ways.length * (way + WAY.gap)) };
}

/** A row is higher when it has ways to show, and further from the next when its branches reach far. */
function bandsOf(labels: readonly ForestLabel[], { rows, trunks }: ForestLayout, root: number): Band[] {
  const needs = Array.from({ length: rows[root] + 1 }, () => ({ height: LABEL_HEIGHT, reach: 0 }));
  needs[0].height = WORD_HEIGHT;
  labels.forEach(({ ways }, id) => {
    const need = needs[rows[id]];
    if (ways.length > 1) need.height = LABEL_HEIGHT + WAY.drop + WAY.height;
    for (const child of ways.flatMap(({ children }) => children)) {
      if (rows[child] < rows[id])
        need.reach = Math.max(
          need.reach,
          Math.abs(trunks[child][rows[id] - 1 - rows[child]] - trunks[id][0]),
        );
    }
  });
  let top = 1;
  return needs
    .toReversed()
    .map(({ height, reach }) => {
      const band = { top, bottom: top + height };
      top += height + Math.min(ROW_GAP.most, ROW_GAP.least + reach * ROW_GAP.perReach);
      return band;
    })
    .reverse();
}

/** Leaves downwards and arrives downwards. */
function bend(from: Point, to: Point): string {
  const middle = (from.y + to.y) / 2;
  return `C${at({ x: from.x, y: middle })} ${at({ x: to.x, y: middle })} ${at(to)}`;
}

/** A packed forest: each node once, and under a local ambiguity a marker for each of its ways. */
export function drawForest(picture: ForestPicture, measure: Measure): Diagram {
  const { labels, root } = labelForest(picture);
  const sizes = labels.map((label) => sizeOf(label, measure));
  const layout = layOutForest(
    labels.map(({ ways }, id) => ({
      width: sizes[id].width,
      children: ways.flatMap(({ children }) => children),
    })),
    root,
  );
  const { rows } = layout;
  const bands = bandsOf(labels, layout, root);
  const cyclic = labels.some(({ ways }, id) =>
    ways.some(({ children }) => children.some((child) => rows[child] >= rows[id])),
  );
  const margin = cyclic ? SWING : 1;
  const mirrored = readsRightToLeft(labels.flatMap(({ kind, text }) => (kind === 'word' ? text : [])));
  const xIn = (row: number, id: number): number => {
    const x = layout.trunks[id][row - rows[id]];
    return margin + (mirrored ? layout.width - x : x);
  };
  const boxes = sizes.map(({ label }, id): Box => ({
    x: xIn(rows[id], id) - label / 2,
    y: bands[rows[id]].top,
    width: label,
    height: rows[id] === 0 ? WORD_HEIGHT : LABEL_HEIGHT,
  }));

  const lines: Shape[] = [];
  const frames: Shape[] = [];

  /** Down a node's trunk from the top of a row. */
  function trunk(id: number, from: number): string {
    let path = `M${at({ x: xIn(from, id), y: bands[from].top })}`;
    for (let row = from; row > rows[id]; row--) {
      const end = { x: xIn(row, id), y: bands[row].bottom };
      path += `L${at(end)}${bend(end, { x: xIn(row - 1, id), y: bands[row - 1].top })}`;
    }
    return path;
  }

  /** Draws a branch as far as the child's trunk, and gives all of its course. */
  function branch(from: Point, row: number, child: number, stroke: Colour): string {
    if (rows[child] >= row) {
      const { x, y, width, height } = boxes[child];
      const tip = { x: x + width + 1, y: y + height / 2 };
      const out = Math.max(from.x + SWING, tip.x) + SWING;
      const path = `M${at(from)}C${at({ x: out, y: from.y + SWING })} ${at({ x: out, y: tip.y })} ${at(tip)}`;
      lines.push({ path, stroke, dashes: [4, 3] }, { ...arrowHead({ x: out, y: tip.y }, tip), fill: stroke });
      return path;
    }
    const to = { x: xIn(row - 1, child), y: bands[row - 1].top };
    const path = `M${at(from)}V${bands[row].bottom.toFixed(1)}L${at(to)}`;
    lines.push({ path, stroke, strokeWidth: stroke === 'line' ? undefined : 1.25 });
    return path + trunk(child, row - 1);
  }

  function textsOf(id: number): Text[] {
    const [{ kind, text, span, ways }, { x, y, width }, { font, text: own }] = [
      labels[id],
      boxes[id],
      sizes[id],
    ];
    const colour = ways.length > 1 ? 'warning' : kind === 'empty' || kind === 'part' ? 'text-muted' : 'text';
    if (!span)
      return [{ text, font, colour, x: x + width / 2, y: y + 18, rightToLeft: readsRightToLeft([text]) }];
    return [
      { text, font, colour, x: x + 5 + own / 2, y: y + 14.5 },
      { text: span, font: FONTS.posterior, colour: 'text-muted', x: x + (width + own + 3) / 2, y: y + 15.5 },
    ];
  }

  labels.forEach((_, id) => {
    const above = layout.trunks[id].length - 1;
    if (above > 0) lines.push({ path: trunk(id, rows[id] + above), stroke: 'line' });
  });
  const markers: DiagramNode[] = [];
  const nodes = labels.map(({ ways, description }, id): DiagramNode => {
    const [box, row, { way: width }] = [boxes[id], rows[id], sizes[id]];
    const foot = { x: box.x + box.width / 2, y: box.y + box.height };
    if (ways.length > 1) frames.push({ path: roundedBox(box, 5), fill: 'warning-soft', stroke: 'warning' });
    const paths = ways.map(({ children, text, description: said }, index) => {
      if (ways.length === 1) return children.map((child) => branch(foot, row, child, 'line')).join('');
      const colour = WAY_COLOURS[index % WAY_COLOURS.length];
      const [x, top] = [foot.x + (index - (ways.length - 1) / 2) * (width + WAY.gap), foot.y + WAY.drop];
      const marker = centred({ x, y: top + WAY.height / 2 }, width, WAY.height);
      const stem = `M${at(foot)}L${at({ x, y: top })}`;
      lines.push({ path: stem, stroke: 'warning' });
      frames.push({ path: roundedBox(marker, WAY.height / 2), fill: 'bg', stroke: colour });
      const path =
        stem + children.map((child) => branch({ x, y: top + WAY.height }, row, child, colour)).join('');
      markers.push({
        box: marker,
        texts: [{ text, font: FONTS.posterior, colour, x, y: top + 11.8 }],
        description: said,
        marks: { path, nodes: [id, ...children] },
      });
      return path;
    });
    const marks = { path: paths.join(''), nodes: ways.flatMap(({ children }) => children) };
    return { box, texts: textsOf(id), description, marks };
  });

  const lowest = labels
    .flatMap(({ ways }, id) => (ways.length > 1 ? id : []))
    .sort((a, b) => rows[a] - rows[b]);
  return {
    width: layout.width + 2 * margin,
    height: bands[0].bottom,
    shapes: merged([...lines, ...frames]),
    nodes: [...nodes, ...markers],
    focus: boxes[lowest.at(0) ?? 0],
  };
}
