import type { Cfg, Production } from '../grammar/cfg.ts';
import { toCnf } from '../grammar/cnf.ts';
import { type Ending, MOST_STEPS, type Step, type Steps, type StepTable, TOO_MANY_STEPS } from './steps.ts';
import { ruleText } from './textbook.ts';

/** One way to build a category in the cell [start, end], or the finding that the cell stays empty. */
export interface CkyStep extends Step {
  readonly start: number;
  readonly end: number;
  readonly category: string | null;
  readonly rule: string | null;
  readonly split: number | null;
  /** Back-pointers: the best ways to build the two daughters. */
  readonly from: readonly number[];
  readonly logProb: number | null;
  /** Whether the cell keeps this way: it is the category's first, or likelier than those before. */
  readonly best: boolean;
}

/** For each category, the step that built it best. */
type Cell = Map<string, number>;

function inNormalForm({ start, productions }: Cfg): boolean {
  const startRecurs = productions.some(({ rhs }) => rhs.includes(start));
  return productions.every(({ lhs, rhs }) => {
    if (rhs.length === 0) return lhs === start && !startRecurs;
    if (rhs.length === 1) return typeof rhs[0] !== 'string';
    return rhs.length === 2 && rhs.every((symbol) => typeof symbol === 'string');
  });
}

const rounded = (logProb: number): number => Number(Math.exp(logProb).toPrecision(3));

/** Fills the table column by column, each from the word upwards (Jurafsky and Martin, chapter 13). */
function fillTable({ start: goal, productions }: Cfg, tokens: readonly string[], steps: CkyStep[]): Ending {
  const table = Array.from({ length: tokens.length + 1 }, (): Cell[] => []);
  const byFirst = Map.groupBy(productions, ({ rhs }) => rhs.at(0));

  function enter(
    production: Production,
    start: number,
    end: number,
    split: number | null,
    from: number[],
  ): void {
    const { lhs, probability } = production;
    const parts = from.map((step) => steps[step].logProb ?? 0);
    const logProb = probability === null ? null : parts.reduce((a, b) => a + b, Math.log(probability));
    const rival = table[start][end].get(lhs);
    const best = rival === undefined || (logProb ?? 0) > (steps[rival].logProb ?? 0);
    if (best) table[start][end].set(lhs, steps.length);

    const rule = ruleText(production);
    const daughters = from.map(
      (step) => `${steps[step].category} in [${steps[step].start}, ${steps[step].end}]`,
    );
    const factors = [probability, ...parts.map(rounded)].map((factor) => Number(factor?.toPrecision(3)));
    const product =
      logProb === null || split === null ? '' : `: ${factors.join(' × ')} = ${rounded(logProb)}`;
    let text =
      split === null
        ? `The rule ${rule} puts ${lhs} in [${start}, ${end}].`
        : `Split at ${split}: ${daughters.join(' and ')} make ${lhs} by ${rule}${product}.`;
    if (rival !== undefined) {
      const choice = best ? ', and this one is likelier' : ', and the earlier one stays best';
      text += ` The cell has ${lhs} already: a local ambiguity${logProb === null ? '' : choice}.`;
    }
    steps.push({ start, end, category: lhs, rule, split, from, logProb, best, text });
  }

  function fill(start: number, end: number): void {
    table[start][end] = new Map();
    if (end - start <= 1) {
      for (const production of productions) {
        const words = production.rhs.map((symbol) => (typeof symbol === 'string' ? null : symbol.word));
        if (words.length === end - start && words[0] === tokens[start])
          enter(production, start, end, null, []);
      }
    }
    for (let split = start + 1; split < end && steps.length <= MOST_STEPS; split++) {
      for (const [category, left] of table[start][split]) {
        for (const production of byFirst.get(category) ?? []) {
          const second = production.rhs[1];
          const right = typeof second === 'string' ? table[split][end].get(second) : undefined;
          if (right !== undefined) enter(production, start, end, split, [left, right]);
        }
      }
    }
    if (table[start][end].size > 0) return;
    const words = `“${tokens.slice(start, end).join(' ')}”`;
    const cause = end - start > 1 ? `No rule joins two parts of ${words}` : `No rule gives ${words}`;
    const nothing = { category: null, rule: null, split: null, from: [], logProb: null, best: false };
    steps.push({ start, end, ...nothing, text: `${cause}, so [${start}, ${end}] stays empty.` });
  }

  if (tokens.length === 0) fill(0, 0);
  for (let end = 1; end <= tokens.length; end++) {
    for (let start = end - 1; start >= 0; start--) {
      fill(start, end);
      if (steps.length > MOST_STEPS) return TOO_MANY_STEPS;
    }
  }
  const whole = `the cell for the whole sentence, [0, ${tokens.length}],`;
  const top = table[0][tokens.length].get(goal);
  if (top === undefined) return { verdict: 'rejected', outcome: `Rejected: ${whole} has no ${goal}.` };
  const { logProb } = steps[top];
  const score = logProb === null ? '' : ` Its best parse has probability ${rounded(logProb)}.`;
  return { verdict: 'accepted', outcome: `Accepted: ${whole} holds ${goal}.${score}` };
}

export function traceCky(cfg: Cfg, tokens: readonly string[]): Steps<CkyStep> {
  const ready = inNormalForm(cfg);
  const steps: CkyStep[] = [];
  const ending = fillTable(ready ? cfg : toCnf(cfg), tokens, steps);
  const note = ready
    ? null
    : 'The grammar was converted to Chomsky normal form. The rules and parses here are those of the converted one.';
  return { tokens, steps: steps.slice(0, MOST_STEPS), note, ...ending };
}

export function ckyTable(steps: readonly CkyStep[]): StepTable {
  return {
    columns: ['step', 'start', 'end', 'category', 'rule', 'split', 'from', 'probability', 'explanation'],
    rows: steps.map(({ start, end, category, rule, split, from, logProb, text }, index) => ({
      step: index + 1,
      start,
      end,
      category,
      rule,
      split,
      from: from.map((step) => step + 1).join(' ') || null,
      probability: logProb === null ? null : Number(Math.exp(logProb).toPrecision(12)),
      explanation: text,
    })),
  };
}
