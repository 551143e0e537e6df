package org.mayday.ra.admin.api;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.importing.Import;
import org.mayday.profiles.importing.InputFile;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Table;

/** The files in a request's body. What comes after a refusal is read and dropped. */
final class Upload {
    /** The bytes that all uploads together may take. */
    static final int MOST_BYTES = CsvImport.MAX_BYTES + CsvImport.MAX_BYTES / 4;

    private static final int CHECKED_EVERY = 4 << 20;
    private static final int MOST_FILES = 100;
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset\\s*=\\s*\"?([^\";\\s]+)");

    private final HttpServerRequest request;
    private final String type;
    private final Semaphore quota;
    private final Context context = Vertx.currentContext();
    private final List<Part> parts = new ArrayList<>();
    private final Promise<Void> received = Promise.promise();
    private int size;

    Upload(HttpServerRequest request, Semaphore quota) {
        this.request = request;
        this.quota = quota;
        type = Objects.toString(request.getHeader("Content-Type"), "");
    }

    /** The body is the file. */
    Upload ofTable(Table<?> table) {
        if (type.startsWith(Replies.JSON) || type.startsWith("multipart/")) {
            throw new ApiException(415, "send the file itself as the body, with Content-Type: text/csv");
        }
        return ofBody(table.name());
    }

    Upload ofBody(String kind) {
        refuseLongerThan(CsvImport.MAX_BYTES);
        Matcher name = CHARSET.matcher(type);
        Part part = new Part(kind, kind, charset(name.find() ? Optional.of(name.group(1)) : Optional.empty()));
        parts.add(part);
        request.handler(part::take).endHandler(end -> received.tryComplete());
        return this;
    }

    /** The body is a form. A field's name may say what its file holds. */
    Upload ofForm(Optional<String> charsetName) {
        if (!type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
            throw new ApiException(415, "send the files as multipart/form-data");
        }
        refuseLongerThan(MOST_BYTES);
        Charset charset = charset(charsetName);
        AtomicInteger ended = new AtomicInteger();
        request.setExpectMultipart(true).uploadHandler(file -> {
            if (parts.size() == MOST_FILES || !(file.name().equals("file") || Import.isKind(file.name()))) {
                received.tryFail(new ApiException(
                        400,
                        "send at most " + MOST_FILES + " fields, each called file, boundaries, cells, sims or one of "
                                + Tables.ALL));
                return;
            }
            Part part = new Part(file.filename(), file.name().equals("file") ? "" : file.name(), charset);
            parts.add(part);
            file.handler(part::take).endHandler(end -> ended.incrementAndGet());
        });
        request.endHandler(end -> context.runOnContext(turn -> {
            if (parts.isEmpty()
                    || ended.get() < parts.size()
                    || !request.formAttributes().isEmpty()) {
                received.tryFail(new ApiException(400, "the form must hold whole files, and nothing else"));
            }
            received.tryComplete();
        }));
        return this;
    }

    /** Receives the files and hands them on, to be unpacked by the thread that asks. They take up room until that is done. */
    <T> Future<T> into(Function<Supplier<List<InputFile>>, CompletableFuture<T>> work) {
        request.exceptionHandler(
                broken -> received.tryFail(new ApiException(400, "the upload broke off, or is malformed")));
        if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
            request.response().writeContinue();
        }
        Supplier<List<InputFile>> files = () -> parts.stream().map(Part::toFile).collect(Collectors.toList());
        return received.future()
                .compose(complete -> Future.fromCompletionStage(work.apply(files), context))
                .onComplete(outcome -> {
                    parts.clear();
                    quota.release(size);
                });
    }

    private void refuseLongerThan(int most) {
        String length = request.getHeader("Content-Length");
        long declared = length == null ? 0 : Long.parseLong(length.trim());
        if (declared > most) {
            throw TableTooLargeException.bytes();
        }
        HeapLimit.require(2 * declared);
    }

    private static @Nullable Charset charset(Optional<String> name) {
        try {
            return name.map(Charset::forName).orElse(null);
        } catch (IllegalArgumentException unknown) {
            throw new ApiException(415, "unknown charset " + name.orElse(""));
        }
    }

    private final class Part {
        private final String name;
        private final String kind;
        private final @Nullable Charset charset;
        private final List<byte[]> pieces = new ArrayList<>();
        private int length;

        Part(String name, String kind, @Nullable Charset charset) {
            this.name = name;
            this.kind = kind;
            this.charset = charset;
        }

        void take(Buffer piece) {
            if (received.future().isComplete()) {
                pieces.clear();
            } else if (length + piece.length() > CsvImport.MAX_BYTES || size + piece.length() > MOST_BYTES) {
                received.fail(TableTooLargeException.bytes());
            } else if (quota.tryAcquire(piece.length())) {
                pieces.add(piece.getBytes());
                length += piece.length();
                size += piece.length();
                if (size / CHECKED_EVERY != (size - piece.length()) / CHECKED_EVERY) {
                    requireHeapToJoin();
                }
            } else {
                received.fail(new ApiException(503, "other large tables are being imported; try again after them"));
            }
        }

        private void requireHeapToJoin() {
            try {
                HeapLimit.require(size);
            } catch (TableTooLargeException refused) {
                received.fail(refused);
            }
        }

        InputFile toFile() {
            ByteBuffer whole = ByteBuffer.allocate(length);
            pieces.forEach(whole::put);
            pieces.clear();
            return new InputFile(name, kind, whole.array(), charset);
        }
    }
}
