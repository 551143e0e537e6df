package org.mayday.container.facilities;

import java.util.Objects;
import javax.slee.facilities.TraceLevel;
import javax.slee.facilities.Tracer;
import org.jspecify.annotations.Nullable;

/** A named tracer of one component. */
final class LineTracer implements Tracer {
    private final TraceLog log;
    private final String name;
    private final String source;

    LineTracer(TraceLog log, String component, String name) {
        this.log = log;
        this.name = name;
        this.source = name.isEmpty() ? component : component + "/" + name;
    }

    @Override
    public String getTracerName() {
        return name;
    }

    @Override
    public @Nullable String getParentTracerName() {
        return name.isEmpty() ? null : name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    @Override
    public TraceLevel getTraceLevel() {
        return log.level();
    }

    @Override
    public boolean isTraceable(TraceLevel level) {
        return !log.level().isHigherLevel(level);
    }

    @Override
    public void trace(TraceLevel level, String message) {
        trace(level, message, null);
    }

    @Override
    public void trace(TraceLevel level, String message, @Nullable Throwable cause) {
        Objects.requireNonNull(message, "message");
        if (isTraceable(level)) {
            log.add(level, source, message, cause);
        }
    }

    @Override
    public void severe(String message) {
        trace(TraceLevel.SEVERE, message);
    }

    @Override
    public void severe(String message, @Nullable Throwable cause) {
        trace(TraceLevel.SEVERE, message, cause);
    }

    @Override
    public boolean isSevereEnabled() {
        return isTraceable(TraceLevel.SEVERE);
    }

    @Override
    public void warning(String message) {
        trace(TraceLevel.WARNING, message);
    }

    @Override
    public void warning(String message, @Nullable Throwable cause) {
        trace(TraceLevel.WARNING, message, cause);
    }

    @Override
    public boolean isWarningEnabled() {
        return isTraceable(TraceLevel.WARNING);
    }

    @Override
    public void info(String message) {
        trace(TraceLevel.INFO, message);
    }

    @Override
    public void info(String message, @Nullable Throwable cause) {
        trace(TraceLevel.INFO, message, cause);
    }

    @Override
    public boolean isInfoEnabled() {
        return isTraceable(TraceLevel.INFO);
    }

    @Override
    public void config(String message) {
        trace(TraceLevel.CONFIG, message);
    }

    @Override
    public void config(String message, @Nullable Throwable cause) {
        trace(TraceLevel.CONFIG, message, cause);
    }

    @Override
    public boolean isConfigEnabled() {
        return isTraceable(TraceLevel.CONFIG);
    }

    @Override
    public void fine(String message) {
        trace(TraceLevel.FINE, message);
    }

    @Override
    public void fine(String message, @Nullable Throwable cause) {
        trace(TraceLevel.FINE, message, cause);
    }

    @Override
    public boolean isFineEnabled() {
        return isTraceable(TraceLevel.FINE);
    }

    @Override
    public void finer(String message) {
        trace(TraceLevel.FINER, message);
    }

    @Override
    public void finer(String message, @Nullable Throwable cause) {
        trace(TraceLevel.FINER, message, cause);
    }

    @Override
    public boolean isFinerEnabled() {
        return isTraceable(TraceLevel.FINER);
    }

    @Override
    public void finest(String message) {
        trace(TraceLevel.FINEST, message);
    }

    @Override
    public void finest(String message, @Nullable Throwable cause) {
        trace(TraceLevel.FINEST, message, cause);
    }

    @Override
    public boolean isFinestEnabled() {
        return isTraceable(TraceLevel.FINEST);
    }
}
