import { type EdgeLabel, Graph, type GraphLabel, layout, type NodeLabel } from '@dagrejs/dagre';
import type { Arc, Lattice } from '../../core/lattice/lattice.ts';
import { formatProbability } from '../numbers.ts';
import type { Point } from '../tree/camera.ts';
import { FONTS, type Measure, roundedBox, type Shape, type Text } from '../tree/drawing.ts';
import { readsRightToLeft } from '../tree/script.ts';
import { arrowHead, at, centred, type Diagram, type DiagramNode, merged } from './diagram.ts';

/** The layout takes seconds on more pairs of states than this. */
const MOST_BUNDLES = 150;
const MOST_LINES = 6;
const RADIUS = 14;
const LINE = 18;
const LOOP = 24;
const ENTRY = 22;

interface Line {
  readonly word: string;
  readonly weight: string;
  readonly wild: boolean;
}

/** The arcs between one pair of states, which are drawn as one with a line for each. */
interface Bundle {
  readonly from: number;
  readonly to: number;
  readonly lines: readonly Line[];
  readonly width: number;
  readonly height: number;
}

function lineOf({ word, except = [], logProb }: Arc): Line {
  const others = except.length > 3 ? [...except.slice(0, 2), `${except.length - 2} more`] : except;
  const wildcard = others.length > 0 ? `any word but ${others.join(', ')}` : 'any word';
  return {
    word: word ?? wildcard,
    weight: logProb === 0 ? '' : formatProbability(logProb),
    wild: word === null,
  };
}

function widthsOf({ word, weight, wild }: Line, measure: Measure): [number, number] {
  return [measure(word, wild ? FONTS.tag : FONTS.word), weight ? measure(weight, FONTS.posterior) + 5 : 0];
}

function bundlesOf(lattice: Lattice, measure: Measure): Bundle[] {
  const pairs = new Map<number, Arc[]>();
  for (const arc of lattice.arcs) {
    const key = arc.from * lattice.states + arc.to;
    if (!pairs.get(key)?.push(arc)) pairs.set(key, [arc]);
  }
  return [...pairs.values()].map((arcs) => {
    const shown = arcs.length > MOST_LINES ? arcs.slice(0, MOST_LINES - 1) : arcs;
    const lines = shown.map(lineOf);
    if (shown !== arcs)
      lines.push({ word: `and ${arcs.length - shown.length} more`, weight: '', wild: true });
    const width = Math.max(...lines.map((line) => widthsOf(line, measure).reduce((a, b) => a + b))) + 8;
    return { from: arcs[0].from, to: arcs[0].to, lines, width, height: lines.length * LINE + 2 };
  });
}

function towards(from: Point, to: Point, distance: number): Point {
  const share = distance / (Math.hypot(to.x - from.x, to.y - from.y) || 1);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

/** From rim to rim through the points between, level at each of them, so that a label can stand on the line. */
function arrow(from: Point, between: readonly Point[], to: Point): [string, Shape] {
  const [first, last] = [between[0], between[between.length - 1]];
  const before = { x: (last.x + to.x) / 2, y: last.y };
  const after = { x: (from.x + first.x) / 2, y: first.y };
  const tip = towards(to, before, RADIUS + 1);
  const middle = between.slice(1).map((point, index) => {
    const x = (between[index].x + point.x) / 2;
    return `C${at({ x, y: between[index].y })} ${at({ x, y: point.y })} ${at(point)}`;
  });
  const path = `M${at(towards(from, after, RADIUS))}Q${at(after)} ${at(first)}${middle.join('')}Q${at(before)} ${at(tip)}`;
  return [path, arrowHead(before, tip)];
}

function loop({ x, y }: Point): [string, Shape] {
  const [rim, high] = [y - RADIUS + 2, y - RADIUS - LOOP * 1.25];
  const [turn, tip] = [
    { x: x + 18, y: high },
    { x: x + 8, y: rim },
  ];
  return [
    `M${at({ x: x - 8, y: rim })}C${at({ x: x - 18, y: high })} ${at(turn)} ${at(tip)}`,
    arrowHead(turn, tip),
  ];
}

function circle(centre: Point, radius: number): string {
  return roundedBox(centred(centre, 2 * radius, 2 * radius), radius);
}

/** The arcs' words, standing on a point of their line. */
function labelOf(bundle: Bundle, { x, y }: Point, measure: Measure): Omit<DiagramNode, 'marks'> {
  const { from, to, lines, width, height } = bundle;
  const texts = lines.flatMap((line, index): Text[] => {
    const [{ word, weight, wild }, [own, rest]] = [line, widthsOf(line, measure)];
    const baseline = y - height + index * LINE + 14;
    const look = wild
      ? ({ font: FONTS.tag, colour: 'accent' } as const)
      : ({ font: FONTS.word, colour: 'text' } as const);
    const texts: Text[] = [
      { text: word, ...look, x: x - rest / 2, y: baseline, rightToLeft: readsRightToLeft([word]) },
    ];
    if (weight)
      texts.push({
        text: weight,
        font: FONTS.posterior,
        colour: 'text-muted',
        x: x + (own + 5) / 2,
        y: baseline,
      });
    return texts;
  });
  const words = lines.map(({ word, weight }) => (weight ? `${word} (${weight})` : word));
  return {
    box: { x: x - width / 2, y: y - height, width, height },
    texts,
    description: `From ${from} to ${to}: ${words.join(', ')}`,
  };
}

/** A finite automaton from left to right. Of a large one, only the arcs nearest the start are drawn. */
export function drawAutomaton(lattice: Lattice, measure: Measure): Diagram & { readonly truncated: boolean } {
  const all = bundlesOf(lattice, measure).sort((a, b) => Math.max(a.from, a.to) - Math.max(b.from, b.to));
  const bundles = all.slice(0, MOST_BUNDLES);
  const states = [...new Set([0, ...bundles.flatMap(({ from, to }) => [from, to])])];
  const finals = new Map(lattice.finals.map(({ state, logProb }) => [state, logProb]));

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: 'LR', ranksep: 48, nodesep: 14, edgesep: 4, marginx: ENTRY, marginy: 2 });
  for (const state of states) {
    const own = bundles.find(({ from, to }) => from === state && to === state);
    const reach = RADIUS + (own ? LOOP + own.height : finals.get(state) ? LINE : 0);
    graph.setNode(String(state), { width: Math.max(2 * RADIUS, own?.width ?? 0), height: 2 * reach });
  }
  // The layout centres a label on its line. Twice the height leaves room to stand it on the line.
  for (const { from, to, width, height } of bundles) {
    if (from !== to) graph.setEdge(String(from), String(to), { width, height: 2 * height, labelpos: 'c' });
  }
  layout(graph);
  const centreOf = (state: number): Point => {
    const { x = 0, y = 0 } = graph.node(String(state));
    return { x, y };
  };

  const shapes: Shape[] = [];
  const arcs = bundles.map((bundle): DiagramNode => {
    const [from, to] = [centreOf(bundle.from), centreOf(bundle.to)];
    const edge: EdgeLabel =
      bundle.from === bundle.to ? {} : graph.edge(String(bundle.from), String(bundle.to));
    const { x = from.x, y = from.y - RADIUS - LOOP, points } = edge;
    const half = (Math.sign(to.x - from.x) * bundle.width) / 2;
    const between = points?.slice(1, -1).flatMap((point) =>
      Math.abs(point.x - x) < 0.5
        ? [
            { x: x - half, y },
            { x: x + half, y },
          ]
        : point,
    );
    const [path, head] = between ? arrow(from, between, to) : loop(from);
    shapes.push({ path, stroke: 'line', strokeWidth: 1.25 }, head);
    const ends = [states.indexOf(bundle.from), states.indexOf(bundle.to)];
    return { ...labelOf(bundle, { x, y }, measure), marks: { path, nodes: ends } };
  });

  const start = centreOf(0);
  const [outside, rim] = [
    { ...start, x: start.x - RADIUS - ENTRY + 2 },
    { ...start, x: start.x - RADIUS - 1 },
  ];
  shapes.push(
    { path: `M${at(outside)}L${at(rim)}`, stroke: 'line', strokeWidth: 1.25 },
    arrowHead(outside, rim),
  );
  const circles = states.map((state): DiagramNode => {
    const [centre, final] = [centreOf(state), finals.get(state)];
    const texts: Text[] = [
      { text: String(state), font: FONTS.tag, colour: 'text', x: centre.x, y: centre.y + 4 },
    ];
    const notes = [`State ${state}`, ...(state === 0 ? ['the start'] : [])];
    if (final === undefined) shapes.push({ path: circle(centre, RADIUS), fill: 'bg', stroke: 'text-muted' });
    else {
      shapes.push({
        path: circle(centre, RADIUS) + circle(centre, RADIUS - 3),
        fill: 'accent-soft',
        stroke: 'accent',
      });
      notes.push(final === 0 ? 'final' : `final (${formatProbability(final)})`);
    }
    if (final) {
      const below = { x: centre.x, y: centre.y + RADIUS + 13 };
      texts.push({ text: formatProbability(final), font: FONTS.posterior, colour: 'text-muted', ...below });
    }
    const path = arcs
      .flatMap(({ marks }, index) => (bundles[index].from === state ? marks.path : []))
      .join('');
    return {
      box: centred(centre, 2 * RADIUS, 2 * RADIUS),
      texts,
      description: notes.join(', '),
      marks: { path, nodes: [] },
    };
  });

  const nodes = [...circles, ...arcs];
  const height = Math.max(...nodes.map(({ box }) => box.y + box.height)) + LINE;
  const { width = 0, height: reserved = 0 } = graph.graph();
  const lowestLine = Math.max(
    0,
    ...graph.edges().flatMap(
      (edge) =>
        graph
          .edge(edge)
          .points?.slice(1, -1)
          .map(({ y }) => y + 4) ?? [],
    ),
  );
  return {
    width,
    height: Math.max(Math.min(height, reserved), lowestLine),
    shapes: merged(shapes),
    nodes,
    focus: circles[0].box,
    truncated: all.length > bundles.length,
  };
}
