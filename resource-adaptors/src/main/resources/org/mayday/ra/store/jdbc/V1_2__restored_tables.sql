-- The profile tables of a restored backup, until the node's next start has given them to the SLEE.
CREATE TABLE IF NOT EXISTS mayday_restored (piece INT PRIMARY KEY, content BYTEA NOT NULL);
