package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.CALL_ID;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chromium.ChromiumNetworkConditions;

/** What the console says of calls and of the node can be trusted. */
class ConsoleCallsInteropIT extends ConsoleTestBase {
    private static final int NORTH_CELL = 105_217;

    private static LabDialog call(LabHandset ue, String callId) {
        LabDialog call = ue.asCaller(ue.finalResponse(
                ue.send(ue.invite("urn:service:sos", NORTH_CELL).with(CALL_ID, callId))));
        call.send("ACK");
        return call;
    }

    private static void clickIn(String selector) {
        await().ignoreExceptions()
                .untilAsserted(
                        () -> browser.findElement(By.cssSelector(selector)).click());
    }

    @Test
    void theDetailPaneStaysWithItsCallWhileOthersStartAndEnd() {
        try (LabHandset first = handset(211);
                LabHandset second = handset(212)) {
            LabDialog chosen = call(first, "the-chosen");
            sees(".live-calls", "in call");
            browser.findElement(By.cssSelector(".live-calls tbody tr")).sendKeys(Keys.ENTER);
            LabDialog other = call(second, "the-other");
            await().until(() ->
                    browser.findElements(By.cssSelector(".live-calls tbody tr")).size() == 2);
            sees(".detail", "the-chosen", "Release");
            assertThat(browser.switchTo().activeElement().getTagName()).isEqualTo("tr");

            type("callId", "no-such-call");
            sees(".records", "No records.");
            first.finalResponse(chosen.send("BYE"));
            seesNo(".detail", "Release");
            sees(".detail", "the-chosen");
            second.finalResponse(other.send("BYE"));
        }
    }

    @Test
    void aNodeThatHangsIsNotGreenAndItsReturnClearsTheErrors() {
        ChromiumNetworkConditions hanging = new ChromiumNetworkConditions();
        hanging.setLatency(Duration.ofMinutes(1));
        browser.setNetworkConditions(hanging);
        try {
            sees("#state.bad", "does not answer");
            sees("main", "does not answer");
            click("a", "Changes");
            sees(".changes", "does not answer");
        } finally {
            browser.deleteNetworkConditions();
        }
        sees("#state", "Taking calls");
        sees("main", "Changes of the tables");
    }

    @Test
    void aSearchSaysThatItIsCutShortAndIncludesItsLastMinute() {
        mayday("profile", "set", "pcscf", "default", "callsPerSecondPerAddress=0");
        try (LabHandset ue = handset(213)) {
            IntStream.range(0, 101)
                    .forEach(n -> ue.finalResponse(call(ue, "many-" + n).send("BYE")));
            sees(".records", "The newest 100 are shown", "Times are in");
            browser.executeScript(
                    "document.querySelector('[name=to]').value = new Date().toLocaleString('sv').slice(0, 16)");
            await().untilAsserted(() -> {
                type("imei", ue.sim().imei().toString());
                click("button", "Show older ones");
                assertThat(browser.findElements(By.cssSelector(".records tbody tr")))
                        .hasSize(101);
            });
        }
    }

    @Test
    void anExportHoldsWhatStandsInTheFields(@TempDir Path folder) {
        browser.executeCdpCommand(
                "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        browser.findElement(By.name("callId")).sendKeys("no-such-call");
        click("button", "Export CSV");
        await().ignoreExceptions()
                .untilAsserted(() -> assertThat(Files.readAllLines(folder.resolve("calls.csv")))
                        .hasSize(1));
    }

    @Test
    void anArrowOfTheTraceOpensItsMessage() throws IOException {
        try (LabHandset ue = handset(214)) {
            ue.finalResponse(call(ue, "traced").send("BYE"));
        }
        browser.navigate().refresh();
        sees(".detail", "traced");
        click("button", "Messages");
        sees("dialog", "INVITE", "180 INVITE", "200 BYE");
        browser.findElement(By.cssSelector("dialog summary")).sendKeys(Keys.ENTER);
        sees("dialog pre", "INVITE urn:service:sos SIP/2.0", "Call-ID: traced");
        screenshot("trace");
    }

    @Test
    void theDeskAnnouncesACallAndAMissedOneIsFollowedUp() throws IOException {
        mayday(
                "profile",
                "set",
                "places",
                "gate",
                "match=ecgi",
                "value=001-01-" + NORTH_CELL,
                "lat=49.8",
                "lon=11.2",
                "radius=300",
                "label=North gate");
        click("a", "Desk");
        sees(".desk", "No emergency call");
        browser.executeScript("window.tones = 0; OscillatorNode.prototype.stop = () => window.tones++");
        try (LabHandset ue = handset(215)) {
            LabDialog call = call(ue, "at-the-desk");
            sees(".call.new", ue.sim().imei().toString(), "in call");
            await().until(() -> (Long) browser.executeScript("return window.tones") > 0);
            sees(".call.new", "North gate");
            sees(".desk .leaflet-tooltip", "North gate");
            assertThat(browser.findElements(By.cssSelector(".desk .pin"))).hasSize(1);
            mayday("profile", "delete", "places", "gate");
            screenshot("desk");
            click("button", "Seen");
            ue.finalResponse(call.send("BYE"));
            sees(".desk", "No emergency call");

            mayday("profile", "set", "pcscf", "default", "allowUnregistered=false");
            ue.finalResponse(ue.send(ue.invite("urn:service:sos", NORTH_CELL)));
            mayday("profile", "set", "pcscf", "default", "allowUnregistered=true");
        }
        sees(".call.new", "missed");
        click("button", "Follow up…");
        type("note", "rang back");
        click("a", "Calls");
        clickIn("[name=followedUp]");
        clickIn(".missed tbody tr");
        sees(".detail", "rang back", "by the admin token");
    }

    @Test
    void theHealthPageShowsChecksAndCallsPastTheRateLimit() {
        mayday("profile", "set", "pcscf", "default", "callsPerSecondPerAddress=1", "allowUnregistered=false");
        try (LabHandset ue = handset(216)) {
            IntStream.range(0, 10).forEach(n -> ue.send(ue.invite("urn:service:test.sos", NORTH_CELL)));
            click("a", "Health");
            sees("main", "Refused by the rate limit", "127.0.0.1");
        }
        mayday("profile", "set", "pcscf", "default", "callsPerSecondPerAddress=0");
        mayday("profile", "set", "checks", "north", "everySeconds=3600");
        click("button", "Run now");
        sees("dialog", "It worked.");
        click("button", "Close");
        sees(".checks", "north", "✓");
        mayday("profile", "set", "pcscf", "default", "allowUnregistered=true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"calls", "desk", "map", "tables", "changes", "health"})
    void nothingIsCutOffAt360Pixels(String page) throws IOException {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
        try {
            browser.get(address + "/#" + page);
            browser.findElement(By.cssSelector(
                    page.matches("desk|map") ? ".leaflet-interactive, .leaflet-pane path" : "." + page + " td"));
            screenshot(page + "-narrow");
            assertThat(browser.executeScript("""
                    return [...document.querySelectorAll('td, th, button, input, select, nav a, .card')]
                      .filter((each) => each.getBoundingClientRect().right > 360 || each.matches('td') && each.scrollWidth > each.clientWidth + 1)
                      .map((each) => each.outerHTML.slice(0, 80))""")).isEqualTo(List.of());
        } finally {
            browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
        }
    }
}
