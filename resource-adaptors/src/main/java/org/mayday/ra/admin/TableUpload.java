package org.mayday.ra.admin;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.csv.TextFile;

/** The body of a {@code PUT /api/profiles/<table>}. What comes after a refusal is read and dropped. */
final class TableUpload {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\";\\s]+)");

    private final HttpServerRequest request;
    private final Semaphore room;
    private final List<byte[]> pieces = new ArrayList<>();
    private final Promise<Void> received = Promise.promise();
    private int size;

    /** The room is the bytes that all uploads together may still take. */
    TableUpload(HttpServerRequest request, Semaphore room) {
        this.request = request;
        this.room = room;
    }

    /** Receives the file and hands it on. It takes up room until that work is done. */
    <T> Future<T> into(Context context, Function<TextFile, CompletableFuture<T>> work) {
        String length = request.getHeader("Content-Length");
        if (length != null && Long.parseLong(length.trim()) > CsvImport.MAX_BYTES) {
            throw TableTooLargeException.bytes();
        }
        Charset charset = declaredCharset().orElse(null);
        request.handler(this::take).endHandler(end -> received.tryComplete()).exceptionHandler(broken -> {
            received.tryFail(new ApiException(400, "the upload broke off"));
        });
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            request.response().writeContinue();
        }
        return received.future()
                .compose(complete -> context.executeBlocking(() -> new TextFile(join(), charset)))
                .compose(file -> Future.fromCompletionStage(work.apply(file), context))
                .onComplete(outcome -> {
                    pieces.clear();
                    room.release(size);
                });
    }

    private Optional<Charset> declaredCharset() {
        String type = Objects.toString(request.getHeader("Content-Type"), "");
        if (type.startsWith(Replies.JSON) || type.startsWith("multipart/")) {
            throw new ApiException(415, "send the file itself as the body, with Content-Type: text/csv");
        }
        Matcher name = CHARSET.matcher(type);
        try {
            return name.find() ? Optional.of(Charset.forName(name.group(1))) : Optional.empty();
        } catch (IllegalArgumentException unknown) {
            throw new ApiException(415, "unknown charset " + name.group(1));
        }
    }

    private void take(Buffer piece) {
        if (received.future().isComplete()) {
            return;
        }
        if (size + piece.length() > CsvImport.MAX_BYTES) {
            received.fail(TableTooLargeException.bytes());
        } else if (room.tryAcquire(piece.length())) {
            pieces.add(piece.getBytes());
            size += piece.length();
        } else {
            received.fail(new ApiException(503, "other large tables are being imported; try again after them"));
        }
    }

    private byte[] join() {
        ByteBuffer whole = ByteBuffer.allocate(size);
        pieces.forEach(whole::put);
        pieces.clear();
        return whole.array();
    }
}
