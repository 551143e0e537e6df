package org.mayday.ops.cli.client;

import io.vertx.core.json.JsonObject;

/** The node has refused a request. */
final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Its {@code error}, and any {@code problems}. */
    final transient JsonObject answer;

    RefusedException(JsonObject answer) {
        super(answer.getString("error"));
        this.answer = answer;
    }
}
