import type { Block } from './layout.ts';

/** From a row to one other, or to `NONE`. */
export type Step = (row: number) => number;

export const NONE = -1;

type Steps = Record<
  'parent' | 'firstChild' | 'lastChild' | 'onlyChild' | 'nextSister' | 'previousSister',
  Step
> &
  Record<'inverse' | 'beside', (step: Step) => Step>;

export function stepsIn({ sizes, ups }: Block): Steps {
  const parent: Step = (row) => (ups[row] === 0 ? NONE : row - ups[row]);
  const firstChild: Step = (row) => (sizes[row] > 1 ? row + 1 : NONE);
  const nextSister: Step = (row) => (ups[row] + sizes[row] < sizes[row - ups[row]] ? row + sizes[row] : NONE);
  /** The child of `top` that holds `row`. */
  const holder = (top: number, row: number): number => {
    let child = row;
    while (child - ups[child] !== top) child -= ups[child];
    return child;
  };
  const lastChild: Step = (row) => {
    let child = firstChild(row);
    if (child !== NONE) while (child + sizes[child] < row + sizes[row]) child += sizes[child];
    return child;
  };
  const previousSister: Step = (row) => (ups[row] > 1 ? holder(row - ups[row], row - 1) : NONE);
  const onlyChild: Step = (row) => (sizes[row] > 1 && sizes[row + 1] === sizes[row] - 1 ? row + 1 : NONE);
  /** The parent, if the step leads from there back to the node. */
  const inverse =
    (down: Step): Step =>
    (row) =>
      ups[row] > 0 && down(row - ups[row]) === row ? row - ups[row] : NONE;
  /** The sister of the node, or else of its lowest ancestor that has one on that side. */
  const beside =
    (sister: Step): Step =>
    (row) => {
      let at = row;
      while (ups[at] > 0 && sister(at) === NONE) at -= ups[at];
      return sister(at);
    };
  return { parent, firstChild, lastChild, onlyChild, nextSister, previousSister, inverse, beside };
}
