import type { Span } from '../../core/tree/tree.ts';
import { type Arc, drawArcs } from './arcs.ts';
import { layOutCrossing, squareBranch } from './crossing-layout.ts';
import { around, type Drawing, type DrawnNode, type Measure, roundedBox, type Shape } from './drawing.ts';
import { type Annotations, type Label, measureLabels } from './labels.ts';
import { layOut, type Placed } from './layout.ts';
import { isCrossing, type Outline, wordsUnder } from './outline.ts';
import { readsRightToLeft } from './script.ts';

type Piece = Label & { readonly place: Placed };

const BEND = 9;
const DASHES = [4, 3];

function branch(mother: Placed, daughter: Placed): string {
  const [top, bottom] = [mother.y + mother.height, daughter.y];
  const start = `M${mother.centre} ${top}`;
  const across = daughter.centre - mother.centre;
  if (bottom === mother.fanEnd || across === 0) return `${start}L${daughter.centre} ${bottom}`;
  const down = mother.fanEnd - top;
  const back = Math.min(0.5, BEND / Math.hypot(across, down));
  const before = `${(daughter.centre - across * back).toFixed(1)} ${(mother.fanEnd - down * back).toFixed(1)}`;
  return `${start}L${before}Q${daughter.centre} ${mother.fanEnd} ${daughter.centre} ${mother.fanEnd + BEND}V${bottom}`;
}

/** One shape for each kind of branch, however many there are. */
function drawBranches(
  pieces: readonly Piece[],
  { heads, comparison }: Annotations,
  trace: typeof squareBranch,
): Shape[] {
  const shapes = new Map<string, Shape>();
  function add(path: string, style: Omit<Shape, 'path'>): void {
    const key = JSON.stringify(style);
    shapes.set(key, { ...style, path: (shapes.get(key)?.path ?? '') + path });
  }
  for (const { node, role, children, place } of pieces) {
    const side = node.kind === 'phrase' && comparison?.differing.has(node.id) ? comparison.side : undefined;
    const head = heads?.get(node.id);
    const daughters = children.map((child) => pieces[child]);
    const solid = daughters.filter((each) => each.node.start < each.node.end).map((each) => each.place);
    for (const daughter of daughters) {
      if (role === 'collapsed') {
        const { x, y, width } = daughter.place;
        add(`M${place.centre} ${place.y + place.height}L${x + width} ${y}H${x}z`, {
          stroke: 'line',
          fill: 'accent-soft',
        });
        continue;
      }
      const bold = head !== undefined && node.kind === 'phrase' && heads?.get(daughter.node.id) === head;
      add(trace(place, daughter.place, bold ? [] : solid), {
        stroke: side ? `side-${side}` : bold ? 'accent' : 'line',
        strokeWidth: bold ? 2.5 : side ? 1.5 : 1,
        dashes: side === 'b' ? DASHES : daughter.node.start === daughter.node.end ? [1, 3] : undefined,
      });
    }
  }
  return [...shapes.values()];
}

/** Side A has square solid frames and side B round dashed ones, so that they differ without colour. */
function drawFrames(pieces: readonly Piece[], { comparison }: Annotations): Shape[] {
  if (!comparison) return [];
  const { side, differing } = comparison;
  const hides = ({ node }: Piece): boolean => [...differing].some((id) => id > node.id && id <= node.last);
  return pieces
    .filter((piece) => piece.role !== 'summary')
    .filter((piece) => differing.has(piece.node.id) || (piece.role === 'collapsed' && hides(piece)))
    .map(({ place }) => ({
      path: roundedBox(place, side === 'a' ? 2 : 10),
      fill: `side-${side}-soft`,
      stroke: `side-${side}`,
      strokeWidth: 1.25,
      dashes: side === 'b' ? DASHES : undefined,
    }));
}

/** The pieces of a search match. A triangle stands for what it hides. */
function matchedPieces(pieces: readonly Piece[], { marks }: Annotations): Piece[] {
  const ids = [...(marks?.keys() ?? [])];
  return pieces.filter(({ node, role }) =>
    role === 'collapsed'
      ? ids.some((id) => id >= node.id && id <= node.last)
      : role === 'node' && marks?.has(node.id),
  );
}

/** Words under one triangle share a place, and the arcs among them are left out. */
function arcsOf(outline: Outline, leaves: readonly Piece[], governors: readonly number[]): Arc[] {
  const centres: number[] = [];
  for (const { node, place } of leaves) {
    for (const { kind, start } of outline.slice(node.id, node.last + 1)) {
      if (kind === 'word') centres[start] = place.centre;
    }
  }
  return governors.flatMap((governor, token) =>
    governor === 0 || centres[governor - 1] === centres[token]
      ? []
      : { governor: centres[governor - 1], dependent: centres[token] },
  );
}

/** An empty element comes before the word whose place it shares. */
function leavesInOrder(labels: readonly Label[]): number[] {
  return [...labels.keys()]
    .filter((index) => labels[index].minRow === 0)
    .sort((a, b) => labels[a].node.start - labels[b].node.start || labels[a].node.end - labels[b].node.end);
}

/** A tree with a `partner` gets room for either, so that the two have one scale and one baseline. */
export function drawTree(
  outline: Outline,
  annotations: Annotations,
  measure: Measure,
  partner?: Drawing,
): Drawing {
  const labels = measureLabels(outline, annotations, measure);
  const mirrored = readsRightToLeft(wordsUnder(outline, outline[0]));
  const least = partner && { width: partner.width, height: partner.floor };
  const crossing = isCrossing(outline);
  const {
    places,
    width,
    height: floor,
  } = crossing
    ? layOutCrossing(labels, leavesInOrder(labels), mirrored)
    : layOut(labels, { mirrored, least });
  const pieces = labels.map((label, index) => ({ ...label, place: places[index] }));
  const leaves = pieces.filter(({ minRow }) => minRow === 0);

  const { highlight, governors = [] } = annotations;
  const over = (span: Span | undefined): Placed[] =>
    leaves
      .filter(({ node }) => span && node.start < span.end && node.end > span.start)
      .map(({ place }) => place);
  const marked = over(highlight);
  const arcs = drawArcs(arcsOf(outline, leaves, governors), floor + 2);

  const shapes = [
    ...drawBranches(pieces, annotations, crossing ? squareBranch : branch),
    ...drawFrames(pieces, annotations),
  ];
  if (marked.length > 0) {
    shapes.push({ path: roundedBox(around(marked), 5), fill: 'accent-soft', stroke: 'accent' });
  }
  const matched = matchedPieces(pieces, annotations).map(({ place }) => place);
  for (const place of matched) {
    shapes.push({ path: roundedBox(place, 5), fill: 'accent-soft', stroke: 'accent', strokeWidth: 1.5 });
  }
  if (arcs.height > 0) {
    shapes.push({ path: arcs.lines, stroke: 'accent' }, { path: arcs.arrows, fill: 'accent' });
  }

  const nodes = pieces.map(({ node, role, place, texts, minRow, description }): DrawnNode => ({
    node,
    box: place,
    texts: texts.map((text) => ({ ...text, x: place.centre + text.x, y: place.y + text.y })),
    collapsed: role === 'collapsed',
    leaf: minRow === 0,
    description,
  }));
  const focused = matched.length > 0 ? matched : over(annotations.focus ?? highlight);
  const focus = focused.length > 0 ? around(focused) : leaves[0].place;
  const below = Math.max(arcs.height > 0 ? arcs.height + 3 : 0, partner ? partner.height - partner.floor : 0);
  return { width, height: floor + below, floor, shapes, nodes, mirrored, focus };
}
