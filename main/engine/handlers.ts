import { InputError } from '../../core/errors.ts';
import type { Item, Job, RunItem } from '../api/items.ts';
import type { Row, TableQuery } from '../api/tables.ts';
import { checkEncoding } from '../files/decode.ts';
import { VERSION } from '../files/locations.ts';
import { listSamples } from '../files/samples.ts';
import { SUBCATEGORY_COLUMNS, subcategoryCells } from '../output/subcategories.ts';
import { sentenceOf } from '../store/corpora.ts';
import { freeName, getItem, listItems, normalName, removeItem, renameItem } from '../store/items.ts';
import { resultOf, runSummary } from '../store/runs.ts';
import { readSetting, saveSetting } from '../store/settings.ts';
import { strippedBrackets } from './compare.ts';
import { refuseFeatures } from './context-free.ts';
import { treeOf } from './evaluate.ts';
import { asFile, columnsFor, csvChunks, exportItem, fileName } from './export.ts';
import { editorHandlers, sentenceHandlers, surprisalHandlers } from './grammar-handlers.ts';
import type { EngineParts, Handlers } from './handler-types.ts';
import { heldOutName } from './hold-out.ts';
import { importFiles } from './import.ts';
import type { Work } from './jobs.ts';
import { parse } from './parse.ts';
import { corpusStats } from './stats.ts';
import { train } from './train.ts';
import { WINDOW_SECONDS } from './typed-parsers.ts';
import type { Watch } from './watch.ts';

async function finish(results: ReturnType<typeof parse>): Promise<RunItem> {
  for (;;) {
    const next = await results.next();
    if (next.done) return next.value as RunItem;
  }
}

export function createHandlers(parts: EngineParts): Handlers {
  const { workspace, threads, jobs, lists, typed, noticeChanges } = parts;
  const { store } = workspace;

  function queue(
    verb: string,
    wanted: string,
    { run, ...work }: Pick<Work, 'lane' | 'otherName'> & { run: (watch: Watch) => Promise<Item> },
  ): Job {
    const name = freeName(store, wanted);
    return jobs.add({
      ...work,
      name,
      title: `${verb} ${name}`,
      run: async (watch) => ({ item: await run(watch) }),
    });
  }

  function ownersOf({ of }: TableQuery): Item[] {
    const ids = 'a' in of ? [of.a, of.b] : ['corpus' in of ? of.corpus : 'run' in of ? of.run : of.grammar];
    return ids.map((id) => getItem(store, id));
  }

  return {
    ...editorHandlers(parts),
    ...sentenceHandlers(parts),
    ...surprisalHandlers(parts),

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
    samples: listSamples,

    startImport(request) {
      checkEncoding(request.encoding);
      return queue('Importing', request.name, {
        lane: 'building',
        run: (watch) => importFiles(workspace, { ...request, keepErrors: true }, watch),
      });
    },
    startTraining({ name, corpus, training, holdOut }) {
      getItem(store, corpus, 'corpus');
      return queue('Estimating', name, {
        lane: 'building',
        otherName: holdOut?.name && heldOutName(store, name, holdOut.name),
        run: (watch) =>
          train(workspace, { name, corpus: { item: corpus }, training, holdOut, jobs: threads }, watch),
      });
    },
    startRun({ name, grammar, corpus, options: { goldTags, maxLength, ...options } }) {
      const { grammarKind } = getItem(store, grammar, 'grammar');
      if (goldTags) refuseFeatures({ kind: grammarKind }, 'tags');
      const request = {
        grammar: { item: grammar },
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
      const owners = ownersOf(query);
      const name = fileName([...owners.map((owner) => owner.name), query.table].join('-'), 'csv');
      const chunks =
        query.table === 'subcategories'
          ? csvChunks(SUBCATEGORY_COLUMNS, (rows as Row<'subcategories'>[]).map(subcategoryCells), raw)
          : csvChunks(columnsFor(query.table, owners), rows, raw);
      return asFile({ name, chunks });
    },
    exportItem: ({ item, format }) => asFile(exportItem(store, getItem(store, item), { format })),

    corpusStats: ({ corpus }) => corpusStats(workspace, { item: corpus }),
    corpusTree({ corpus, id }) {
      const { tree, document, line } = sentenceOf(store, getItem(store, corpus, 'corpus'), id);
      return { tree, document, line };
    },

    async prepare({ grammar }) {
      await typed.threadFor(grammar);
    },
    beliefs: async ({ grammar, tree }) => (await typed.threadFor(grammar)).call('beliefs', tree),
    unify: ({ a, b }) =>
      workspace.errands.run(
        'unify',
        [
          { name: 'A', text: a },
          { name: 'B', text: b },
        ],
        { seconds: WINDOW_SECONDS },
      ),

    runSummary: ({ run }) => runSummary(store, getItem(store, run, 'run')),
    runSentence({ run, id }) {
      const { analysis, gold = null } = resultOf(store, getItem(store, run, 'run'), id);
      return { analysis, gold: strippedBrackets(treeOf({ tree: gold })) };
    },
    reparse({ run, id, options }) {
      const item = getItem(store, run, 'run');
      if (item.grammar === null) {
        throw new InputError(
          `this run's grammar, "${item.grammarName}", has been edited or is not in the workspace`,
        );
      }
      const { analysis, tags, lattice } = resultOf(store, item, id);
      const sentence = { tokens: lattice ? [] : analysis.tokens, tags, lattice };
      return typed.parse(item.grammar, sentence, {
        ...options,
        strategy: options.strategy ?? item.options.strategy,
        exact: options.exact ?? item.options.exact,
      });
    },

    comparisonSummary: (comparison) => lists.comparisonSummary(comparison),
    comparisonTrees: (input) => lists.comparisonTrees(input),

    setting: ({ key }) => Promise.resolve(readSetting(store, key)),
    saveSetting: ({ key, value }) => saveSetting(store, key, value),
  };
}
