/** The corpus that holds a grammar's held-out trees. Several grammars may share one. */
export const testCorpus = `
ALTER TABLE grammars ADD COLUMN test_corpus INTEGER REFERENCES corpora ON DELETE SET NULL;
`;
