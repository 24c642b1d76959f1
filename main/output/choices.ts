import type { Decision } from '../../core/choice/discriminant.ts';
import { type GoldStanding, standingText } from '../../core/choice/gold-standing.ts';
import type { BalanceRow, DiscriminantRow } from '../../core/choice/rows.ts';
import { discriminantText } from '../../core/choice/wording.ts';
import type { Narrowed } from '../api/choosing.ts';
import { showCount, showShare } from './numbers.ts';
import { tableOf } from './report.ts';

export function decisionFlag(decision: Decision): string {
  return `--${decision.accept ? 'accept' : 'reject'} '${discriminantText(decision)}'`;
}

/** As in `2 of 5 parses`. */
export function remainingText({ count, total, countIsLowerBound, pruned }: Narrowed): string {
  const all = `${showCount(total)} ${total === '1' ? 'parse' : 'parses'}`;
  const part = count === total ? all : `${showCount(count)} of ${all}`;
  return `${countIsLowerBound ? 'at least ' : ''}${part}${pruned ? ' in the pruned forest' : ''}`;
}

export function* choiceLines(left: Narrowed, rows: readonly DiscriminantRow[]): Generator<string> {
  yield `${left.tokens.map((token, at) => `${at + 1}:${token}`).join(' ')}\n${remainingText(left)}\n`;
  const { tree, derivation, features, mrs } = left.best ?? {};
  for (const line of [tree, derivation, mrs ?? features]) if (line !== undefined) yield `${line}\n`;
  if (rows.length === 0) return;
  yield '\n';
  const shown = rows.map((row) => ({
    ...row,
    count: row.count === null ? null : showCount(String(row.count)),
  }));
  yield* tableOf(shown, [
    { name: 'discriminant', title: 'discriminant' },
    { name: 'share', title: 'share', number: showShare },
    ...(rows.some(({ count }) => count !== null)
      ? [{ name: 'count', title: 'parses', number: 0 } as const]
      : []),
    { name: 'words', title: 'words' },
  ]);
}

export function* goldLines(standing: GoldStanding, rules: readonly BalanceRow[]): Generator<string> {
  const { best, gold, logProb, share, missing } = standing;
  const part = share === null ? '' : `, which is ${showShare(share)} of the sentence's probability`;
  yield `${standingText(standing)}${logProb === null ? '' : ` Its log probability is ${logProb.toFixed(3)}${part}.`}\n`;
  for (const { lhs, rhs } of missing) yield `  ${lhs} → ${rhs.join(' ')}\n`;
  yield `${best ? `best  ${best.tree}\n` : ''}gold  ${gold}\n`;
  if (rules.length === 0) return;
  yield '\n';
  yield* tableOf(
    rules.map((row) => ({ ...row, logProb: row.logProb ?? 'lacking' })),
    [
      { name: 'onlyIn', title: 'only in' },
      { name: 'logProb', title: 'log probability', number: 3 },
      { name: 'times', title: 'times', number: 'count' },
      { name: 'rule', title: 'rule' },
    ],
  );
}
