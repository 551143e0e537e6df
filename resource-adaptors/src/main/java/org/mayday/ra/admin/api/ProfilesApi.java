package org.mayday.ra.admin.api;

import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mayday.profiles.change.Review;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;

/** What can be asked of the tables. */
public final class ProfilesApi {
    static final String PATH = "/api/profiles";

    private final Supplier<Snapshot> tables;
    private final EntityTags tags;
    private final Replies replies;

    public ProfilesApi(Supplier<Snapshot> tables, EntityTags tags, Replies replies) {
        this.tables = tables;
        this.tags = tags;
        this.replies = replies;
    }

    public void addTo(Router router) {
        router.get(PATH).handler(call -> replies.send(call.request(), 200, list()));
        router.get("/api/route")
                .handler(
                        call -> replies.send(call.request(), 200, new RouteQuery(call.request()).answer(tables.get())));
        router.get("/api/check").handler(call -> replies.sendOffThread(call.request(), this::check));
        router.get("/api/map").handler(call -> replies.sendOffThread(call.request(), () -> MapJson.of(tables.get())));
        Tables.ALL.forEach(table -> router.get(PATH + "/" + table).handler(call -> download(call.request(), table)));
    }

    private JsonObject check() {
        return new JsonObject().put("warnings", new JsonArray(Review.warnings(tables.get())));
    }

    private JsonArray list() {
        JsonArray list = new JsonArray();
        for (Table<?> table : Tables.ALL) {
            JsonArray columns = new JsonArray();
            table.columns()
                    .forEach(column -> columns.add(new JsonObject()
                            .put("name", column.name())
                            .put("default", column.defaultText())
                            .put("secret", column.isSecret())));
            list.add(new JsonObject()
                    .put("table", table.name())
                    .put("rows", tables.get().rows(table).all().size())
                    .put("single", table.isSingle())
                    .put("columns", columns));
        }
        return list;
    }

    private void download(HttpServerRequest request, Table<?> table) {
        Query query = new Query(request, "name", "contains", "offset", "limit");
        long offset = query.number("offset", 0, Integer.MAX_VALUE).orElse(0L);
        long limit = query.number("limit", 0, Integer.MAX_VALUE).orElse((long) Integer.MAX_VALUE);
        Rows<?> rows = tables.get().rows(table);
        Context context = Vertx.currentContext();
        Callable<List<? extends Row>> selection = () -> {
            request.response().putHeader("ETag", tags.of(rows));
            return select(rows, query);
        };
        context.executeBlocking(selection, false)
                .onFailure(failure -> replies.refuse(request, failure))
                .onSuccess(found -> {
                    request.response().putHeader("X-Total-Count", Integer.toString(found.size()));
                    if (limit > 0 && offset + limit < found.size()) {
                        query.linkToNext("offset", offset + limit);
                    }
                    List<? extends Row> page = found.subList(
                            (int) Math.min(offset, found.size()), (int) Math.min(offset + limit, found.size()));
                    new TableDownload(context, request.response(), table, page, Replies.wantsCsv(request)).start();
                });
    }

    private static List<? extends Row> select(Rows<?> rows, Query query) {
        Optional<String> name = query.text("name");
        if (name.isPresent()) {
            Optional<? extends Row> row = rows.table().isSingle() && name.get().equals(Table.DEFAULT_ROW)
                    ? Optional.of(rows.single())
                    : rows.find(name.get());
            return Collections.singletonList(
                    row.orElseThrow(() -> new ApiException(404, rows.table() + " has no row " + name.get())));
        }
        Optional<Pattern> wanted = query.text("contains")
                .map(text -> Pattern.compile(text, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE));
        return wanted.isPresent()
                ? rows.all().stream().filter(row -> holds(row, wanted.get())).collect(Collectors.toList())
                : rows.all();
    }

    /** Secrets are not searched, or they could be guessed a letter at a time. */
    private static boolean holds(Row row, Pattern wanted) {
        List<Column<?>> columns = row.table().columns();
        List<String> texts = row.texts();
        return wanted.matcher(row.name()).find()
                || IntStream.range(0, columns.size())
                        .anyMatch(i -> !columns.get(i).isSecret()
                                && wanted.matcher(texts.get(i)).find());
    }
}
