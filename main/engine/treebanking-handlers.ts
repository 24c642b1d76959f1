import type { RunItem } from '../api/items.ts';
import type { TreebankingApi } from '../api/treebanking.ts';
import { freeName, getItem } from '../store/items.ts';
import { rankingReportOf, removeRanking } from '../store/rankings.ts';
import { annotationOf, clearVerdict, sentencesWithVerdicts } from '../store/verdicts.ts';
import {
  type Annotating,
  annotating,
  answerFromGold,
  judge,
  replayVerdicts,
  saveChoices,
} from './annotate.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';
import { rank } from './rank.ts';
import { explained } from './thread.ts';

export function treebankingHandlers(parts: EngineParts): HandlersOf<TreebankingApi> {
  const { workspace, jobs, lists, typed, noticeChanges } = parts;
  const { store } = workspace;
  const runOf = (id: number): RunItem => getItem(store, id, 'run');

  /** The thread that showed the parses has the grammar loaded. */
  function inWindow(run: number): Annotating {
    const work = annotating(workspace, runOf(run));
    const { item } = work.grammar;
    if (!item) return work;
    const ask: Annotating['ask'] = async (name, input) =>
      (await typed.threadFor(item.id)).call(name, input).catch((error: unknown) => {
        throw explained(error);
      });
    return { ...work, ask };
  }

  lists.provide('queue', ({ run }) => runOf(run).id);
  lists.provide('replay', ({ run }) => runOf(run).id);
  lists.provide('ranking', ({ grammar }) => getItem(store, grammar, 'grammar').id);

  return {
    annotation: ({ run, after }) => annotationOf(store, runOf(run), after),
    annotatedSentence({ run, id }) {
      const [{ tokens, tags, choice }] = sentencesWithVerdicts(store, runOf(run), id);
      return { tokens, tags, choice };
    },
    async judge({ run, id, verdict, decisions }) {
      if (verdict === 'clear') clearVerdict(store, runOf(run).id, id);
      else await judge(inWindow(run), { id, accept: verdict === 'accept', decisions });
    },
    startAnswering: ({ run }) =>
      jobs.add({
        title: `Answering ${runOf(run).name} from its gold trees`,
        lane: 'parsing',
        run: async (watch) => ({
          note: await answerFromGold(annotating(workspace, runOf(run), undefined, watch), watch),
        }),
      }),
    startReplay: ({ run, grammar }) =>
      jobs.add({
        title: `Replaying ${runOf(run).name}`,
        lane: 'parsing',
        run: async (watch) => ({
          note: await replayVerdicts(annotating(workspace, runOf(run), { item: grammar }, watch), watch),
        }),
      }),
    startSavingChoices({ run, name: wanted }) {
      const name = freeName(store, wanted);
      return jobs.add({
        name,
        title: `Saving ${name}`,
        lane: 'building',
        run: async (watch) => ({ item: await saveChoices(workspace, runOf(run), name, watch) }),
      });
    },
    startRanking({ grammar, from }) {
      const item = getItem(store, grammar, 'grammar');
      return jobs.add({
        title: `Training a ranking for ${item.name}`,
        lane: 'building',
        async run(watch) {
          const sources = from.map((each) => ({ item: each }));
          const { ambiguous, trees } = await rank(workspace, item, sources, watch);
          return { note: `Trees that had a rival to learn from: ${ambiguous} of ${trees}.` };
        },
      });
    },
    ranking: ({ grammar }) => rankingReportOf(store, grammar),
    removeRanking({ grammar }) {
      removeRanking(store, grammar);
      noticeChanges();
    },
  };
}
