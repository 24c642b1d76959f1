/** A dependency between two places on the baseline. */
export interface Arc {
  readonly governor: number;
  readonly dependent: number;
}

const LEVEL_HEIGHT = 13;
const CORNER = 10;
/** An arc leaves beside the middle of its governor, clear of the arrow that arrives there. */
const DEPARTURE = 5;

/** From 1 up: each arc lies one level beyond the deepest arc that it encloses. Arcs do not cross. */
export function arcLevels(arcs: readonly Arc[]): number[] {
  const spans = arcs
    .map(({ governor, dependent }, index) => ({
      index,
      from: Math.min(governor, dependent),
      to: Math.max(governor, dependent),
    }))
    .sort((a, b) => a.to - b.to || b.from - a.from);
  const levels = arcs.map(() => 1);
  const outermost: typeof spans = [];
  for (const span of spans) {
    for (let inner = outermost.at(-1); inner && inner.from >= span.from; inner = outermost.at(-1)) {
      levels[span.index] = Math.max(levels[span.index], levels[inner.index] + 1);
      outermost.pop();
    }
    outermost.push(span);
  }
  return levels;
}

/** SVG path data for arcs that hang from the line `top`, with an arrowhead at each dependent. */
export function drawArcs(
  arcs: readonly Arc[],
  top: number,
): { lines: string; arrows: string; height: number } {
  const levels = arcLevels(arcs);
  let lines = '';
  let arrows = '';
  let height = 0;
  arcs.forEach(({ governor, dependent }, index) => {
    const direction = Math.sign(dependent - governor);
    const from = governor + direction * DEPARTURE;
    const turn = direction * Math.min(CORNER, Math.abs(dependent - from) / 2);
    const depth = 6 + levels[index] * LEVEL_HEIGHT;
    const y = top + depth;
    lines += `M${from} ${top}V${y - CORNER}Q${from} ${y} ${from + turn} ${y}H${dependent - turn}`;
    lines += `Q${dependent} ${y} ${dependent} ${y - CORNER}V${top + 5}`;
    arrows += `M${dependent} ${top}l3 7h-6z`;
    height = Math.max(height, depth);
  });
  return { lines, arrows, height };
}
