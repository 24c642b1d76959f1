/** What a sentence's source holds besides its tree, and a corpus's language settings. */
export const corpora = `
ALTER TABLE sentences ADD COLUMN name TEXT;
ALTER TABLE sentences ADD COLUMN original TEXT;
ALTER TABLE sentences ADD COLUMN comments TEXT;
ALTER TABLE corpora ADD COLUMN language TEXT;
`;
