/** The finished sentences of runs that are not yet whole. They outlive the draft, which is dropped with its process. */
export const checkpoints = `
CREATE TABLE checkpoints (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  draft INTEGER REFERENCES items ON DELETE SET NULL,
  digest TEXT NOT NULL,
  total INTEGER,
  request TEXT
);

CREATE TABLE kept_results (
  checkpoint INTEGER NOT NULL REFERENCES checkpoints ON DELETE CASCADE,
  sentence INTEGER NOT NULL,
  digest TEXT NOT NULL,
  seconds REAL NOT NULL,
  analysis TEXT NOT NULL,
  PRIMARY KEY (checkpoint, sentence)
);
`;
