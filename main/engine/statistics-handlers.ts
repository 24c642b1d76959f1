import { InputError } from '../../core/errors.ts';
import type { StatisticsApi } from '../api/statistics.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';
import { Counter } from './statistics-counter.ts';
import { StatisticsLists } from './statistics-lists.ts';
import { corpusStats } from './stats.ts';

export function statisticsHandlers({ workspace, lists, onClose }: EngineParts): HandlersOf<StatisticsApi> {
  const closing = new AbortController();
  const counter = new Counter(workspace.store, closing.signal);
  const statistics = new StatisticsLists(workspace, counter, { signal: closing.signal });
  onClose(() => {
    closing.abort(new InputError('the engine has closed'));
    return counter.close();
  });

  for (const table of ['frequencies', 'ruleFrequencies', 'pairFrequencies'] as const)
    lists.provide(table, async ({ corpus, measure }) => (await statistics.measure(corpus, measure)).owner);
  for (const table of ['ruleContrast', 'categoryContrast'] as const)
    lists.provide(table, async (sides) => (await statistics.contrast(sides)).owner);
  lists.provide('growth', async ({ corpus }) => (await statistics.measure(corpus, 'growth')).owner);
  lists.provide('examples', (of) => statistics.examples(of));

  return {
    corpusStats: ({ corpus }) => corpusStats(workspace, { item: corpus }),
    measureOverview: async ({ corpus, measure }) => (await statistics.measure(corpus, measure)).details,
    contrastSummary: async (sides) => (await statistics.contrast(sides)).details,
    countingProgress: ({ items }) => counter.progress(items),
  };
}
