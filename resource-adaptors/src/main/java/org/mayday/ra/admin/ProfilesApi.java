package org.mayday.ra.admin;

import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.util.concurrent.Semaphore;
import org.mayday.profiles.Tables;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.table.Table;

/** {@code /api/profiles}: the tables. */
final class ProfilesApi {
    static final String PATH = "/api/profiles";

    private final Provisioning provisioning;
    private final TableWorker worker;
    private final Replies replies;
    private final Semaphore uploadRoom = new Semaphore(CsvImport.MAX_BYTES + CsvImport.MAX_BYTES / 4);

    ProfilesApi(Provisioning provisioning, TableWorker worker, Replies replies) {
        this.provisioning = provisioning;
        this.worker = worker;
        this.replies = replies;
    }

    void addTo(Endpoints endpoints) {
        endpoints.get(
                "/api/route",
                request -> replies.send(request, 200, new RouteQuery(request).answer(provisioning.snapshot())));
        for (Table<?> table : Tables.ALL) {
            String path = PATH + "/" + table;
            endpoints
                    .get(path, request -> download(request, table))
                    .on(HttpMethod.PUT, path, request -> replace(request, table));
        }
    }

    private void download(HttpServerRequest request, Table<?> table) {
        new TableDownload(
                        Vertx.currentContext(),
                        request.response(),
                        provisioning.snapshot().rows(table),
                        Replies.wantsCsv(request))
                .start();
    }

    private void replace(HttpServerRequest request, Table<?> table) {
        replies.sendLater(
                request,
                new TableUpload(request, uploadRoom)
                        .into(Vertx.currentContext(), file -> worker.replace(table, file))
                        .map(warnings -> new JsonObject()
                                .put("table", table.name())
                                .put(
                                        "rows",
                                        provisioning
                                                .snapshot()
                                                .rows(table)
                                                .all()
                                                .size())
                                .put("warnings", new JsonArray(warnings))));
    }
}
