import type { RegressionSummary } from '../../../core/experiments/regression.ts';
import type { Api } from '../../../main/api/api.ts';
import { api } from '../../state/engine.ts';
import { jobs } from '../../state/jobs.svelte.ts';

type Request = Parameters<Api['startRegression']>[0];

export async function haveTestSentences(grammars: readonly number[]): Promise<boolean> {
  const sources = await Promise.all(grammars.map((grammar) => api.grammarSource({ grammar })));
  return sources.some(({ testSentences }) => testSentences.trim() !== '');
}

export async function compareVersions(
  request: Request,
): Promise<{ regression: number; summary: RegressionSummary }> {
  const { regression, job } = await api.startRegression(request);
  const ended = job && (await jobs.shownEnding(job));
  if (job && ended?.state !== 'done') throw new Error(ended?.error ?? 'The comparison was cancelled.');
  return { regression, summary: await api.regressionSummary({ regression }) };
}
