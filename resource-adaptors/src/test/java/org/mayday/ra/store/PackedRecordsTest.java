package org.mayday.ra.store;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PackedRecordsTest {
    private final PackedRecords records = new PackedRecords();

    private void put(String key, long expiry) {
        records.put(key, new StoredRecord(new byte[] {1}, expiry));
    }

    @Test
    void theCallerSearchesNothingAndSeesWhatTheSweepHasFound() {
        put("late", 500_000);
        put("due", 100_000);
        assertThat(records.keysExpiringBy(100_000, 9)).isEmpty();
        records.lookAhead(0);
        assertThat(records.keysExpiringBy(100_000, 9)).containsExactly("due");
        assertThat(records.keysExpiringBy(99_999, 9)).isEmpty();
        records.lookAhead(490_000);
        assertThat(records.keysExpiringBy(500_000, 9)).containsExactly("due", "late");
        assertThat(records.keysExpiringBy(500_000, 1)).containsExactly("due");
    }

    @Test
    void aChangeAfterTheSweepCountsAtOnce() {
        put("refreshed", 1000);
        put("removed", 1000);
        records.lookAhead(0);
        put("refreshed", 900_000);
        records.put("removed", StoredRecord.REMOVED);
        put("new", 2000);
        assertThat(records.keysExpiringBy(2000, 9)).containsExactly("new");
    }
}
