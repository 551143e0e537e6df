package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

/** The benchmarks, each for a moment: that they run, not how fast. */
class BenchInteropIT {
    private static String bench(String arguments) {
        StringWriter text = new StringWriter();
        int exit = Main.commandLine()
                .setOut(new PrintWriter(text))
                .setErr(new PrintWriter(text))
                .execute(("bench " + arguments).split(" ", -1));
        assertThat(exit).as(text.toString()).isZero();
        return text.toString();
    }

    @Test
    void everyProxyCompletesEveryCall() {
        assertThat(bench("calls --rate 5 --seconds 1 --warm 1 --cells 10 --pairs 2 --with RX,PLACES"))
                .contains("the median of 2 pairs")
                .containsPattern("KAMAILIO +5 +0 ")
                .containsPattern("KAMAILIO_ONE_HOP +5 +0 ")
                .containsPattern("MAYDAY +5 +0 ");
    }

    @Test
    void everyHandsetRegisters() {
        assertThat(bench("registrations --count 20")).contains("{200=20}", "The live heap went from");
    }

    @Test
    void theRelayKeepsNoSession() {
        assertThat(bench("relay --rate 5 --seconds 1 --warm 1"))
                .containsPattern("through rtpengine +5 +0 ")
                .contains("lists 0 sessions");
    }
}
