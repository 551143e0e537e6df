package org.mayday.ra.records;

import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.AbstractMap.SimpleEntry;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import org.mayday.ra.records.type.Arrival;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.store.jdbc.Sql;
import org.postgresql.PGConnection;

/**
 * What makes a search quick: for each block of stored calls, one row with all their numbers, IMEIs and Call-IDs. An SQL
 * index would cost each call a write at a random place, and could not find a number by its end.
 */
final class CallBlocks {
    static final int CALLS = 250;

    /** A record that is written later than this after its call began may belong in a block that exists. */
    private static final Duration LATE = Duration.ofMinutes(1);

    private CallBlocks() {}

    /** Makes the next block, if enough calls are old enough. */
    static boolean addOne(Connection connection) throws SQLException {
        takeTurn(connection);
        long from = end(connection);
        List<Map.Entry<Long, String>> calls = Sql.select(
                connection,
                row -> new SimpleEntry<>(
                        row.getLong(1), row.getString(2) + imeiWord(row.getString(3)) + callIdWord(row.getString(4))),
                "SELECT id, numbers, imei, call_id FROM mayday_call WHERE id >= ? AND id < ? ORDER BY id LIMIT "
                        + CALLS,
                from,
                Arrival.firstIdAt(Instant.now().minus(LATE).minus(LATE)));
        if (calls.size() < CALLS) {
            return false;
        }
        String words = calls.stream().map(Map.Entry::getValue).collect(Collectors.joining());
        Sql.update(
                connection,
                "INSERT INTO mayday_call_block VALUES (?, ?, ?)",
                from,
                calls.get(CALLS - 1).getKey() + 1,
                words);
        return true;
    }

    /** Has every search read the blocks in which these records arrive late. */
    static void admit(Connection connection, List<CallRecord> records) throws SQLException {
        long onTime = Arrival.firstIdAt(Instant.now().minus(LATE));
        LongSummaryStatistics late = records.stream()
                .mapToLong(record -> record.arrival.id)
                .filter(id -> id < onTime)
                .summaryStatistics();
        if (late.getCount() > 0) {
            takeTurn(connection);
            Sql.update(
                    connection,
                    "UPDATE mayday_call_block SET words = NULL WHERE from_id <= ? AND before_id > ?",
                    late.getMax(),
                    late.getMin());
        }
    }

    /** The calls from this id on are in no block. */
    static long end(Connection connection) throws SQLException {
        String sql =
                "SELECT before_id FROM mayday_call_block WHERE from_id = (SELECT MAX(from_id) FROM mayday_call_block)";
        return Sql.select(connection, row -> row.getLong(1), sql).stream()
                .findFirst()
                .orElse(0L);
    }

    /** The first id of each block that may hold a match and the id after it, the newest block first. */
    static List<long[]> candidates(Connection connection, CallSearch search, long before) throws SQLException {
        String word = search.imei.isEmpty() ? search.number + " " : imeiWord(search.imei);
        return Sql.select(
                connection,
                row -> new long[] {row.getLong(1), row.getLong(2)},
                "SELECT from_id, before_id FROM mayday_call_block WHERE from_id < ? AND before_id > ?"
                        + " AND (words IS NULL OR POSITION(? IN words) > 0) ORDER BY from_id DESC",
                before,
                search.fromId,
                search.callId.isEmpty() ? word : callIdWord(search.callId));
    }

    static int deleteBefore(Connection connection, long id) throws SQLException {
        return Sql.update(connection, "DELETE FROM mayday_call_block WHERE from_id < ? AND before_id <= ?", id, id);
    }

    private static void takeTurn(Connection connection) throws SQLException {
        if (connection instanceof PGConnection) {
            Sql.update(connection, "UPDATE mayday_format SET format = format WHERE part = 'calls'");
        }
    }

    private static String imeiWord(String imei) {
        return imei + "i ";
    }

    private static String callIdWord(String callId) {
        return Integer.toHexString(callId.hashCode()) + "h ";
    }
}
