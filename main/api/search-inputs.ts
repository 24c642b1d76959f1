import * as v from 'valibot';
import { flag, id, type InputsOf, name, none, seed, share, whole } from './schemas.ts';
import { ORDERS, type SearchApi } from './search.ts';

const MAX_LINES = 1000;

const query = v.object({ text: v.string(), mode: v.picklist(['words', 'pattern']) });
const only = v.optional(
  v.object({ group: v.string(), value: v.nullable(v.string()), document: v.nullable(v.string()) }),
);
const order = v.optional(v.picklist(ORDERS));
const part = v.variant('by', [
  v.object({ by: v.literal('query'), query, only, invert: flag }),
  v.object({ by: v.literal('documents'), documents: v.array(v.string()), invert: flag }),
  v.object({ by: v.literal('split'), share, seed }),
]);

export const SEARCH_INPUTS: InputsOf<SearchApi> = {
  prepareSearch: v.object({ item: id }),
  startSearch: v.object({ item: id, query }),
  searchProgress: v.object({ search: id, matches: whole(0) }),
  cancelSearch: v.object({ search: id }),
  concordance: v.object({ search: id, only, order, offset: whole(0), limit: whole(0, MAX_LINES) }),
  exportMatches: v.object({ search: id, only, order, from: whole(0) }),
  searchedTree: v.object({ item: id, id }),
  documents: v.object({ item: id }),
  startSubcorpus: v.object({ name, item: id, part, rest: v.optional(name) }),
  savedQueries: none,
  saveQuery: v.object({ name, ...query.entries }),
  removeQuery: v.object({ name }),
};

/** What selects each table's rows. */
export const SEARCH_SELECTIONS = { groups: { item: id, search: id, group: v.string() } };
