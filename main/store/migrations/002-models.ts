/** What lexicalized and latent grammars, and their runs, add. */
export const models = `
CREATE TABLE weights (
  grammar INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  part INTEGER NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (grammar, part)
);

ALTER TABLE grammars ADD COLUMN history TEXT;
ALTER TABLE grammars ADD COLUMN held_out TEXT;
ALTER TABLE grammars ADD COLUMN test_corpus INTEGER REFERENCES corpora ON DELETE SET NULL;
ALTER TABLE rules ADD COLUMN head INTEGER;
ALTER TABLE parses ADD COLUMN heads TEXT;
ALTER TABLE runs ADD COLUMN refined INTEGER NOT NULL DEFAULT 0;
ALTER TABLE results ADD COLUMN count_from TEXT;
ALTER TABLE results ADD COLUMN parses_from TEXT;
`;
