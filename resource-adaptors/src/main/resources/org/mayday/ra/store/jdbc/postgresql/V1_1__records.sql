-- Nodes find each other's changes by the stamp.
CREATE TABLE IF NOT EXISTS mayday_record (
  name VARCHAR PRIMARY KEY,
  content BYTEA NOT NULL,
  expiry BIGINT NOT NULL,
  stamp BIGINT NOT NULL,
  latest_expiry BIGINT NOT NULL,
  UNIQUE (stamp, name));

CREATE TABLE IF NOT EXISTS mayday_clock (stamp BIGINT NOT NULL);
INSERT INTO mayday_clock SELECT 0 WHERE NOT EXISTS (SELECT 1 FROM mayday_clock);
