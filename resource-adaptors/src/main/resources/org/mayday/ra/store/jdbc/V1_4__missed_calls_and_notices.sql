-- Calls that nobody answered. Each has a copy of its record, as it stays until it has been followed up (followed > 0).
CREATE TABLE IF NOT EXISTS mayday_missed (
  id BIGINT PRIMARY KEY,
  call_id VARCHAR NOT NULL,
  content VARCHAR NOT NULL,
  followed BIGINT NOT NULL,
  followed_by VARCHAR,
  note VARCHAR);
CREATE INDEX IF NOT EXISTS mayday_missed_open ON mayday_missed (followed, id DESC);

-- Notifications that their receivers have not taken yet.
CREATE TABLE IF NOT EXISTS mayday_notice (
  id VARCHAR,
  receiver VARCHAR,
  node VARCHAR NOT NULL,
  made BIGINT NOT NULL,
  content VARCHAR NOT NULL,
  PRIMARY KEY (id, receiver));
