/** What typed grammars, and their runs, add. */
export const typed = `
CREATE TABLE folders (
  grammar INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  link TEXT NOT NULL,
  digests TEXT NOT NULL,
  conflicts TEXT NOT NULL,
  errors TEXT NOT NULL
);

ALTER TABLE rules ADD COLUMN file TEXT;
ALTER TABLE parses ADD COLUMN derivation TEXT;
ALTER TABLE parses ADD COLUMN mrs TEXT;
`;
