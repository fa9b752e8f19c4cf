-- Who answers for an activation, and why it was made.
ALTER TABLE activation ADD COLUMN name TEXT;
ALTER TABLE activation ADD COLUMN reason TEXT;
ALTER TABLE audit ADD COLUMN name TEXT;
ALTER TABLE audit ADD COLUMN reason TEXT;

CREATE TABLE study (
  id ${serial},
  farm TEXT NOT NULL,
  name TEXT NOT NULL,
  UNIQUE (farm, name)
);

-- The results are a list of json.AssessmentJson. The input is the worksheet, and is null for an edit.
CREATE TABLE study_revision (
  study BIGINT NOT NULL REFERENCES study (id),
  number INTEGER NOT NULL,
  saved_at BIGINT NOT NULL,
  saved_by TEXT NOT NULL,
  note TEXT NOT NULL,
  file TEXT NOT NULL,
  reading TEXT NOT NULL,
  rule_base TEXT NOT NULL REFERENCES rule_base (id),
  strategies TEXT NOT NULL,
  modes INTEGER NOT NULL,
  results ${bytes} NOT NULL,
  input ${bytes},
  PRIMARY KEY (study, number)
);
