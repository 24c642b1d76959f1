import type { CkyStep } from '../../../core/trace/cky.ts';

export interface CellEntry {
  /** The step whose way is shown: the best so far. */
  readonly step: number;
  readonly ways: number;
}

/** The table after a step: the entries of each cell that was visited, by `start end` and then by category. */
export function cellsAfter(steps: readonly CkyStep[], at: number): Map<string, Map<string, CellEntry>> {
  const cells = new Map<string, Map<string, CellEntry>>();
  for (const [step, { start, end, category, best }] of steps.slice(0, at + 1).entries()) {
    const cell = cells.get(`${start} ${end}`) ?? new Map<string, CellEntry>();
    cells.set(`${start} ${end}`, cell);
    if (category === null) continue;
    const before = cell.get(category) ?? { step, ways: 0 };
    cell.set(category, { step: best ? step : before.step, ways: before.ways + 1 });
  }
  return cells;
}
