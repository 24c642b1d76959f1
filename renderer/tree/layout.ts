/** What the layout needs to know of a node. Nodes come in preorder. */
export interface Block {
  readonly children: readonly number[];
  readonly width: number;
  readonly height: number;
  /** The lowest row that it may take. Row 0 is the words' baseline. */
  readonly minRow: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

export interface Placed extends Box {
  readonly centre: number;
  /** Where the row below begins. Branches fan out above this line and drop straight down from it. */
  readonly fanEnd: number;
  /** Where branches cross: the heights of the bars that pass over its centre. */
  readonly bars?: readonly number[];
}

export interface Layout extends Size {
  readonly places: readonly Placed[];
}

interface Arrangement {
  readonly mirrored: boolean;
  /** A smaller tree stands at the bottom of this room, in the middle. */
  readonly least?: Size;
}

const SISTER_GAP = 6;
const TAG_GAP = 10;
const ROW_GAP = { least: 16, most: 44, perReach: 0.07 };

/** Centres, from the left edge. Each subtree has a vertical strip to itself, with its label over its daughters. */
function placeAcross(blocks: readonly Block[]): { centres: number[]; width: number } {
  // How far each strip reaches from its node's centre, and each centre's distance from its mother's.
  const left = blocks.map(({ width }) => width / 2);
  const right = [...left];
  const centres = blocks.map(() => 0);
  for (let id = blocks.length - 1; id >= 0; id--) {
    const { children } = blocks[id];
    if (children.length === 0) continue;
    let edge = -SISTER_GAP;
    for (const child of children) {
      centres[child] = edge + SISTER_GAP + left[child];
      edge = centres[child] + right[child];
    }
    const middle = (centres[children[0]] + centres[children[children.length - 1]]) / 2;
    for (const child of children) centres[child] -= middle;
    left[id] = Math.max(left[id], middle);
    right[id] = Math.max(right[id], edge - middle);
  }
  centres[0] = left[0];
  blocks.forEach(({ children }, id) => {
    for (const child of children) centres[child] += centres[id];
  });
  return { centres, width: left[0] + right[0] };
}

/**
 * Each node sits one row above its highest daughter. So a phrase stays near its words however
 * long the sentence is, and has the same shape in every tree that contains it.
 */
export function layOut(
  blocks: readonly Block[],
  { mirrored, least = { width: 0, height: 0 } }: Arrangement,
): Layout {
  const { centres, width: ownWidth } = placeAcross(blocks);
  const rows = blocks.map(({ minRow }) => minRow);
  for (let id = blocks.length - 1; id >= 0; id--) {
    for (const child of blocks[id].children) rows[id] = Math.max(rows[id], rows[child] + 1);
  }

  const bands = Array.from({ length: rows[0] + 1 }, () => ({ top: 0, height: 0, gap: TAG_GAP }));
  blocks.forEach(({ children, height }, id) => {
    const band = bands[rows[id]];
    band.height = Math.max(band.height, height);
    if (rows[id] < 2 && children.length < 2) return;
    // A wide fan gets more height, or its branches would run together.
    const reach = children.length > 0 ? centres[id] - centres[children[0]] : 0;
    band.gap = Math.max(
      band.gap,
      Math.min(ROW_GAP.most, Math.round(ROW_GAP.least + reach * ROW_GAP.perReach)),
    );
  });
  for (let row = bands.length - 2; row >= 0; row--) {
    const above = bands[row + 1];
    bands[row].top = above.top + above.height + above.gap;
  }

  const ownHeight = bands[0].top + bands[0].height;
  const width = Math.max(ownWidth, least.width);
  const lift = Math.max(0, least.height - ownHeight);
  const places = blocks.map((block, id): Placed => {
    const { height, gap } = bands[rows[id]];
    const top = lift + bands[rows[id]].top;
    const centre = (width - ownWidth) / 2 + (mirrored ? ownWidth - centres[id] : centres[id]);
    return {
      x: centre - block.width / 2,
      y: top,
      width: block.width,
      height,
      centre,
      fanEnd: top + height + gap,
    };
  });
  return { places, width, height: lift + ownHeight };
}
