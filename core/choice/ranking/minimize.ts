export type Objective = (point: Float64Array) => { value: number; gradient: Float64Array };

const MOST_STEPS = 100;
const STEPS_KEPT = 8;
const MOST_HALVINGS = 40;
/** The search ends when a step gains less than this share of the value. */
const TOLERANCE = 1e-7;
/** A step must gain this share of what the slope promises. */
const SUFFICIENT = 1e-4;

interface Step {
  readonly move: Float64Array;
  /** Of the gradient. */
  readonly change: Float64Array;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at];
  return sum;
}

function plus(a: Float64Array, times: number, b: Float64Array): Float64Array {
  const sum = a.slice();
  for (let at = 0; at < a.length; at++) sum[at] += times * b[at];
  return sum;
}

/** The gradient, times the inverse curvature as the latest steps suggest it. They come newest first. */
function uphill(gradient: Float64Array, steps: readonly Step[]): Float64Array {
  let direction = gradient;
  const shares = steps.map(({ move, change }) => {
    const share = dot(move, direction) / dot(move, change);
    direction = plus(direction, -share, change);
    return share;
  });
  const last = steps.at(0);
  const scale = last
    ? dot(last.move, last.change) / dot(last.change, last.change)
    : 1 / Math.max(1, Math.sqrt(dot(gradient, gradient)));
  direction = direction.map((value) => value * scale);
  for (let at = steps.length - 1; at >= 0; at--) {
    const { move, change } = steps[at];
    direction = plus(direction, shares[at] - dot(change, direction) / dot(move, change), move);
  }
  return direction;
}

/** Limited-memory BFGS (Nocedal 1980), from the origin. */
export function minimize(objective: Objective, size: number): Float64Array {
  let point: Float64Array = new Float64Array(size);
  let here = objective(point);
  let steps: Step[] = [];
  for (let step = 0; step < MOST_STEPS; step++) {
    const direction = uphill(here.gradient, steps);
    const slope = dot(direction, here.gradient);
    let [length, next] = [1, plus(point, -1, direction)];
    let there = objective(next);
    for (let halvings = 0; !(there.value <= here.value - SUFFICIENT * length * slope); halvings++) {
      if (halvings === MOST_HALVINGS) return point;
      there = objective((next = plus(point, -(length /= 2), direction)));
    }
    if (here.value - there.value <= TOLERANCE * (1 + Math.abs(here.value))) return next;
    const [move, change] = [plus(next, -1, point), plus(there.gradient, -1, here.gradient)];
    if (dot(move, change) > 0) steps = [{ move, change }, ...steps].slice(0, STEPS_KEPT);
    [point, here] = [next, there];
  }
  return point;
}
