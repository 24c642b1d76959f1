import { InputError } from '../../core/errors.ts';
import { DEFAULT_RESAMPLING, estimates, verdictOf } from '../../core/evaluation/bootstrap.ts';
import { cases, confusions, errorCounts, groupScores } from '../../core/evaluation/breakdowns.ts';
import type { Judging } from '../../core/evaluation/judging.ts';
import type { Steps } from '../../core/steps.ts';
import type { ScoringApi, ScoringTables } from '../api/scoring.ts';
import type { Row, Tables } from '../api/tables.ts';
import { ComputedLists } from '../store/computed-lists.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';
import { finishInTurns } from './watch.ts';

export function scoringHandlers({ workspace, lists, onClose }: EngineParts): HandlersOf<ScoringApi> {
  const closing = new AbortController();
  onClose(() => Promise.resolve(closing.abort(new InputError('the engine has closed'))));

  /** Registers a table that is computed when first asked for, and gives a way to its first row. */
  function provide<T extends keyof ScoringTables>(
    table: T,
    keyOf: (of: Tables[T]['of']) => unknown,
    compute: (judging: Judging, of: Tables[T]['of']) => Steps<Row<T>[]>,
  ): (of: Tables[T]['of']) => Promise<{ details: Row<T> }> {
    const computed = new ComputedLists<T, Row<T>>(workspace.store, table);
    const get = async (of: Tables[T]['of']): ReturnType<typeof computed.get> => {
      const { owner, details } = await lists.comparison(of);
      return computed.get(JSON.stringify([owner, keyOf(of)]), async () => {
        const rows = await finishInTurns(compute(details.judging, of), { signal: closing.signal });
        return { rows, details: rows[0] };
      });
    };
    lists.provide(table, async (of) => (await get(of)).owner);
    return get;
  }

  const resamplingOf = ({
    samples = DEFAULT_RESAMPLING.samples,
    seed = DEFAULT_RESAMPLING.seed,
  }): typeof DEFAULT_RESAMPLING => ({ samples, seed });
  const estimated = provide('estimates', resamplingOf, (judging, of) => estimates(judging, resamplingOf(of)));
  provide(
    'breakdown',
    ({ by }) => by,
    (judging, { by }) => groupScores(judging, by),
  );
  provide('confusions', () => null, confusions);
  provide('errorClasses', () => null, errorCounts);
  provide(
    'cases',
    ({ by, group }) => [by, group],
    function* (judging, { by, group }) {
      return (yield* cases(judging, by, group)).map((row, index) => ({ place: index + 1, ...row }));
    },
  );

  return {
    async comparisonStanding(comparison) {
      const { against, sides } = (await lists.comparison(comparison)).details.judging;
      return { against, sides };
    },
    async comparisonVerdict(input) {
      const { judging } = (await lists.comparison(input)).details;
      return verdictOf((await estimated(input)).details, judging);
    },
  };
}
