import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import type { Structure } from '../../core/features/structure.ts';
import { arrowHead, at, centred, type Diagram, type DiagramNode, merged } from '../graph/diagram.ts';
import type { Point } from '../tree/camera.ts';
import type { Side } from '../tree/differences.ts';
import { FONTS, type Measure, roundedBox, type Shape, type Text } from '../tree/drawing.ts';
import type { Box } from '../tree/layout.ts';
import { FEATURE_FONT, frameOf, VALUE_FONT } from './draw-matrix.ts';
import { describeEntry, type Entry, matrixOf, unfolded } from './matrix.ts';
import { featureName, type Marks } from './rows.ts';
import { wrapped } from './value-text.ts';

/** The layout recurses, and takes seconds on more arcs than this. */
const MOST_ARCS = 160;
const DOT = 9;
const RING = 18;
const LOOP = 26;

/** A list's members go by their positions. */
function arcLabel({ feature, label, type }: Entry): string {
  if (feature === null) return '∈';
  return type ? label || String(feature.split('REST').length) : featureName(feature);
}

function vertexText({ form, text, type, note, folded }: Entry): string {
  if (type && !text) return folded ? `${type} …` : type;
  if (folded) return '…';
  return form === 'braces' ? '{ }' : wrapped([text, note].filter(Boolean).join(' '), 40, 1)[0];
}

/** Level at each point, so that a label can stand on the line. */
function curve(points: readonly Point[]): string {
  const bends = points.slice(1).map((point, index) => {
    const x = (points[index].x + point.x) / 2;
    return `C${at({ x, y: points[index].y })} ${at({ x, y: point.y })} ${at(point)}`;
  });
  return `M${at(points[0])}${bends.join('')}`;
}

function rim({ x, y, width, height }: Box, towards: Point, gap = 0): Point {
  return { x: towards.x < x + width / 2 ? x - gap : x + width + gap, y: y + height / 2 };
}

/** The structure as a directed graph from left to right. Of a large one, only what is nearest the root is drawn. */
export function drawGraph(
  structure: Structure,
  measure: Measure,
  marks?: Marks,
  side: Side = 'a',
): Diagram & { readonly truncated: boolean } {
  const whole = matrixOf(structure, unfolded(structure, { rows: MOST_ARCS, depth: MOST_ARCS }, marks));
  const matrix = whole.slice(0, MOST_ARCS + 1);
  const vertexOf = (entry: Entry): Entry =>
    matrix.find(({ tag }) => tag !== null && tag === entry.tag) ?? entry;
  const vertices = matrix.filter((entry) => vertexOf(entry) === entry);
  // Dagre cannot place several edges between one pair of nodes, so their features share an arc.
  const bundles = new Map<string, { from: Entry; to: Entry; rows: Entry[] }>();
  for (const row of matrix.slice(1)) {
    const [from, to] = [matrix[row.parent ?? 0], vertexOf(row)];
    const key = `${from.id} ${to.id}`;
    if (!bundles.get(key)?.rows.push(row)) bundles.set(key, { from, to, rows: [row] });
  }
  const arcs = [...bundles.values()].map((bundle) => {
    const text = bundle.rows.map(arcLabel).join(', ');
    return { ...bundle, text, width: measure(text, FEATURE_FONT) + 6 };
  });

  const sizes = vertices.map((vertex) => {
    const [text, round] = [vertexText(vertex), vertex.tag === null ? DOT : RING];
    return text ? { width: measure(text, VALUE_FONT) + 10, height: 20 } : { width: round, height: round };
  });
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: 'LR', ranksep: 36, nodesep: 8, edgesep: 0, marginx: 4, marginy: 4 });
  vertices.forEach((vertex, index) => {
    const loop = arcs.find(({ from, to }) => from === vertex && to === vertex);
    const room = loop && { width: Math.max(loop.width, sizes[index].width), height: RING + 2 * (LOOP + 10) };
    graph.setNode(String(vertex.id), room ?? { ...sizes[index] });
  });
  for (const { from, to, width } of arcs)
    if (from !== to) graph.setEdge(String(from.id), String(to.id), { width, height: 26, labelpos: 'c' });
  layout(graph);
  const boxes = vertices.map(({ id }, index) => {
    const { x = 0, y = 0 } = graph.node(String(id));
    return centred({ x, y }, sizes[index].width, sizes[index].height);
  });

  const shapes: Shape[] = [];
  const labels = arcs.map(({ from, to, rows, text, width }): DiagramNode => {
    const ends = [vertices.indexOf(from), vertices.indexOf(to)];
    const [tail, head] = ends.map((end) => boxes[end]);
    const edge: EdgeLabel = from === to ? {} : graph.edge(String(from.id), String(to.id));
    const { x = tail.x + tail.width / 2, y = tail.y - LOOP * 0.75, points } = edge;
    const half = (Math.sign(head.x - tail.x) * width) / 2;
    const between = points
      ?.slice(1, -1)
      .flatMap((point) =>
        Math.abs(point.x - x) < 0.5 ? [-half, half].map((dx) => ({ x: x + dx, y })) : point,
      );
    const tip = between ? rim(head, between[between.length - 1], 1) : { x: x + 5, y: tail.y };
    const before = between ? rim(head, between[between.length - 1], 8) : { x: x + 18, y: tail.y - LOOP };
    const path = between
      ? `${curve([rim(tail, between[0]), ...between, before])}L${at(tip)}`
      : `M${at({ x: x - 5, y: tail.y })}C${at({ x: x - 18, y: before.y })} ${at(before)} ${at(tip)}`;
    const marked = rows.some(({ key }) => marks?.trail.has(key));
    const stroke = marked ? (`side-${side}` as const) : 'line';
    const dashes = to.demanded ? [2, 3] : undefined;
    shapes.push(
      { path, stroke, strokeWidth: marked ? 2 : 1, dashes },
      { ...arrowHead(before, tip), fill: stroke },
    );
    if (rows.some(({ key }) => marks?.ends.has(key))) shapes.unshift(frameOf(head, side));
    return {
      box: { x: x - width / 2, y: y - 15, width, height: 15 },
      texts: [{ text, x, y: y - 4, font: FEATURE_FONT, colour: marked ? stroke : 'text-muted' }],
      description: rows.map(describeEntry).join('; '),
      marks: { path, nodes: ends },
    };
  });

  const nodes = vertices.map((vertex, index): DiagramNode => {
    const [box, text, shared] = [boxes[index], vertexText(vertex), vertex.tag !== null];
    const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
    const texts: Text[] = [];
    if (shared) shapes.push({ path: roundedBox(box, RING / 2), stroke: 'accent' });
    if (text)
      texts.push({ text, x, y: y + 4.5, font: VALUE_FONT, colour: vertex.demanded ? 'text-muted' : 'text' });
    else if (shared)
      texts.push({ text: String(vertex.tag), x, y: y + 3.8, font: FONTS.posterior, colour: 'accent' });
    else shapes.push({ path: roundedBox(box, DOT), stroke: 'text', fill: vertex.size > 0 ? 'text' : 'bg' });
    const own = labels.filter(({ marks }) => marks.nodes.includes(index));
    return {
      box,
      texts,
      description: describeEntry(vertex),
      marks: { path: own.map(({ marks }) => marks.path).join(''), nodes: [] },
    };
  });

  const { width = 1, height = 1 } = graph.graph();
  const truncated = whole.length > matrix.length || whole.some(({ folded }) => folded);
  return { width, height, shapes: merged(shapes), nodes: [...nodes, ...labels], focus: boxes[0], truncated };
}
