import type { TestResult } from '../../../core/grammar/test-sentences.ts';
import type { Verdict } from '../../editor/verdict-marks.ts';
import { formatCount } from '../../numbers.ts';
import { decimal } from '../../wording.ts';
import { STATUS_NAMES } from '../run/run-content.ts';

export function verdictOf({ line, passed, status, count }: TestResult): Verdict {
  if (status !== 'parsed' || count === undefined) return { line, passed, text: STATUS_NAMES[status] };
  return { line, passed, text: `${formatCount(count)} ${count === '1' ? 'parse' : 'parses'}` };
}

export function describeResults(results: readonly TestResult[]): string {
  const failed = results.filter(({ passed }) => !passed).length;
  if (failed > 0)
    return `${decimal(failed)} of ${decimal(results.length)} ${failed === 1 ? 'fails' : 'fail'}`;
  return results.length === 1 ? '1 passes' : `All ${decimal(results.length)} pass`;
}

/** The sentence on the cursor's line, else the nearest one above, else the first. */
export function resultAt(results: readonly TestResult[], line: number): TestResult | undefined {
  return results.findLast((result) => result.line <= line) ?? results.at(0);
}

/** The first failure below the line, going round at the end. */
export function nextFailure(results: readonly TestResult[], line: number): TestResult | undefined {
  const failures = results.filter(({ passed }) => !passed);
  return failures.find((result) => result.line > line) ?? failures.at(0);
}
