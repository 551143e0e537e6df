package org.mayday.ra.admin.api;

import io.netty.handler.codec.http.QueryStringEncoder;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mayday.profiles.table.ColumnSyntax;

/** The parameters of a request. One that is not known is refused, as a misspelt {@code dryRun} must change nothing. */
final class Query {
    private static final int YEAR_AT_MOST = 2200;

    private final HttpServerRequest request;
    private final MultiMap parameters;

    Query(HttpServerRequest request, String... known) {
        this.request = request;
        try {
            // A semicolon belongs to the value, as both a header and an address hold them.
            parameters = request.params(true);
        } catch (IllegalArgumentException malformed) {
            throw new ApiException(400, "the query is not validly percent-encoded");
        }
        for (String name : parameters.names()) {
            if (!Arrays.asList(known).contains(name)) {
                String hint =
                        known.length == 0 ? "this path takes none" : "the parameters are " + String.join(", ", known);
                throw new ApiException(400, "unknown parameter " + name + "; " + hint);
            }
        }
    }

    /** RFC 8288: tells the client that a list is cut short, and how to ask for the rest. */
    void linkToNext(String name, Object value) {
        QueryStringEncoder next = new QueryStringEncoder(request.path());
        parameters.forEach((key, given) -> {
            if (!key.equals(name)) {
                next.addParam(key, given);
            }
        });
        next.addParam(name, value.toString());
        request.response().putHeader("Link", "<" + next + ">; rel=\"next\"");
    }

    /** The first {@code most} of a list that goes on by the parameter {@code before}. Ask the source for one more. */
    JsonArray page(List<JsonObject> found, int most) {
        if (found.size() <= most) {
            return new JsonArray(found);
        }
        linkToNext("before", found.get(most - 1).getValue("id"));
        return new JsonArray(found.subList(0, most));
    }

    Optional<String> text(String name) {
        return Optional.ofNullable(parameters.get(name)).map(String::trim).filter(text -> !text.isEmpty());
    }

    String required(String name) {
        return text(name).orElseThrow(() -> new ApiException(400, "this needs the parameter " + name));
    }

    List<String> all(String name) {
        return parameters.getAll(name);
    }

    <T> Optional<T> value(String name, Function<String, Optional<T>> parser, String expected) {
        return text(name)
                .map(text -> parser.apply(text)
                        .orElseThrow(() -> new ApiException(400, name + ": '" + text + "' is not " + expected)));
    }

    /** A parameter without a value counts as true. */
    boolean flag(String name) {
        return parameters.contains(name)
                && value(name, ColumnSyntax.matching("true|false"), "true or false")
                        .map(Boolean::valueOf)
                        .orElse(true);
    }

    Optional<Long> number(String name, long min, long max) {
        return value(
                name,
                text -> ColumnSyntax.matching("\\d{1,19}")
                        .apply(text)
                        .map(BigInteger::new)
                        .filter(number -> number.bitLength() < Long.SIZE)
                        .map(Number::longValue)
                        .filter(number -> number >= min && number <= max),
                "a number from " + min + " to " + max);
    }

    Optional<Instant> time(String name) {
        return value(name, Query::parseTime, "a time such as 2026-03-01T14:30:00Z, or a date in UTC");
    }

    private static Optional<Instant> parseTime(String text) {
        try {
            // An unescaped plus sign arrives as a space.
            OffsetDateTime time = OffsetDateTime.parse(text.contains("T") ? text.replace(' ', '+') : text + "T00:00Z");
            return time.getYear() < 1970 || time.getYear() > YEAR_AT_MOST
                    ? Optional.empty()
                    : Optional.of(time.toInstant());
        } catch (DateTimeParseException malformed) {
            return Optional.empty();
        }
    }
}
