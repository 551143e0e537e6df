-- Format 1. Release 0.1.0 made these tables itself, so any of them may exist.

-- Release 0.1.0 refuses profiles whose version here is not 1.
CREATE TABLE IF NOT EXISTS slee_format (version INT NOT NULL);
INSERT INTO slee_format SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM slee_format);

CREATE TABLE IF NOT EXISTS slee_profile_table (
  name VARCHAR(255) PRIMARY KEY,
  spec_name VARCHAR(255) NOT NULL,
  spec_vendor VARCHAR(255) NOT NULL,
  spec_version VARCHAR(255) NOT NULL);

CREATE TABLE IF NOT EXISTS slee_profile (
  table_name VARCHAR(255),
  name VARCHAR(255),
  attributes BYTEA NOT NULL,
  PRIMARY KEY (table_name, name));

-- These two are used only where nodes share the database.
CREATE TABLE IF NOT EXISTS slee_commit (latest BIGINT NOT NULL);
INSERT INTO slee_commit SELECT 0 WHERE NOT EXISTS (SELECT 1 FROM slee_commit);

CREATE TABLE IF NOT EXISTS slee_journal (
  number BIGINT,
  table_name VARCHAR(255),
  name VARCHAR(255),
  PRIMARY KEY (number, table_name, name));
