package org.mayday.ra.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mayday.ra.common.RaisedAlarms;

/** Memory between this node's changes and what the database tells of the others'. */
class RecordsTest {
    private final RaisedAlarms alarms = new RaisedAlarms();
    private final List<String> news = new ArrayList<>();
    private final Records records = new Records(true, change -> news.add(change.key()), alarms);

    @Test
    void changesOfOneRecordOnTwoNodesAreBothKept() {
        records.arrived("lists/key", Lists.record("old", "dropped"));
        Lists.add(records, "key", "ours");

        records.arrived("lists/key", Lists.record("old", "theirs"));

        assertThat(records.send()).containsOnly(Map.entry("lists/key", Lists.record("old", "theirs", "ours")));
    }

    @Test
    void aWriteThatOnlySeemedToFailDoesNotComeBackAsAnotherNodes() {
        Lists.add(records, "key", "word");
        records.send();
        records.update(Lists.KIND, "key", old -> Optional.empty());

        records.arrived("lists/key", Lists.record("word"));

        assertThat(records.send()).containsOnly(Map.entry("lists/key", StoredRecord.REMOVED));
    }

    @Test
    void aChangeDuringAWriteIsWrittenNext() {
        Lists.add(records, "key", "first");
        long first = records.latestChange();
        records.send();
        Lists.add(records, "key", "second");
        records.written();

        assertThat(records.latestWritten()).isEqualTo(first);
        assertThat(records.send()).containsValue(Lists.record("first", "second"));
        records.written();
        assertThat(records.hasUnwritten()).isFalse();
    }

    @Test
    void aBacklogIsWrittenInPiecesAndIsNotDoneBeforeTheLast() {
        IntStream.range(0, 7000).forEach(number -> Lists.add(records, "key" + number, "word"));

        assertThat(records.send()).hasSize(5000);
        records.written();
        assertThat(records.latestWritten()).isLessThan(records.latestChange());
        assertThat(records.send()).hasSize(2000);
        records.written();
        assertThat(records.latestWritten()).isEqualTo(records.latestChange());
    }

    @Test
    void whatComesAndGoesUnwrittenLeavesNothing() {
        Lists.add(records, "removed", "word");
        records.update(Lists.KIND, "removed", old -> Optional.empty());
        Lists.add(records, "lapsed", "expired");
        records.sweep(System.currentTimeMillis());

        assertThat(records.hasUnwritten()).isFalse();
        assertThat(records.octets()).isZero();
    }

    @Test
    void aKeyThatPostgresqlWouldRefuseIsStoredByItsDigest() {
        for (String key : List.of("a\0b", "x".repeat(9000))) {
            Lists.add(records, key, "word");
            assertThat(Lists.get(records, key)).containsExactly("word");
        }

        assertThat(records.send().keySet()).hasSize(2).allMatch(name -> name.matches("lists/#\\p{XDigit}{64}"));
    }

    @Test
    void aLastingRecordIsListedAtOnce() {
        records.sweep(0);
        Lists.add(records, "lasting", "word");

        assertThat(records.keys(Lists.KIND, 9)).containsExactly("lasting");
    }

    @Test
    void aRecordThatIsDueIsFoundUntilItGoes() {
        Lists.add(records, "lasting", "word");
        records.sweep(0);
        assertThat(records.keysExpiringBy(Lists.KIND, 5, 9)).isEmpty();
        Lists.add(records, "due", "expired");

        assertThat(records.keysExpiringBy(Lists.KIND, 5, 1)).containsExactly("due");
        assertThat(records.keysExpiringBy(Lists.KIND, 5, 9)).containsExactly("due");
    }

    @Property(seed = "9", tries = 200)
    void anyContentComesBackFromMemoryAsItWentIn(
            @ForAll byte[] first, @ForAll byte[] second, @ForAll boolean repeated) {
        PackedRecords kind = new PackedRecords();
        byte[] third = Arrays.copyOf(first, repeated ? 5000 : first.length);
        List<StoredRecord> stored = Stream.of(first, second, third)
                .map(content -> new StoredRecord(content, 7))
                .toList();

        IntStream.range(0, 3).forEach(index -> kind.put("key" + index, stored.get(index)));

        assertThat(IntStream.range(0, 3).mapToObj(index -> kind.get("key" + index)))
                .isEqualTo(stored);
    }

    @Test
    void packedRecordsBehaveAsAMapDoes() {
        Random random = new Random(9);
        PackedRecords kind = new PackedRecords();
        Map<String, StoredRecord> expected = new HashMap<>();
        for (int step = 0; step < 20_000; step++) {
            String key = "ü".repeat(random.nextInt(40)) + random.nextInt(30);
            assertThat(kind.get(key)).isEqualTo(expected.getOrDefault(key, StoredRecord.REMOVED));
            StoredRecord record =
                    random.nextInt(3) == 0 ? StoredRecord.REMOVED : new StoredRecord(new byte[step % 50], step + 1);
            kind.put(key, record);
            expected.put(key, record);
        }

        expected.values().removeIf(StoredRecord::isRemoved);
        kind.lookAhead(Long.MAX_VALUE / 2);
        assertThat(kind.keysExpiringBy(Long.MAX_VALUE / 2, Integer.MAX_VALUE))
                .hasSameElementsAs(expected.keySet())
                .hasSameSizeAs(expected.keySet());
    }

    @Test
    void aRecordThatCannotBeReadRaisesAnAlarmAndCanBeReplaced() {
        records.arrived("lists/ada", new StoredRecord(new byte[] {0, 9, 'x'}, Long.MAX_VALUE));
        assertThat(alarms.raised).isEmpty();
        assertThat(Lists.get(records, "ada")).isEmpty();
        assertThat(alarms.raised).containsExactly("store.unreadable lists");
        Lists.add(records, "ada", "new");
        assertThat(Lists.get(records, "ada")).containsExactly("new");
    }

    @Test
    void onlyAWatchedKindIsAnnounced() {
        records.arrived("lists/early", Lists.record("a"));
        records.watch(Lists.KIND);
        records.arrived("lists/late", Lists.record("a"));
        records.arrived("other/late", Lists.record("a"));
        Lists.add(records, "own", "a");
        assertThat(news).containsExactly("late");
    }
}
