import type { StatisticsApi } from '../api/statistics.ts';
import { corpusStats } from './stats.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function statisticsHandlers(parts: EngineParts): HandlersOf<StatisticsApi> {
  const { workspace } = parts;
  return {
    corpusStats: ({ corpus }) => corpusStats(workspace, { item: corpus }),
  };
}
