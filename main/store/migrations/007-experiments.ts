/** Cross-validations and learning curves, and what the import of a run found amiss. */
export const experiments = `
CREATE TABLE experiments (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  created TEXT NOT NULL,
  corpus_name TEXT NOT NULL,
  test_name TEXT,
  settings TEXT NOT NULL,
  version TEXT NOT NULL,
  seconds REAL NOT NULL
);

CREATE TABLE trials (
  experiment INTEGER NOT NULL REFERENCES experiments ON DELETE CASCADE,
  share REAL NOT NULL,
  fold INTEGER NOT NULL,
  trained INTEGER NOT NULL,
  sentences INTEGER NOT NULL,
  parsed INTEGER NOT NULL,
  f1 REAL NOT NULL,
  precision REAL NOT NULL,
  recall REAL NOT NULL,
  exact_match REAL NOT NULL,
  crossing REAL NOT NULL,
  tagging REAL NOT NULL,
  PRIMARY KEY (experiment, share, fold)
);

CREATE TABLE mismatches (
  run INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  id INTEGER NOT NULL,
  kind TEXT NOT NULL,
  sentence INTEGER,
  file TEXT,
  line INTEGER,
  message TEXT NOT NULL,
  tree TEXT,
  PRIMARY KEY (run, id)
);
`;
