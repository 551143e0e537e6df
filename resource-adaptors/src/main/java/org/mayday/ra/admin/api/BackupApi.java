package org.mayday.ra.admin.api;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.mayday.ra.config.ConfigTables;
import org.mayday.ra.config.TablesAtChange;
import org.mayday.ra.records.Recording;
import org.mayday.ra.store.backup.Backup;
import org.mayday.settings.NodeSettings;

/** {@code GET /api/backup}: all that the node stores, as fast as the client takes it. */
public final class BackupApi {
    private static final int WAIT_SECONDS = 60;
    private static final int PIECE = 1 << 18;

    private final NodeSettings settings;
    private final Supplier<ConfigTables> config;
    private final Supplier<Recording> records;
    private final Replies replies;
    private final Semaphore running = new Semaphore(1);

    public BackupApi(
            NodeSettings settings, Supplier<ConfigTables> config, Supplier<Recording> records, Replies replies) {
        this.settings = settings;
        this.config = config;
        this.records = records;
        this.replies = replies;
    }

    public void addTo(Router router) {
        router.get("/api/backup").handler(call -> send(call.request()));
    }

    private void send(HttpServerRequest request) {
        if (!running.tryAcquire()) {
            throw new ApiException(503, "another backup is being written; try again after it");
        }
        replies.audit(request, "Backup");
        Vertx.currentContext()
                .executeBlocking(() -> write(request.response()), false)
                .onComplete(outcome -> running.release())
                .onSuccess(HttpServerResponse::end)
                .onFailure(failure -> replies.refuse(request, failure));
    }

    private HttpServerResponse write(HttpServerResponse response) {
        records.get().flush();
        TablesAtChange now = config.get().latest().join();
        response.setChunked(true).putHeader("Content-Type", "application/octet-stream");
        try (OutputStream out = new BufferedOutputStream(new Body(response), PIECE)) {
            new Backup(settings, config.get().keys()).write(now.tables, now.change, out);
        } catch (IOException brokenOff) {
            throw new ApiException(503, "the backup broke off");
        }
        return response;
    }

    /** Each write waits until the client has taken it. */
    private static final class Body extends OutputStream {
        private final HttpServerResponse response;

        Body(HttpServerResponse response) {
            this.response = response;
        }

        @Override
        public void write(int octet) throws IOException {
            write(new byte[] {(byte) octet}, 0, 1);
        }

        @Override
        public void write(byte[] octets, int from, int length) throws IOException {
            try {
                response.write(Buffer.buffer(length).appendBytes(octets, from, length))
                        .toCompletionStage()
                        .toCompletableFuture()
                        .get(WAIT_SECONDS, TimeUnit.SECONDS);
            } catch (ExecutionException | TimeoutException | InterruptedException failure) {
                throw new IOException(failure);
            }
        }
    }
}
