-- The rows of turbine data, as service.StoredRows encodes them. They are never changed.
-- The kind is EVENT or SIGNALS. The digest is of the content, and keeps out repeats.
CREATE TABLE scada_row (
  turbine TEXT NOT NULL,
  kind TEXT NOT NULL,
  row_at BIGINT NOT NULL,
  digest ${bytes} NOT NULL,
  content ${bytes} NOT NULL,
  PRIMARY KEY (turbine, kind, row_at, digest)
);

-- The numbers by which rows name their signals.
CREATE TABLE scada_signal (
  seq ${serial},
  name TEXT NOT NULL UNIQUE
);

-- Each turbine's state after all its rows, gzipped, and a hash of the settings that made it.
CREATE TABLE scada_checkpoint (
  turbine TEXT PRIMARY KEY,
  data_at BIGINT NOT NULL,
  fingerprint TEXT NOT NULL,
  state ${bytes} NOT NULL
);
