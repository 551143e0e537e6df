package org.mayday.ops.node;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class FatalErrorsTest {
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private int exits;
    private final FatalErrors handler = new FatalErrors(new PrintStream(log, true, UTF_8), () -> exits++);

    @Test
    void anErrorEndsTheProcessAndNamesItsThread() {
        handler.uncaughtException(new Thread(() -> {}, "mayday-store"), new OutOfMemoryError("Direct buffer memory"));
        assertThat(exits).isOne();
        assertThat(log.toString(UTF_8)).contains("mayday-store", "cannot go on", "Direct buffer memory");
    }

    @Test
    void whatOneBadMessageCanCauseDoesNot() {
        handler.uncaughtException(Thread.currentThread(), new IllegalStateException());
        handler.uncaughtException(Thread.currentThread(), new StackOverflowError());
        assertThat(exits).isZero();
    }
}
