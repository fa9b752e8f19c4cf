-- A mode or a message that a job lacks is empty, so that the unique index holds.
-- The cause and the baseline are store.JobCause as JSON, and the repair is store.JobRepair.
CREATE TABLE job (
  id ${serial},
  turbine TEXT NOT NULL,
  mode TEXT NOT NULL,
  message TEXT NOT NULL,
  kind TEXT NOT NULL,
  state TEXT NOT NULL,
  opened BIGINT NOT NULL,
  within_days INTEGER,
  due BIGINT,
  -- Its place in the list: by the day on which it is due, and then by its grade and scores.
  sort_at BIGINT NOT NULL,
  -- The later of due and planned_for, and the one that was last reported as missed.
  deadline BIGINT,
  missed BIGINT,
  assignee TEXT,
  work_order TEXT,
  planned_for TEXT,
  note TEXT,
  outcome TEXT,
  closed BIGINT,
  -- 1 while the job is not closed, and afterwards for as long as its cause lasts.
  watched INTEGER NOT NULL,
  -- The data's time when the cause was last seen. It is null for a cause from posted scores.
  seen_at BIGINT,
  gone_since BIGINT,
  repair TEXT,
  repair_sent INTEGER NOT NULL DEFAULT 0,
  cause TEXT NOT NULL,
  baseline TEXT NOT NULL
);

CREATE UNIQUE INDEX job_live ON job (turbine, mode, message, kind) WHERE state <> 'CLOSED';
CREATE INDEX job_by_due ON job (sort_at, id) WHERE state <> 'CLOSED';
CREATE INDEX job_watched ON job (turbine) WHERE watched = 1;
CREATE INDEX job_by_turbine ON job (turbine, id);

CREATE TABLE job_step (
  seq ${serial},
  job BIGINT NOT NULL REFERENCES job (id),
  taken_at BIGINT NOT NULL,
  taken_by TEXT NOT NULL,
  action TEXT NOT NULL,
  note TEXT,
  assignee TEXT,
  work_order TEXT,
  planned_for TEXT,
  outcome TEXT
);

CREATE INDEX job_step_by_job ON job_step (job, seq);

-- A receiver's id is a hash, since its address may be a secret.
CREATE TABLE receiver (
  id TEXT PRIMARY KEY,
  seen_at BIGINT NOT NULL
);

CREATE TABLE outbox (
  seq ${serial},
  receiver TEXT NOT NULL REFERENCES receiver (id),
  id TEXT NOT NULL,
  created_at BIGINT NOT NULL,
  tries INTEGER NOT NULL,
  next_at BIGINT NOT NULL,
  body TEXT NOT NULL
);

CREATE INDEX outbox_due ON outbox (receiver, next_at, seq);

-- The next two tables are worked out from scada_row, and can be made again from it.
CREATE TABLE stoppage (
  turbine TEXT NOT NULL,
  started BIGINT NOT NULL,
  position INTEGER NOT NULL,
  ended BIGINT,
  kind TEXT NOT NULL,
  mode TEXT NOT NULL,
  cause TEXT NOT NULL,
  downtime_millis BIGINT NOT NULL,
  counted INTEGER NOT NULL,
  is_open INTEGER NOT NULL,
  leads INTEGER NOT NULL,
  PRIMARY KEY (turbine, started, position)
);

CREATE INDEX stoppage_by_time ON stoppage (started, turbine, position);
CREATE INDEX stoppage_open ON stoppage (turbine, started) WHERE is_open = 1;

-- An alert is settled once a sample has ended it. The others are written anew with each batch.
CREATE TABLE alert (
  turbine TEXT NOT NULL,
  mode TEXT NOT NULL,
  signal TEXT NOT NULL,
  kind TEXT NOT NULL,
  started BIGINT NOT NULL,
  ended BIGINT,
  peak DOUBLE PRECISION NOT NULL,
  settled INTEGER NOT NULL
);

CREATE INDEX alert_by_turbine ON alert (turbine, started);
CREATE INDEX alert_by_time ON alert (started);

-- With no hash of job rules, every turbine is regraded at the next start, and gets its jobs.
ALTER TABLE turbine ADD COLUMN job_rules TEXT NOT NULL DEFAULT '';
ALTER TABLE turbine ADD COLUMN condition TEXT NOT NULL DEFAULT 'UNWATCHED';
ALTER TABLE turbine ADD COLUMN known_stale INTEGER NOT NULL DEFAULT 0;

ALTER TABLE turbine_change ADD COLUMN alerted INTEGER NOT NULL DEFAULT 0;
DROP INDEX turbine_change_of_grade;
CREATE INDEX turbine_change_news ON turbine_change (seq) WHERE regraded + alerted > 0;

-- How far the store has taken in each partition of a stream's assessments.
CREATE TABLE stream_position (
  topic TEXT NOT NULL,
  part INTEGER NOT NULL,
  next_offset BIGINT NOT NULL,
  written BIGINT NOT NULL,
  PRIMARY KEY (topic, part)
);
