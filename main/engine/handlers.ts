import { InputError } from '../../core/errors.ts';
import type { Api, ExportedFile } from '../api/api.ts';
import type { Job, RunItem } from '../api/items.ts';
import type { TableQuery } from '../api/tables.ts';
import { checkEncoding } from '../files/decode.ts';
import { VERSION } from '../files/locations.ts';
import { SAMPLES } from '../files/samples.ts';
import { CSV_BOM } from '../output/csv.ts';
import { sentenceOf } from '../store/corpora.ts';
import { freeName, getItem, listItems, normalName, removeItem, renameItem } from '../store/items.ts';
import { resultOf, runSummary } from '../store/runs.ts';
import { readSetting, saveSetting } from '../store/settings.ts';
import { columnsOf } from '../store/tables.ts';
import { strippedBrackets } from './compare.ts';
import { treeOf } from './evaluate.ts';
import { csvChunks, type Export, exportItem, fileName } from './export.ts';
import { importFiles } from './import.ts';
import type { Jobs, Work } from './jobs.ts';
import type { Lists } from './lists.ts';
import { parse } from './parse.ts';
import { readSentence } from './sentences.ts';
import { corpusStats } from './stats.ts';
import { train } from './train.ts';
import type { TypedParsers } from './typed-parsers.ts';
import { inTurns } from './watch.ts';
import type { Workspace } from './workspace.ts';

/** The API's calls on input that has been validated. Each may answer at once, or with a promise. */
type Handlers = {
  [K in keyof Api]: (...input: Parameters<Api[K]>) => ReturnType<Api[K]> | Awaited<ReturnType<Api[K]>>;
};

interface EngineParts {
  readonly workspace: Workspace;
  readonly threads: number;
  readonly jobs: Jobs;
  readonly lists: Lists;
  readonly typed: TypedParsers;
  readonly noticeChanges: () => void;
}

async function asFile({ name, chunks }: Export): Promise<ExportedFile> {
  const parts = name.endsWith('.csv') ? [CSV_BOM] : [];
  await inTurns(chunks, {}, (chunk) => parts.push(chunk));
  return { name, text: parts.join('') };
}

async function finish(results: ReturnType<typeof parse>): Promise<RunItem> {
  for (;;) {
    const next = await results.next();
    if (next.done) return next.value as RunItem;
  }
}

export function createHandlers({
  workspace,
  threads,
  jobs,
  lists,
  typed,
  noticeChanges,
}: EngineParts): Handlers {
  const { store } = workspace;

  function queue(verb: string, wanted: string, work: Pick<Work, 'lane' | 'run'>): Job {
    const name = freeName(store, wanted);
    return jobs.add({ ...work, name, title: `${verb} ${name}` });
  }

  function tableFileName({ table, of }: TableQuery): string {
    const owners =
      'a' in of ? [of.a, of.b] : ['corpus' in of ? of.corpus : 'run' in of ? of.run : of.grammar];
    return fileName([...owners.map((id) => getItem(store, id).name), table].join('-'), 'csv');
  }

  return {
    about: () => ({ version: VERSION, workspace: workspace.file, cores: threads }),
    items: () => listItems(store),
    rename({ item, name }) {
      jobs.checkName(normalName(name));
      renameItem(store, item, name);
      noticeChanges();
    },
    remove({ item }) {
      removeItem(store, item);
      noticeChanges();
    },
    samples: () => [...SAMPLES],

    startImport(request) {
      checkEncoding(request.encoding);
      return queue('Importing', request.name, {
        lane: 'building',
        run: (watch) => importFiles(workspace, request, watch),
      });
    },
    startTraining({ name, corpus, training }) {
      getItem(store, corpus, 'corpus');
      return queue('Estimating', name, {
        lane: 'building',
        run: (watch) => train(workspace, { name, corpus: { item: corpus }, training }, watch),
      });
    },
    startRun({ name, grammar, corpus, options: { goldTags, maxLength, ...options } }) {
      const request = {
        grammar: { item: getItem(store, grammar, 'grammar').id },
        input: { corpus: { item: getItem(store, corpus, 'corpus').id }, goldTags },
        options,
        maxLength: maxLength ?? undefined,
        save: name,
        jobs: threads,
      };
      return queue('Parsing', name, {
        lane: 'parsing',
        run: (watch) => finish(parse(workspace, request, watch)),
      });
    },
    jobs: () => jobs.list(),
    cancel: ({ job }) => jobs.cancel(job),

    table: (query) => lists.page(query),
    async exportTable({ raw, ...query }) {
      const { rows } = await lists.page(query);
      return asFile({ name: tableFileName(query), chunks: csvChunks(columnsOf(query.table), rows, raw) });
    },
    exportItem: ({ item, format }) => asFile(exportItem(store, getItem(store, item), { format })),

    corpusStats: ({ corpus }) => corpusStats(workspace, { item: corpus }),
    corpusTree({ corpus, id }) {
      const { tree, document, line } = sentenceOf(store, getItem(store, corpus, 'corpus'), id);
      return { tree, document, line };
    },

    parse({ grammar, text, input, options }) {
      if (text.trim() === '') throw new InputError('type a sentence to parse');
      return typed.parse(grammar, readSentence(text, input), options);
    },
    async prepare({ grammar }) {
      await typed.threadFor(grammar);
    },
    explain: async ({ grammar, ...input }) => (await typed.threadFor(grammar)).call('explain', input),

    runSummary: ({ run }) => runSummary(store, getItem(store, run, 'run')),
    runSentence({ run, id }) {
      const { analysis, gold = null } = resultOf(store, getItem(store, run, 'run'), id);
      return { analysis, gold: strippedBrackets(treeOf({ tree: gold })) };
    },
    reparse({ run, id, options }) {
      const item = getItem(store, run, 'run');
      if (item.grammar === null) {
        throw new InputError(`this run's grammar, "${item.grammarName}", is not in the workspace`);
      }
      const { analysis, tags } = resultOf(store, item, id);
      return typed.parse(item.grammar, { tokens: analysis.tokens, tags }, options);
    },

    comparisonSummary: (comparison) => lists.comparisonSummary(comparison),
    comparisonTrees: (input) => lists.comparisonTrees(input),

    setting: ({ key }) => Promise.resolve(readSetting(store, key)),
    saveSetting: ({ key, value }) => saveSetting(store, key, value),
  };
}
