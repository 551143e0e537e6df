package org.mayday.ra.admin.api;

import io.vertx.core.Context;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import java.util.List;
import org.mayday.profiles.csv.CsvExport;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Table;

/** {@code GET /api/profiles/<table>}: sends the rows a piece at a time, as fast as the client takes them. */
final class TableDownload {
    private static final int PIECE_CHARACTERS = 64 * 1024;

    private final Context context;
    private final HttpServerResponse response;
    private final Table<?> table;
    private final List<? extends Row> rows;
    private final boolean csv;
    private int next;

    TableDownload(Context context, HttpServerResponse response, Table<?> table, List<? extends Row> rows, boolean csv) {
        this.table = table;
        this.context = context;
        this.response = response;
        this.rows = rows;
        this.csv = csv;
    }

    void start() {
        response.setChunked(true).putHeader("Content-Type", csv ? Replies.CSV : Replies.JSON);
        response.write(csv ? CsvExport.header(table) : "[");
        sendPiece();
    }

    private void sendPiece() {
        StringBuilder piece = new StringBuilder();
        for (; next < rows.size() && piece.length() < PIECE_CHARACTERS; next++) {
            Row row = rows.get(next);
            piece.append(
                    csv
                            ? CsvExport.line(row)
                            : (next == 0 ? "" : ",\n") + toJson(row).encode());
        }
        if (next == rows.size()) {
            response.end(piece.append(csv ? "" : "]\n").toString());
        } else {
            response.write(piece.toString()).onSuccess(written -> context.runOnContext(turn -> sendPiece()));
        }
    }

    private static JsonObject toJson(Row row) {
        JsonObject json = new JsonObject().put("name", row.name());
        List<Column<?>> columns = row.table().columns();
        for (int i = 0; i < columns.size(); i++) {
            if (!columns.get(i).isSecret()) {
                json.put(
                        columns.get(i).name(),
                        columns.get(i).storage().typed(row.texts().get(i)));
            }
        }
        return json;
    }
}
