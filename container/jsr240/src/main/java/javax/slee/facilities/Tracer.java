package javax.slee.facilities;

/** Where a component writes its log. */
public interface Tracer {

    void config(String message);

    void config(String message, Throwable cause);

    void fine(String message);

    void fine(String message, Throwable cause);

    void finer(String message);

    void finer(String message, Throwable cause);

    void finest(String message);

    void finest(String message, Throwable cause);

    String getParentTracerName();

    TraceLevel getTraceLevel();

    String getTracerName();

    void info(String message);

    void info(String message, Throwable cause);

    boolean isConfigEnabled();

    boolean isFineEnabled();

    boolean isFinerEnabled();

    boolean isFinestEnabled();

    boolean isInfoEnabled();

    boolean isSevereEnabled();

    boolean isTraceable(TraceLevel level);

    boolean isWarningEnabled();

    void severe(String message);

    void severe(String message, Throwable cause);

    void trace(TraceLevel level, String message);

    void trace(TraceLevel level, String message, Throwable cause);

    void warning(String message);

    void warning(String message, Throwable cause);
}
