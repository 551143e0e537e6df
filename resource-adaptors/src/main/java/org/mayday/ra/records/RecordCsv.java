package org.mayday.ra.records;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.csv.CsvExport;

/** Records as lines for a spreadsheet. */
public final class RecordCsv {
    private static final List<String> COLUMNS = Arrays.asList(
            "time",
            "callId",
            "service",
            "address",
            "standing",
            "identities",
            "numbers",
            "imei",
            "location",
            "locations",
            "ignored",
            "route",
            "reason",
            "attempts",
            "psap",
            "status",
            "outcome",
            "ringingMillis",
            "finalMillis",
            "endMillis",
            "endCause");

    private RecordCsv() {}

    public static String header() {
        return CsvExport.line(COLUMNS);
    }

    public static String line(JsonObject record) {
        return CsvExport.line(
                COLUMNS.stream().map(column -> text(record.getValue(column))).collect(Collectors.toList()));
    }

    private static String text(@Nullable Object value) {
        if (value instanceof JsonArray) {
            return ((JsonArray) value).stream().map(RecordCsv::text).collect(Collectors.joining("; "));
        }
        if (!(value instanceof JsonObject)) {
            return Objects.toString(value, "");
        }
        JsonObject item = (JsonObject) value;
        if (item.containsKey("uri")) {
            return item.getString("uri") + " (" + item.getString("source") + ")";
        }
        return item.getString("psap") + ": " + item.getString("result") + " (" + item.getLong("startMillis") + " to "
                + item.getLong("endMillis") + " ms)";
    }
}
