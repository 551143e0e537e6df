package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class DemoCommandTest {
    @Test
    void everyCallEndsAsItShouldAndIsExplained() {
        StringWriter output = new StringWriter();
        int exit = Main.commandLine().setOut(new PrintWriter(output)).execute("demo");
        assertThat(output.toString().replaceAll("\\s+", " "))
                .contains(
                        "420 to REGISTER",
                        "Tried busy: 486; south: 200",
                        "in area southland",
                        "Sound was heard.",
                        "notify location")
                .doesNotContain("WRONG");
        assertThat(exit).isZero();
    }
}
