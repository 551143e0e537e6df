package org.mayday.ops.node;

import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import javax.slee.facilities.TraceLevel;
import javax.slee.facilities.Tracer;

/** Sends what libraries write to java.util.logging to the node's trace, and so keeps stderr for the command's errors. */
final class LibraryLog extends Handler {
    private final Tracer tracer;

    LibraryLog(Tracer tracer) {
        this.tracer = tracer;
        setFormatter(new SimpleFormatter());
    }

    static void divertTo(Tracer tracer) {
        LogManager.getLogManager().reset();
        Logger.getLogger("").addHandler(new LibraryLog(tracer));
    }

    @Override
    public void publish(LogRecord entry) {
        TraceLevel level =
                entry.getLevel().intValue() >= Level.WARNING.intValue() ? TraceLevel.WARNING : TraceLevel.FINE;
        tracer.trace(level, entry.getLoggerName() + ": " + getFormatter().formatMessage(entry), entry.getThrown());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
