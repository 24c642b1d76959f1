import { InputError } from '../../core/errors.ts';
import type { Item, RunItem } from '../api/items.ts';
import type { Row, TableQuery } from '../api/tables.ts';
import { VERSION } from '../files/locations.ts';
import { listSamples } from '../files/samples.ts';
import { SUBCATEGORY_COLUMNS, subcategoryCells } from '../output/subcategories.ts';
import { discardInterrupted, interruptedRuns } from '../store/checkpoints.ts';
import { getItem, listItems, normalName, removeItem, renameItem } from '../store/items.ts';
import { resultOf, runSummary } from '../store/runs.ts';
import { readSetting, saveSetting } from '../store/settings.ts';
import { experimentsHandlers } from './experiments-handlers.ts';
import { scoringHandlers } from './scoring-handlers.ts';
import { treebankingHandlers } from './treebanking-handlers.ts';
import { choosingHandlers } from './choosing-handlers.ts';
import { strippedBrackets } from './compare.ts';
import { refuseFeatures } from './context-free.ts';
import { download, findOffer } from './download.ts';
import { treeOf } from './evaluate.ts';
import { asFile, columnsFor, csvChunks, fileName } from './export.ts';
import { editorHandlers, sentenceHandlers, surprisalHandlers } from './grammar-handlers.ts';
import type { EngineParts, Handlers } from './handler-types.ts';
import { browsingHandlers } from './browsing-handlers.ts';
import { projectsHandlers } from './projects-handlers.ts';
import { heldOutName } from './hold-out.ts';
import { parse } from './parse.ts';
import { queueItem } from './queue-item.ts';
import { languageHandlers } from './language-handlers.ts';
import { searchHandlers } from './search-handlers.ts';
import { statisticsHandlers } from './statistics-handlers.ts';
import { treebanksHandlers } from './treebanks-handlers.ts';
import { train } from './train.ts';
import { WINDOW_SECONDS } from './typed-parsers.ts';

/** The fields of a table's query that name items. */
const OWNER_KEYS = ['a', 'b', 'corpus', 'run', 'grammar', 'item'];

async function finish(results: ReturnType<typeof parse>): Promise<RunItem> {
  for (;;) {
    const next = await results.next();
    if (next.done) return next.value as RunItem;
  }
}

export function createHandlers(parts: EngineParts): Handlers {
  const { workspace, threads, jobs, lists, typed, noticeChanges } = parts;
  const { store } = workspace;

  function ownersOf({ of }: TableQuery): Item[] {
    return Object.entries(of).flatMap(([key, id]) =>
      OWNER_KEYS.includes(key) ? getItem(store, id as number) : [],
    );
  }

  return {
    ...browsingHandlers(parts),
    ...projectsHandlers(parts),
    ...choosingHandlers(parts),
    ...treebankingHandlers(parts),
    ...scoringHandlers(parts),
    ...experimentsHandlers(parts),
    ...treebanksHandlers(parts),
    ...languageHandlers(parts),
    ...searchHandlers(parts),
    ...statisticsHandlers(parts),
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

    startTraining({ name, corpus, training, holdOut }) {
      getItem(store, corpus, 'corpus');
      return queueItem(parts, 'Estimating', name, {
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
      return queueItem(parts, 'Parsing', name, {
        lane: 'parsing',
        run: (watch) => finish(parse(workspace, request, watch)),
      });
    },
    interruptedRuns: () => interruptedRuns(store),
    discardInterrupted: ({ id }) => discardInterrupted(store, id),
    startDownload({ name, treebank }) {
      const offer = findOffer(treebank);
      return queueItem(parts, 'Downloading', name, {
        lane: 'building',
        run: (watch) => download(workspace, name, offer, watch),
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
    cancelParsing: ({ grammar }) => typed.cancel(grammar),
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
      if (item.options.imported)
        throw new InputError(
          `"${item.name}" is another parser's output, so there is no grammar to parse with`,
        );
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
