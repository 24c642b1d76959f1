import type { CorpusStats } from './api.ts';

export interface StatisticsApi {
  corpusStats(input: { corpus: number }): Promise<CorpusStats>;
}

export interface StatisticsTables {}
