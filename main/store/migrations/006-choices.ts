/** The choices made among a run's parses, and the rankings learnt from them. */
export const choices = `
CREATE TABLE annotations (
  run INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  grammar INTEGER REFERENCES items ON DELETE SET NULL
);

CREATE TABLE verdicts (
  run INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  sentence INTEGER NOT NULL,
  verdict TEXT NOT NULL,
  decisions TEXT NOT NULL,
  remaining TEXT NOT NULL,
  tree TEXT,
  derivation TEXT,
  features TEXT,
  from_gold INTEGER NOT NULL,
  grammar_name TEXT NOT NULL,
  decided TEXT NOT NULL,
  outcome TEXT,
  now_remaining TEXT,
  reason TEXT,
  PRIMARY KEY (run, sentence)
);

CREATE TABLE rankings (
  grammar INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  report TEXT NOT NULL,
  weights TEXT NOT NULL
);
`;
