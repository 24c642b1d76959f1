/** Saved queries, and the search index. The index is a cache: any of its rows may be deleted. */
export const search = `
CREATE TABLE queries (
  name TEXT PRIMARY KEY,
  mode TEXT NOT NULL,
  text TEXT NOT NULL
);

CREATE TABLE search_blocks (
  item INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  block INTEGER NOT NULL,
  version TEXT NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (item, block)
);
`;
