import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import type { Neighbour } from '../../../core/typed/browse/neighbourhood.ts';
import { at, type Diagram, type DiagramNode, merged } from '../../graph/diagram.ts';
import { type Camera, confine, fittingScale, type Point } from '../../tree/camera.ts';
import { FONTS, type Measure, roundedBox, type Shape, type Text } from '../../tree/drawing.ts';
import type { Box, Size } from '../../tree/layout.ts';
import { counted } from '../../wording.ts';

const HEIGHT = 21;
const PADDING = 7;
const LONGEST_NAME = 34;
const SMALLEST_OPENING = 0.8;

function shortened(name: string): string {
  const half = LONGEST_NAME / 2;
  return name.length > LONGEST_NAME ? `${name.slice(0, half)}…${name.slice(1 - half)}` : name;
}

function describe({ name, glb, moreAbove, moreBelow }: Neighbour): string {
  const hidden = [
    moreAbove > 0 && counted(moreAbove, 'parent'),
    moreBelow > 0 && counted(moreBelow, 'child', 'children'),
  ].filter(Boolean);
  const kind = glb ? ', a greatest lower bound' : '';
  return `${name}${kind}${hidden.length > 0 ? ` (${hidden.join(' and ')} not shown)` : ''}`;
}

/** Level at every point, so that lines leave and reach a box squarely. */
function curve(points: readonly Point[]): string {
  const steps = points.slice(1).map((point, index) => {
    const x = (points[index].x + point.x) / 2;
    return `C${at({ x, y: points[index].y })} ${at({ x, y: point.y })} ${at(point)}`;
  });
  return `M${at(points[0])}${steps.join('')}`;
}

/** Supertypes stand to the left, as long names then stack. The first type is the chosen one. */
export function drawTypes(types: readonly Neighbour[], measure: Measure): Diagram {
  const labels = types.map(({ name, glb, moreBelow }, index) => {
    const [text, more] = [glb && index > 0 ? 'glb' : shortened(name), moreBelow > 0 ? `+${moreBelow}` : ''];
    const font = index === 0 ? FONTS.phrase : FONTS.tag;
    return { text, more, font, own: measure(text, font), rest: more ? measure(more, FONTS.note) + 5 : 0 };
  });
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: 'LR', ranksep: 30, nodesep: 4, edgesep: 3, marginx: 2, marginy: 2 });
  labels.forEach(({ own, rest }, index) =>
    graph.setNode(String(index), { width: own + rest + 2 * PADDING, height: HEIGHT }),
  );
  types.forEach(({ parents }, index) => {
    for (const parent of parents) graph.setEdge(String(parent), String(index), {});
  });
  layout(graph);

  const centres = types.map((_, index) => graph.node(String(index)));
  const { width = 0, height = 0 } = graph.graph();
  // The layout stacks children from the last to the first.
  for (const point of [...centres, ...graph.edges().flatMap((edge) => graph.edge(edge).points ?? [])])
    point.y = height - point.y!;
  /** Lines run level out to their column's rim, or they would cross the wider boxes in it. */
  const rim = (x: number): number =>
    Math.max(0, ...centres.filter((each) => Math.abs(each.x! - x) < 1).map(({ width }) => width / 2));
  const boxes = centres.map(({ x = 0, y = 0, width }) => ({
    x: x - rim(x),
    y: y - HEIGHT / 2,
    width,
    height: HEIGHT,
  }));
  const lines = types.flatMap(({ parents }, child) =>
    parents.map((parent) => {
      const [from, to] = [centres[parent], centres[child]] as (Point & Size)[];
      const passed = (graph.edge(String(parent), String(child)).points ?? []).slice(1, -1);
      const between = passed
        .filter(({ x }) => rim(x) > 0)
        .flatMap(({ x, y }) => [-1, 1].map((side) => ({ x: x + side * rim(x), y })));
      const path = curve([
        ...[from.width - rim(from.x), rim(from.x)].map((reach) => ({ x: from.x + reach, y: from.y })),
        ...between,
        { x: boxes[child].x, y: to.y },
      ]);
      return { parent, child, path };
    }),
  );

  const frames = types.map(({ glb }, index): Shape => ({
    path: roundedBox(boxes[index], 5),
    fill: index === 0 ? 'accent-soft' : glb ? 'warning-soft' : 'bg',
    stroke: index === 0 ? 'accent' : glb ? 'warning' : 'line',
    strokeWidth: index === 0 ? 1.5 : 0.75,
    dashes: glb ? [3, 3] : undefined,
  }));
  const nodes = types.map((type, index): DiagramNode => {
    const [{ text, more, font, own }, box] = [labels[index], boxes[index]];
    const [x, y] = [box.x + PADDING + own / 2, box.y + 14.5];
    const texts: Text[] = [
      { text, font, x, y, colour: index === 0 ? 'accent' : type.glb ? 'warning' : 'text' },
    ];
    if (more)
      texts.push({
        text: more,
        font: FONTS.note,
        colour: 'text-muted',
        x: box.x + (box.width + own + 5) / 2,
        y,
      });
    const path = lines.flatMap((line) => (line.parent === index || line.child === index ? line.path : []));
    return { box, texts, description: describe(type), marks: { path: path.join(''), nodes: [] } };
  });
  const strokes = lines.map(({ path }): Shape => ({ path, stroke: 'line', strokeWidth: 1 }));
  return { width, height, nodes, focus: boxes[0], shapes: merged([...strokes, ...frames]) };
}

/** Never too small to read, and centred on the chosen type. */
export function openingAtType(content: Size, frame: Size, { x, y, width, height }: Box): Camera {
  const scale = Math.max(SMALLEST_OPENING, fittingScale(content, frame));
  const centre = {
    x: frame.width / 2 - (x + width / 2) * scale,
    y: frame.height / 2 - (y + height / 2) * scale,
  };
  return confine({ ...centre, scale }, content, frame);
}
