package org.mayday.ra.admin.api;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonObject;

/** Reads a request's body that is a small JSON object. */
final class SmallBody {
    private static final int LONGEST = 8192;

    private SmallBody() {}

    /** No body is an empty object. */
    static Future<JsonObject> of(HttpServerRequest request) {
        Promise<Buffer> whole = Promise.promise();
        Buffer body = Buffer.buffer();
        request.handler(piece -> {
            if (body.length() + piece.length() > LONGEST) {
                whole.tryFail(new ApiException(413, "the body may have at most " + LONGEST + " bytes"));
            } else {
                body.appendBuffer(piece);
            }
        });
        request.endHandler(end -> whole.tryComplete(body));
        return whole.future().map(SmallBody::parse);
    }

    private static JsonObject parse(Buffer body) {
        try {
            JsonObject json = body.length() == 0 ? new JsonObject() : new JsonObject(body);
            if (json.stream().allMatch(member -> member.getValue() instanceof String)) {
                return json;
            }
            throw new DecodeException();
        } catch (DecodeException | ClassCastException malformed) {
            // The parser's message may quote a password.
            throw new ApiException(400, "the body must be a JSON object of texts");
        }
    }
}
