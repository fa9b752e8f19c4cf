-- Wherever a column names a turbine, it holds a store.TurbineId. That of the farm "default" is the
-- plain name, so all earlier rows belong to it as they are.
CREATE TABLE farm (
  name TEXT PRIMARY KEY,
  -- Null while the farm has the service's own.
  catalogue TEXT,
  -- store.Retirements as JSON.
  retirements TEXT NOT NULL DEFAULT '{"byTurbine": {}}',
  -- A hash of the two columns above.
  revision TEXT NOT NULL DEFAULT '',
  made_up INTEGER NOT NULL DEFAULT 0,
  -- A hash of all the settings that its turbines are scored under.
  scored_as TEXT NOT NULL DEFAULT '',
  -- scada.FleetSums as JSON.
  sums TEXT,
  -- The version rises whenever a turbine's scores could move without new data of its own. The next
  -- two are the versions up to which all turbines are scored, and of the latest correction.
  version BIGINT NOT NULL DEFAULT 0,
  settled BIGINT NOT NULL DEFAULT 0,
  corrected BIGINT NOT NULL DEFAULT 0,
  -- 1 until an upgraded farm has been scored once. Meanwhile it sends no message.
  upgrading INTEGER NOT NULL DEFAULT 0
);

INSERT INTO farm (name) VALUES ('default');
UPDATE farm SET upgrading = 1 WHERE EXISTS (SELECT 1 FROM turbine);

ALTER TABLE turbine ADD COLUMN farm TEXT NOT NULL DEFAULT 'default';
ALTER TABLE turbine ADD COLUMN label TEXT NOT NULL DEFAULT '';
ALTER TABLE turbine ADD COLUMN farm_version BIGINT NOT NULL DEFAULT -1;
ALTER TABLE turbine ADD COLUMN latest_at BIGINT;
UPDATE turbine SET label = name;
CREATE INDEX turbine_by_farm ON turbine (farm, name, farm_version, data_at);
CREATE INDEX turbine_by_label ON turbine (label);
CREATE INDEX turbine_by_staleness ON turbine (known_stale, latest_at);

ALTER TABLE job ADD COLUMN farm TEXT NOT NULL DEFAULT 'default';
ALTER TABLE assessment ADD COLUMN farm TEXT NOT NULL DEFAULT 'default';

-- One to a line. Null stands for every farm.
ALTER TABLE token ADD COLUMN farms TEXT;

-- A checkpoint holds the log's state and the signals' apart, each with a hash of its settings. It
-- is pending while stored rows have yet to pass through it. The earlier ones are all made anew.
CREATE TABLE checkpoint (
  turbine TEXT PRIMARY KEY,
  farm TEXT NOT NULL,
  pending INTEGER NOT NULL,
  data_at BIGINT NOT NULL,
  reached BIGINT,
  kept_from BIGINT,
  log_hash TEXT NOT NULL,
  signal_hash TEXT NOT NULL,
  -- store.TurbineFacts as JSON.
  facts TEXT,
  log_state ${bytes},
  signal_state ${bytes}
);

CREATE INDEX checkpoint_by_farm ON checkpoint (farm, pending, turbine);
INSERT INTO checkpoint (turbine, farm, pending, data_at, log_hash, signal_hash)
  SELECT turbine, 'default', 1, data_at, '', '' FROM scada_checkpoint;
DROP TABLE scada_checkpoint;

-- An earlier state of one kind, which holds all of the turbine's rows before a time.
CREATE TABLE snapshot (
  turbine TEXT NOT NULL,
  kind TEXT NOT NULL,
  rows_before BIGINT NOT NULL,
  state ${bytes} NOT NULL,
  PRIMARY KEY (turbine, kind, rows_before)
);

CREATE TABLE audit (
  seq ${serial},
  done_at BIGINT NOT NULL,
  done_by TEXT NOT NULL,
  action TEXT NOT NULL,
  -- Null for what concerns every farm.
  farm TEXT,
  turbine TEXT,
  detail TEXT NOT NULL,
  events BIGINT NOT NULL,
  signals BIGINT NOT NULL
);

CREATE INDEX turbine_change_by_time ON turbine_change (changed_at);
