package org.mayday.ra.admin.api;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.change.Undo;
import org.mayday.profiles.importing.Import;
import org.mayday.profiles.importing.ImportOptions;
import org.mayday.profiles.importing.InputFile;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Table;
import org.mayday.ra.config.ConfigTables;

/** Every way to change the tables. Each is all or nothing, is logged, and takes {@code dryRun}. */
public final class ChangesApi {
    private static final String DRY_RUN = "dryRun";
    private static final long ENTRIES = 50;

    private final Supplier<ConfigTables> config;
    private final EntityTags tags;
    private final Replies replies;
    private final Semaphore uploadQuota = new Semaphore(Upload.MOST_BYTES);

    public ChangesApi(Supplier<ConfigTables> config, EntityTags tags, Replies replies) {
        this.config = config;
        this.tags = tags;
        this.replies = replies;
    }

    public void addTo(Router router) {
        router.post("/api/import").handler(call -> importFiles(call.request()));
        router.get("/api/import").handler(call -> step(call.request()));
        router.get("/api/changes").handler(call -> entries(call.request()));
        router.post("/api/changes/rollback").handler(call -> rollBack(call.request()));
        for (Table<?> table : Tables.ALL) {
            String path = ProfilesApi.PATH + "/" + table;
            router.put(path).handler(call -> replace(call.request(), table));
            router.patch(path).handler(call -> set(call.request(), table));
            router.delete(path).handler(call -> delete(call.request(), table));
        }
    }

    private void step(HttpServerRequest request) {
        replies.send(
                request, 200, new JsonObject().put("step", config.get().step().toString()));
    }

    private void replace(HttpServerRequest request, Table<?> table) {
        Change change = new Change(request, new Query(request, DRY_RUN), "replacement of " + table, table);
        Future<JsonObject> report = new Upload(request, uploadQuota)
                .ofTable(table)
                .into(files -> change.make(draft -> Import.into(draft, files.get(), ImportOptions.NONE)));
        replies.sendLater(
                request,
                report.map(json -> json.put("table", table.name())
                        .put("rows", config.get().snapshot().rows(table).all().size())));
    }

    private void importFiles(HttpServerRequest request) {
        Query query = new Query(
                request, DRY_RUN, "merge", "prune", "charset", "column", "layer", "crs", "gnbBits", "skipInvalid");
        Map<String, String> columns = new HashMap<>();
        for (String pair : query.all("column")) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new ApiException(400, "column: expected what it holds and its title, such as lat=Breite");
            }
            columns.put(sides[0].toLowerCase(Locale.ROOT), sides[1]);
        }
        ImportOptions options = new ImportOptions(
                query.flag("merge"),
                query.flag("prune"),
                columns,
                query.all("layer"),
                query.text("crs").orElse(null),
                query.number("gnbBits", 22, 32).map(Long::intValue).orElse(null),
                query.flag("skipInvalid"));
        Change change = new Change(request, query, "import", null);
        replies.sendLater(
                request,
                new Upload(request, uploadQuota)
                        .ofForm(query.text("charset"))
                        .into(files -> change.make(draft -> Import.into(draft, files.get(), options))));
    }

    private void set(HttpServerRequest request, Table<?> table) {
        Query query = new Query(request, DRY_RUN, "name");
        String name = query.required("name");
        Change change = new Change(request, query, "edit of " + table, table);
        boolean onlyNew = "*".equals(request.getHeader("If-None-Match"));
        replies.sendLater(
                request,
                new Upload(request, uploadQuota)
                        .ofBody(table.name())
                        .into(files -> change.make(draft -> {
                            int before = draft.snapshot().rows(table).all().size();
                            draft.set(table, name, cells(files.get().get(0)));
                            if (onlyNew && draft.snapshot().rows(table).all().size() == before) {
                                throw new ApiException(
                                        412,
                                        table + " has a row " + name + " already; edit that, or choose another name");
                            }
                        })));
    }

    private static Map<String, String> cells(InputFile body) {
        Map<String, String> cells = new HashMap<>();
        try {
            new JsonObject(Buffer.buffer(body.content())).forEach(cell -> {
                if (cell.getValue() instanceof Iterable) {
                    throw new ApiException(400, cell.getKey() + ": expected a text; a list is separated by spaces");
                }
                cells.put(cell.getKey(), Objects.toString(cell.getValue(), ""));
            });
        } catch (DecodeException | ClassCastException malformed) {
            // The parser's message may quote a secret.
            throw new ApiException(400, "the body must be a JSON object of columns and their values");
        }
        return cells;
    }

    private void delete(HttpServerRequest request, Table<?> table) {
        Query query = new Query(request, DRY_RUN, "name");
        String name = query.required("name");
        answer(request, new Change(request, query, "deletion from " + table, table).make(draft -> {
                    if (!draft.remove(table, name)) {
                        throw new ApiException(404, table + " has no row " + name);
                    }
                }));
    }

    private void entries(HttpServerRequest request) {
        Query query = new Query(request, "before", "limit");
        long before = query.number("before", 1, Long.MAX_VALUE).orElse(Long.MAX_VALUE);
        int most = query.number("limit", 1, 1000).orElse(ENTRIES).intValue();
        replies.sendOffThread(request, () -> query.page(config.get().changes().entries(before, most + 1), most));
    }

    private void rollBack(HttpServerRequest request) {
        Query query = new Query(request, DRY_RUN, "id");
        long id = query.number("id", 1, Long.MAX_VALUE)
                .orElseThrow(() -> new ApiException(400, "this needs the parameter id"));
        answer(request, new Change(request, query, "rollback of change " + id, null).make(draft -> {
                    byte[] undo = config.get().changes().undo(id);
                    if (undo.length == 0) {
                        throw new ApiException(404, "the log has no change " + id);
                    }
                    Undo.apply(undo, draft);
                }));
    }

    private void answer(HttpServerRequest request, CompletableFuture<JsonObject> report) {
        replies.sendLater(request, Future.fromCompletionStage(report, Vertx.currentContext()));
    }

    /** One request's change, and who asked for it. */
    private final class Change {
        private final String origin;
        private final boolean dryRun;

        private final List<String> ifMatch;
        private final Optional<Table<?>> table;

        Change(HttpServerRequest request, Query query, String what, @Nullable Table<?> table) {
            ifMatch = request.headers().getAll("If-Match");
            this.table = Optional.ofNullable(table);
            origin = replies.originOf(request, what);
            dryRun = query.flag(DRY_RUN);
        }

        /** A dry run gives the tag of the tables that it saw, to which the change itself can be tied. */
        CompletableFuture<JsonObject> make(Consumer<Draft> edit) {
            JsonObject seen = new JsonObject();
            Consumer<Draft> guarded = draft -> {
                tags.require(ifMatch, draft.snapshot(), table);
                if (dryRun) {
                    seen.put("etag", tags.of(draft.snapshot()));
                }
                edit.accept(draft);
            };
            return config.get().change(origin, dryRun, guarded).thenApply(report -> report.mergeIn(seen));
        }
    }
}
