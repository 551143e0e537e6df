package org.mayday.container.facilities;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import javax.slee.facilities.TraceLevel;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;

/** Writes trace lines on a thread of its own, so that a slow reader never holds up an event. */
public final class TraceLog implements AutoCloseable {
    private static final int BACKLOG = 50_000;
    private static final int PAUSE_MILLIS = 50;
    private static final int LONGEST_WRITE = 64 * 1024;
    private static final int PATIENCE_MILLIS = 10_000;

    private sealed interface Entry {}

    private record Flush(CountDownLatch done) implements Entry {}

    private record Line(
            Instant time,
            TraceLevel level,
            String source,
            String message,
            @Nullable Throwable cause) implements Entry {}

    private final BlockingQueue<Entry> lines = new ArrayBlockingQueue<>(BACKLOG);
    private final AtomicLong dropped = new AtomicLong();
    private final Thread writer = new Thread(this::run, "slee-trace");
    private final PrintStream out;
    private final TraceLevel level;

    public TraceLog(PrintStream out, TraceLevel level) {
        this.out = out;
        this.level = level;
        writer.setDaemon(true);
        writer.start();
    }

    public Tracer tracer(String component, String name) {
        return new LineTracer(this, component, name);
    }

    TraceLevel level() {
        return level;
    }

    void add(TraceLevel severity, String source, String message, @Nullable Throwable cause) {
        if (!lines.offer(new Line(now(), severity, source, message, cause))) {
            dropped.incrementAndGet();
        }
    }

    /** Waits until the lines so far are written, unless nobody reads them. */
    public void flush() {
        Flush flush = new Flush(new CountDownLatch(1));
        try {
            if (lines.offer(flush, PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
                flush.done().await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Lines gather during a pause, so that a busy node neither wakes this thread nor writes for each. */
    private void run() {
        try {
            while (true) {
                writeFrom(lines.take());
                TimeUnit.MILLISECONDS.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException closing) {
            writeFrom(lines.poll());
        }
    }

    private void writeFrom(@Nullable Entry first) {
        StringBuilder text = new StringBuilder();
        for (Entry entry = first; entry != null; entry = lines.poll()) {
            if (entry instanceof Line line) {
                append(line, text);
            } else if (entry instanceof Flush flush) {
                write(text);
                flush.done().countDown();
            }
            if (text.length() > LONGEST_WRITE) {
                write(text);
            }
        }
        long lost = dropped.getAndSet(0);
        if (lost > 0) {
            String warning = lost + " lines were dropped: the log is read too slowly";
            append(new Line(now(), TraceLevel.WARNING, "slee", warning, null), text);
        }
        write(text);
    }

    private void write(StringBuilder text) {
        out.print(text);
        out.flush();
        text.setLength(0);
    }

    private static void append(Line line, StringBuilder text) {
        Throwable cause = line.cause();
        String level = line.level().toString().toUpperCase(Locale.ROOT);
        String message = cause == null ? line.message() : line.message() + ": " + cause;
        text.append(line.time() + " " + level + " " + line.source() + " " + oneLine(message));
        text.append(System.lineSeparator());
        if (cause != null && line.level().equals(TraceLevel.SEVERE)) {
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            text.append(trace);
        }
    }

    private static Instant now() {
        return Instant.ofEpochMilli(System.currentTimeMillis());
    }

    /** A peer's text must not be able to forge a line or steer a terminal. */
    private static String oneLine(String text) {
        char[] line = text.toCharArray();
        for (int i = 0; i < line.length; i++) {
            if (Character.isISOControl(line[i])) {
                line[i] = ' ';
            }
        }
        return new String(line);
    }

    @Override
    public void close() {
        writer.interrupt();
        try {
            writer.join(2000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
