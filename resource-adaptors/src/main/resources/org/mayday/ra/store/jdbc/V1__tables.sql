-- Format 1. Release 0.1.0 made these tables itself, so any of them may exist.

-- Release 0.1.0 refuses a store in which a format here, or in mayday_store, is not 1.
CREATE TABLE IF NOT EXISTS mayday_format (part VARCHAR PRIMARY KEY, format INT NOT NULL);
INSERT INTO mayday_format
  SELECT part, 1 FROM (VALUES ('calls'), ('changes'), ('turns')) AS parts (part)
  WHERE part NOT IN (SELECT part FROM mayday_format);

CREATE TABLE IF NOT EXISTS mayday_store (id INT PRIMARY KEY, format INT, signing_key BYTEA);

CREATE TABLE IF NOT EXISTS mayday_change (
  id BIGINT PRIMARY KEY,
  made BIGINT NOT NULL,
  confirmed BOOLEAN NOT NULL,
  summary VARCHAR NOT NULL);

CREATE TABLE IF NOT EXISTS mayday_undo (id BIGINT, piece INT, content BYTEA NOT NULL, PRIMARY KEY (id, piece));

CREATE TABLE IF NOT EXISTS mayday_call (
  id BIGINT PRIMARY KEY,
  call_id VARCHAR NOT NULL,
  numbers VARCHAR NOT NULL,
  imei VARCHAR NOT NULL,
  content VARCHAR NOT NULL,
  end_millis BIGINT,
  end_cause VARCHAR);
