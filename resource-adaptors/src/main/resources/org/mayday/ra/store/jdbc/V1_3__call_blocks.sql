-- The numbers, IMEIs and Call-IDs of a thousand calls in one row, which a search reads in place of those calls.
-- Words of NULL mean that the calls must be read. The table can be rebuilt, so a backup leaves it out.
CREATE TABLE IF NOT EXISTS mayday_call_block (from_id BIGINT PRIMARY KEY, before_id BIGINT NOT NULL, words VARCHAR);
