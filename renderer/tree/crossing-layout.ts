import type { Block, Layout, Placed } from './layout.ts';

const COLUMN_GAP = 8;
const TAG_GAP = 10;
/** Below a phrase's label: where its bar runs, and where the next row begins. */
const BAR_DROP = 8;
const ROW_GAP = 22;
const CORNER = 6;
/** How far a branch stays clear of a bar that it passes behind. */
const CLEARANCE = 4.5;

/** The columns from a node's first daughter to its last, and its own. */
interface Reach {
  readonly from: number;
  readonly to: number;
  readonly column: number;
}

function reachesOf(blocks: readonly Block[], leaves: readonly number[]): Reach[] {
  const reaches = Array<Reach>(blocks.length);
  leaves.forEach((id, column) => (reaches[id] = { from: column, to: column, column }));
  for (let id = blocks.length - 1; id >= 0; id--) {
    const columns = blocks[id].children.map((child) => reaches[child].column).sort((a, b) => a - b);
    if (columns.length === 0) continue;
    const [from, to] = [columns[0], columns[columns.length - 1]];
    const offCentre = (column: number): number => Math.abs(2 * column - from - to);
    reaches[id] = { from, to, column: columns.reduce((a, b) => (offCentre(b) < offCentre(a) ? b : a)) };
  }
  return reaches;
}

/** Narrow phrases are placed first, and each goes above all that its bar passes over. */
function rowsOf(blocks: readonly Block[], reaches: readonly Reach[], columns: number): number[] {
  const spans = reaches.map(({ from, to }) => ({ from, to }));
  for (let id = blocks.length - 1; id >= 0; id--) {
    for (const { from, to } of blocks[id].children.map((child) => spans[child])) {
      spans[id] = { from: Math.min(spans[id].from, from), to: Math.max(spans[id].to, to) };
    }
  }
  const width = (id: number): number => spans[id].to - spans[id].from;
  const rows = blocks.map(({ minRow }) => minRow);
  const skyline = Array<number>(columns).fill(-1);
  for (const id of [...blocks.keys()].sort((a, b) => width(a) - width(b) || b - a)) {
    const { from, to } = reaches[id];
    for (let column = from; column <= to; column++) rows[id] = Math.max(rows[id], skyline[column] + 1);
    skyline.fill(rows[id], from, to + 1);
  }
  return rows;
}

/**
 * For crossing branches, after TIGERSearch. Each of the `leaves`, given in the sentence's order, has a column.
 * A phrase stands in the column of one of its daughters and reaches the others along a bar. A column is as wide as
 * its widest label, so no branch runs through a label or along another branch.
 */
export function layOutCrossing(
  blocks: readonly Block[],
  leaves: readonly number[],
  mirrored: boolean,
): Layout {
  const reaches = reachesOf(blocks, leaves);
  const rows = rowsOf(blocks, reaches, leaves.length);
  const widths = leaves.map(() => 0);
  const heights = Array<number>(rows.reduce((a, b) => Math.max(a, b)) + 1).fill(0);
  blocks.forEach(({ width, height }, id) => {
    widths[reaches[id].column] = Math.max(widths[reaches[id].column], width);
    heights[rows[id]] = Math.max(heights[rows[id]], height);
  });
  let width = -COLUMN_GAP;
  const centres = widths.map((own) => (width += COLUMN_GAP + own) - own / 2);
  const tops = heights.map(() => 0);
  for (let row = heights.length - 1; row > 0; row--) {
    tops[row - 1] = tops[row] + heights[row] + (row === 1 ? TAG_GAP : ROW_GAP);
  }

  const barOf = (id: number): number => tops[rows[id]] + heights[rows[id]] + BAR_DROP;
  const bars = leaves.map((): number[] => []);
  reaches.forEach(({ from, to }, id) => {
    for (let column = from + 1; column < to; column++) bars[column].push(barOf(id));
  });
  const places = blocks.map((block, id): Placed => {
    const { column } = reaches[id];
    const centre = mirrored ? width - centres[column] : centres[column];
    const box = { x: centre - block.width / 2, y: tops[rows[id]], width: block.width, height: block.height };
    return { ...box, centre, fanEnd: barOf(id), bars: bars[column] };
  });
  return { places, width, height: tops[0] + heights[0] };
}

/**
 * Along the mother's bar and down to the daughter, with a break at each bar that lies between.
 * It leaves out what the branches to its `sisters` draw, since a line drawn twice looks darker.
 */
export function squareBranch(mother: Placed, daughter: Placed, sisters: readonly Placed[]): string {
  const { centre, y, bars = [] } = daughter;
  const bar = mother.fanEnd;
  const side = Math.sign(centre - mother.centre);
  const reach = (each: Placed): number => (each.centre - mother.centre) * side;
  const shared = sisters
    .map(reach)
    .reduce((most, each) => (each < reach(daughter) ? Math.max(most, each) : most), -1);
  const start =
    shared < 0
      ? `M${mother.centre} ${mother.y + mother.height}${side === 0 ? '' : `V${bar}`}`
      : `M${mother.centre + side * Math.max(0, shared - CORNER)} ${bar}`;
  const across = side === 0 ? '' : `H${centre - side * CORNER}Q${centre} ${bar} ${centre} ${bar + CORNER}`;
  const breaks = bars
    .filter((other) => other > bar && other < y)
    .sort((a, b) => a - b)
    .map((other) => `V${other - CLEARANCE}M${centre} ${other + CLEARANCE}`);
  return `${start}${across}${breaks.join('')}V${y}`;
}
