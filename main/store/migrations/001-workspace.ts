/** docs/database.md describes these tables. A released migration never changes. */
export const workspace = `
CREATE TABLE items (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  kind TEXT NOT NULL,
  name TEXT UNIQUE,
  created TEXT NOT NULL
);

CREATE TABLE drafts (
  item INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  host TEXT NOT NULL,
  process INTEGER NOT NULL,
  touched TEXT NOT NULL
);

CREATE TABLE corpora (
  id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  sentences INTEGER NOT NULL,
  tokens INTEGER NOT NULL,
  types INTEGER NOT NULL,
  documents INTEGER NOT NULL,
  skipped INTEGER NOT NULL,
  note TEXT
);

CREATE TABLE sentences (
  corpus INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  id INTEGER NOT NULL,
  document TEXT NOT NULL,
  line INTEGER NOT NULL,
  length INTEGER NOT NULL,
  text TEXT NOT NULL,
  labels TEXT NOT NULL,
  tree TEXT NOT NULL,
  PRIMARY KEY (corpus, id)
);

CREATE TABLE label_counts (
  corpus INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  is_tag INTEGER NOT NULL,
  label TEXT NOT NULL,
  count INTEGER NOT NULL,
  PRIMARY KEY (corpus, is_tag, label)
) WITHOUT ROWID;

CREATE TABLE skipped (
  corpus INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  id INTEGER NOT NULL,
  file TEXT NOT NULL,
  line INTEGER,
  message TEXT NOT NULL,
  PRIMARY KEY (corpus, id)
);

CREATE TABLE grammars (
  id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  kind TEXT NOT NULL,
  start TEXT NOT NULL,
  phrasal_rules INTEGER NOT NULL,
  lexical_rules INTEGER NOT NULL,
  corpus INTEGER REFERENCES corpora ON DELETE SET NULL,
  training TEXT,
  weighted INTEGER NOT NULL,
  text TEXT,
  errors INTEGER NOT NULL DEFAULT 0,
  revision INTEGER NOT NULL DEFAULT 1,
  test_sentences TEXT NOT NULL DEFAULT ''
);

CREATE TABLE rules (
  grammar INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  id INTEGER NOT NULL,
  lhs TEXT NOT NULL,
  rhs TEXT NOT NULL,
  symbols TEXT NOT NULL,
  lexical INTEGER NOT NULL,
  count NUMERIC,
  probability REAL,
  line INTEGER,
  PRIMARY KEY (grammar, id)
) WITHOUT ROWID;

CREATE TABLE categories (
  grammar INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  id INTEGER NOT NULL,
  name TEXT NOT NULL,
  label TEXT,
  PRIMARY KEY (grammar, id)
) WITHOUT ROWID;

CREATE TABLE runs (
  id INTEGER PRIMARY KEY REFERENCES items ON DELETE CASCADE,
  grammar INTEGER REFERENCES grammars ON DELETE SET NULL,
  corpus INTEGER REFERENCES corpora ON DELETE SET NULL,
  grammar_name TEXT NOT NULL,
  corpus_name TEXT,
  has_gold INTEGER NOT NULL,
  sentences INTEGER NOT NULL,
  parsed INTEGER NOT NULL,
  options TEXT NOT NULL,
  version TEXT NOT NULL,
  seconds REAL NOT NULL,
  grammar_kind TEXT NOT NULL,
  weighted INTEGER NOT NULL
);

CREATE TABLE results (
  run INTEGER NOT NULL REFERENCES items ON DELETE CASCADE,
  id INTEGER NOT NULL,
  length INTEGER NOT NULL,
  status TEXT NOT NULL,
  reason TEXT,
  count TEXT,
  log10_count REAL,
  count_is_lower_bound INTEGER NOT NULL,
  cyclic INTEGER,
  log_prob REAL,
  entropy REAL,
  text TEXT NOT NULL,
  tokens TEXT NOT NULL,
  tags TEXT,
  fallback TEXT,
  gold TEXT,
  diagnosis TEXT,
  lattice TEXT,
  PRIMARY KEY (run, id)
);

CREATE TABLE parses (
  run INTEGER NOT NULL,
  sentence INTEGER NOT NULL,
  rank INTEGER NOT NULL,
  log_prob REAL,
  tree TEXT NOT NULL,
  features TEXT,
  sem TEXT,
  structures TEXT,
  PRIMARY KEY (run, sentence, rank),
  FOREIGN KEY (run, sentence) REFERENCES results ON DELETE CASCADE
);

CREATE TABLE scores (
  run INTEGER NOT NULL,
  sentence INTEGER NOT NULL,
  f1 REAL NOT NULL,
  matched INTEGER NOT NULL,
  gold INTEGER NOT NULL,
  test INTEGER NOT NULL,
  crossing INTEGER NOT NULL,
  words INTEGER NOT NULL,
  correct_tags INTEGER NOT NULL,
  length INTEGER NOT NULL,
  PRIMARY KEY (run, sentence),
  FOREIGN KEY (run, sentence) REFERENCES results ON DELETE CASCADE
) WITHOUT ROWID;

CREATE TABLE settings (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
);
`;
