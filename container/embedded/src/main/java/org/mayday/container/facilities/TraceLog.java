package org.mayday.container.facilities;

import java.io.PrintStream;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.atomic.AtomicLong;
import javax.slee.facilities.TraceLevel;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;

/** Writes trace lines on a thread of its own, so that a slow reader never holds up an event. */
public final class TraceLog implements AutoCloseable {
    private static final int BACKLOG = 50_000;

    private record Line(
            Instant time,
            TraceLevel level,
            String source,
            String message,
            @Nullable Throwable cause) {}

    private final BlockingQueue<Line> lines = new ArrayBlockingQueue<>(BACKLOG);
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
        if (!lines.offer(
                new Line(Instant.ofEpochMilli(System.currentTimeMillis()), severity, source, message, cause))) {
            dropped.incrementAndGet();
        }
    }

    private void run() {
        try {
            while (true) {
                write(lines.take());
            }
        } catch (InterruptedException closing) {
            for (Line line = lines.poll(); line != null; line = lines.poll()) {
                write(line);
            }
        }
    }

    private void write(Line line) {
        String text = line.cause() == null ? line.message() : line.message() + ": " + line.cause();
        out.println(line.time() + " " + line.level().toString().toUpperCase(Locale.ROOT) + " " + line.source() + " "
                + oneLine(text));
        if (line.cause() != null && line.level().equals(TraceLevel.SEVERE)) {
            line.cause().printStackTrace(out);
        }
        long lost = dropped.getAndSet(0);
        if (lost > 0) {
            write(new Line(
                    line.time(),
                    TraceLevel.WARNING,
                    "slee",
                    lost + " lines were dropped: the log is read too slowly",
                    null));
        }
    }

    /** A peer's text must not be able to forge a line or steer a terminal. */
    private static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text);
        for (int i = 0; i < line.length(); i++) {
            if (Character.isISOControl(line.charAt(i))) {
                line.setCharAt(i, ' ');
            }
        }
        return line.toString();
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
