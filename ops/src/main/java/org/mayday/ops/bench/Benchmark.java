package org.mayday.ops.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.mayday.ops.node.StartException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the benchmarks share: a testbed that is cleared away afterwards, and a report. */
abstract class Benchmark implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec command;

    /** Returns false if calls were lost or something leaked. Speed is only reported. */
    abstract boolean measure() throws IOException, InterruptedException, StartException;

    @Override
    public Integer call() throws InterruptedException, StartException {
        try {
            return measure() ? ExitCode.OK : ExitCode.SOFTWARE;
        } catch (IOException e) {
            Objects.requireNonNull(command).commandLine().getErr().println("mayday: " + e.getMessage());
            return ExitCode.SOFTWARE;
        }
    }

    @SuppressWarnings("AnnotateFormatMethod")
    void report(String format, Object... values) {
        PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
        out.println(String.format(Locale.ROOT, format, values));
        out.flush();
    }

    void requirePositive(int... values) {
        if (Arrays.stream(values).anyMatch(value -> value <= 0)) {
            throw new ParameterException(
                    Objects.requireNonNull(command).commandLine(), "Every number must be 1 or more");
        }
    }
}
