import type { SearchApi } from '../api/search.ts';
import { CSV_BOM, csvLine } from '../output/csv.ts';
import { finderFor } from '../search/finder.ts';
import { matchColumns } from '../search/match-columns.ts';
import { Searches } from '../search/searches.ts';
import { openSource } from '../search/source.ts';
import { documentsOf, makeSubcorpus, restName } from '../search/subcorpus.ts';
import { getItem } from '../store/items.ts';
import { searchedSentence } from '../store/search-blocks.ts';
import { listQueries, removeQuery, saveQuery } from '../store/search-queries.ts';
import { fileName } from './export.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';
import { queueItem } from './queue-item.ts';

export function searchHandlers(parts: EngineParts): HandlersOf<SearchApi> {
  const { workspace } = parts;
  const { store } = workspace;
  const searches = new Searches(workspace);
  parts.onClose(() => searches.close());
  parts.lists.provide('groups', ({ search, group }) => searches.table(search, group));

  return {
    prepareSearch: ({ item }) => searches.prepare(item),
    startSearch: ({ item, query }) => searches.start(item, query),
    searchProgress: ({ search, matches }) => searches.get(search).news(matches),
    cancelSearch: ({ search }) => searches.find(search)?.cancel(),
    concordance: ({ search, offset, limit, ...listing }) =>
      searches.get(search).lines(store, offset, limit, listing),
    async exportMatches({ search, from, ...listing }) {
      const kept = searches.get(search);
      const { text, next } = await kept.csv(from, listing);
      const heading = from === 0 ? CSV_BOM + csvLine(matchColumns(kept.names)) : '';
      return { name: fileName(`${kept.source.name}-matches`, 'csv'), text: heading + text, next };
    },
    searchedTree({ item, id }) {
      const { tree, original = null } = searchedSentence(store, getItem(store, item, 'corpus', 'run'), id);
      return { tree, original };
    },

    documents: ({ item }) => documentsOf(openSource(workspace, { item })),
    startSubcorpus({ item, ...request }) {
      const { name, part, rest } = request;
      getItem(store, item, 'corpus', 'run');
      if (part.by === 'query') finderFor(part.query);
      return queueItem(parts, 'Making', name, {
        lane: 'building',
        otherName: rest === undefined ? undefined : restName(store, name, rest),
        run: async (watch) =>
          (await makeSubcorpus(workspace, searches.scanner, { ...request, from: { item } }, watch))[0],
      });
    },

    savedQueries: () => listQueries(store),
    saveQuery(query) {
      finderFor(query);
      saveQuery(store, query);
    },
    removeQuery: ({ name }) => removeQuery(store, name),
  };
}
