package org.mayday.ra.config;

import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.change.MovedCells;
import org.mayday.profiles.change.MovedPlaces;
import org.mayday.profiles.change.RowChange;
import org.mayday.profiles.change.TableChange;
import org.mayday.profiles.model.Integrity;
import org.mayday.profiles.model.Snapshot;

/** Changes as the API and the change log show them, which is without secrets. */
final class ChangeJson {
    private static final int ROWS_SHOWN = 100;

    private ChangeJson() {}

    static JsonArray of(List<TableChange> changes) {
        JsonArray tables = new JsonArray();
        for (TableChange change : changes) {
            JsonObject table = new JsonObject().put("table", change.table().name());
            for (RowChange.Kind kind : RowChange.Kind.values()) {
                table.put(kind.toString(), change.count(kind));
            }
            JsonArray rows = new JsonArray();
            change.rows().stream()
                    .limit(ROWS_SHOWN)
                    .forEach(row -> rows.add(new JsonObject()
                            .put("name", row.name())
                            .put("change", row.kind().toString())
                            .put("cells", new JsonArray(row.cells()))));
            tables.add(table.put("rows", rows));
        }
        return tables;
    }

    static JsonObject moved(Snapshot before, Snapshot after, List<TableChange> changes) {
        MovedCells moved = new MovedCells(before, after);
        List<String> places = MovedPlaces.between(before, after, changes);
        JsonArray moves = new JsonArray();
        moved.byPsaps().entrySet().stream()
                .sorted(Comparator.comparingLong(move -> -move.getValue()))
                .limit(ROWS_SHOWN)
                .forEach(move -> moves.add(new JsonObject()
                        .put("from", move.getKey().get(0))
                        .put("to", move.getKey().get(1))
                        .put("cells", move.getValue())));
        return new JsonObject()
                .put("cells", moved.count())
                .put("moves", moves)
                .put("placesCount", places.size())
                .put("places", new JsonArray(places.subList(0, Math.min(places.size(), ROWS_SHOWN))));
    }

    static JsonObject report(Draft draft, List<TableChange> changes) {
        List<String> warnings = new ArrayList<>(draft.warnings());
        warnings.addAll(Integrity.warnings(draft.snapshot()));
        return new JsonObject()
                .put("changes", of(changes))
                .put("warnings", new JsonArray(warnings))
                .put("leftOutCount", draft.leftOutCount())
                .put("leftOut", new JsonArray(draft.leftOut()));
    }
}
