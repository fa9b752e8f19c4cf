-- A revoked token keeps its row, so that revoking the last one does not open the service to all.
CREATE TABLE token (
  seq ${serial},
  id TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  access TEXT NOT NULL,
  secret_hash TEXT NOT NULL UNIQUE,
  created_at BIGINT NOT NULL,
  revoked_at BIGINT
);

CREATE UNIQUE INDEX token_live_name ON token (name) WHERE revoked_at IS NULL;
