/** What a sentence's source holds besides its tree, and a corpus's language settings. */
export const corpora = `
ALTER TABLE sentences ADD COLUMN name TEXT;
ALTER TABLE sentences ADD COLUMN original TEXT;
ALTER TABLE sentences ADD COLUMN comments TEXT;
ALTER TABLE corpora ADD COLUMN language TEXT;
ALTER TABLE corpora ADD COLUMN has_trees INTEGER NOT NULL DEFAULT 1;
CREATE INDEX sentences_by_length ON sentences (corpus, length, id);
CREATE INDEX named_sentences ON sentences (corpus) WHERE name IS NOT NULL;
`;
