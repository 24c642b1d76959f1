import type { SearchTables } from '../api/search.ts';
import type { Definition } from './tables.ts';

export const SEARCH_DEFINITIONS: { readonly [T in keyof SearchTables]: Definition<T> } = {
  groups: {
    from: 'temp.groups WHERE owner = :owner',
    columns: {
      value: 'value',
      document: 'document',
      count: 'count',
      share: 'share',
      perMillion: 'perMillion',
    },
    filters: {},
    searched: "coalesce(value, '') || ' ' || coalesce(document, '')",
    order: 'rank',
    numbered: true,
  },
};
