package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    @ParameterizedTest
    @ValueSource(strings = {"CX", "TLS,RELAY"})
    void everyRegisteredHandsetCompletesItsCall(String features) {
        assertThat(bench("calls --only MAYDAY --rate 5 --seconds 1 --warm 0 --cells 10 --with " + features))
                .containsPattern("MAYDAY +5 +0 ");
    }

    @Test
    void theRateRisesUpToItsBound() {
        assertThat(bench("rate --from 4 --to 5 --seconds 1 --warm 1 --cells 10"))
                .contains("Mayday held 5 calls a second, and two Kamailio hops 5.");
    }

    @Test
    void aRestartedNodeCompletesEveryCall() {
        assertThat(bench("start --runs 1 --rate 5 --seconds 1")).containsPattern("restart +[0-9.]+ +5 +0 ");
    }

    @Test
    void liveCallsAreCounted() {
        assertThat(bench("live --rate 5 --seconds 1")).contains("Each of 5 live calls holds");
    }

    @Test
    void noEmergencyCallIsLostAmongForgedRequests() {
        assertThat(bench("flood --of FORGED --times 5 --rate 10 --seconds 2 --warm 2"))
                .contains("Of 20 emergency calls, 0 were lost");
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
