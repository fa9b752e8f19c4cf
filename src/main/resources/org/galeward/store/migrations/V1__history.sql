-- Times are milliseconds since 1970. The columns of bytes hold gzip.

CREATE TABLE rule_base (
  seq ${serial},
  id TEXT NOT NULL UNIQUE,
  model ${bytes} NOT NULL,
  weights TEXT NOT NULL,
  fcl ${bytes} NOT NULL,
  created_at BIGINT NOT NULL,
  created_by TEXT NOT NULL
);

-- The last row names the active rule base.
CREATE TABLE activation (
  seq ${serial},
  rule_base TEXT NOT NULL REFERENCES rule_base (id),
  activated_at BIGINT NOT NULL,
  activated_by TEXT NOT NULL
);

CREATE TABLE strategy_file (
  hash TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  content ${bytes} NOT NULL
);

-- The large columns come last, so that a page of the list reads none of them.
CREATE TABLE assessment (
  seq ${serial},
  id TEXT NOT NULL UNIQUE,
  rule_base TEXT NOT NULL REFERENCES rule_base (id),
  strategies TEXT NOT NULL REFERENCES strategy_file (hash),
  created_at BIGINT NOT NULL,
  created_by TEXT NOT NULL,
  modes INTEGER NOT NULL,
  top_risk DOUBLE PRECISION NOT NULL,
  top_grade TEXT NOT NULL,
  answer ${bytes} NOT NULL,
  request ${bytes} NOT NULL
);

CREATE TABLE idempotency (
  caller TEXT NOT NULL,
  request_key TEXT NOT NULL,
  request_hash TEXT NOT NULL,
  status INTEGER NOT NULL,
  location TEXT,
  answer ${bytes} NOT NULL,
  PRIMARY KEY (caller, request_key)
);

-- The row with an empty name holds the latest modes that named no turbine.
CREATE TABLE turbine (
  name TEXT PRIMARY KEY,
  rule_base TEXT NOT NULL REFERENCES rule_base (id),
  strategies TEXT NOT NULL REFERENCES strategy_file (hash),
  graded_at BIGINT NOT NULL,
  data_at BIGINT,
  posted ${bytes} NOT NULL,
  derived ${bytes} NOT NULL,
  graded ${bytes} NOT NULL
);

CREATE TABLE turbine_change (
  seq ${serial},
  turbine TEXT NOT NULL,
  changed_at BIGINT NOT NULL,
  data_at BIGINT,
  cause TEXT NOT NULL,
  rule_base TEXT NOT NULL,
  strategies TEXT NOT NULL,
  previous_grade TEXT,
  regraded INTEGER NOT NULL,
  assessment TEXT NOT NULL
);

CREATE INDEX turbine_change_by_turbine ON turbine_change (turbine, seq);
CREATE INDEX turbine_change_of_grade ON turbine_change (seq) WHERE regraded = 1;
