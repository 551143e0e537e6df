package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.mayday.ims.sip.HeaderName.CALL_ID;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mayday.ims.Plmn;
import org.mayday.ims.Role;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ops.cli.client.NodeOptions;
import org.mayday.ops.demo.Demo;
import org.mayday.ops.demo.DemoNetwork;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.Sim;
import org.mayday.ops.node.StartException;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The console in headless Chromium, on the demo's network. The screenshots go to target/screenshots. */
class ConsoleInteropIT {
    private static DemoNetwork network;
    private static ChromeDriver browser;
    private static String address;
    private static String token;

    @BeforeAll
    static void start() throws StartException, IOException {
        network = new DemoNetwork();
        assertThat(Demo.run(network, new PrintWriter(new StringWriter()))).isTrue();
        address = NodeOptions.addressOf(network.settings()).toString();
        token = Files.readString(network.settings().adminTokenFile()).strip();
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1400,900",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    }

    private static File onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH"));
    }

    @AfterAll
    static void stop() throws IOException {
        if (browser != null) {
            browser.quit();
        }
        network.close();
    }

    @BeforeEach
    void signIn() {
        browser.get("about:blank");
        browser.get(address + "/#token=" + token);
        sees("#state", "Taking calls");
    }

    /** A request to another host would break the page's policy, which the browser logs. */
    @AfterEach
    void noScriptFailedAndNothingWasAskedOfAnotherHost() {
        assertThat(browser.manage().logs().get(LogType.BROWSER))
                .filteredOn(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .allMatch(message -> message.startsWith(address + "/api/") && message.contains("status of 40"));
    }

    private static void sees(String selector, String... texts) {
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(
                                browser.findElement(By.cssSelector(selector)).getText())
                        .contains(texts));
    }

    private static void click(String element, String text) {
        By wanted = By.xpath("(//" + element + "[normalize-space(text())='" + text + "'])[1]");
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptions()
                .untilAsserted(() -> browser.findElement(wanted).click());
    }

    private static void type(String input, String text) {
        browser.findElement(By.name(input)).clear();
        browser.findElement(By.name(input)).sendKeys(text, Keys.ENTER);
    }

    private static void screenshot(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    private static LabHandset handset(int number) {
        return new LabHandset(
                FreePorts.LOOPBACK,
                network.settings().listen(Role.PCSCF).get(0),
                Sim.numbered(Plmn.parse("001-01").orElseThrow(), number));
    }

    @Test
    void onlyTheRightTokenSignsIn() {
        assertThat(browser.getCurrentUrl()).doesNotContain(token);
        click("button", "Sign out");
        type("token", "wrong");
        sees("main", "does not take this token");
        type("token", token);
        sees("main", "Records", "north-cell");
    }

    @Test
    void aLiveCallShowsItsLadderAndReasonAndCanBeReleased() throws IOException {
        try (LabHandset ue = handset(201)) {
            SipRequest invite = ue.send(ue.invite("urn:service:sos", 105_218));
            ue.asCaller(ue.finalResponse(invite)).send("ACK");
            click("span", "in call");
            sees(".detail", "in call", "The cell 001-01-105218 has route stadium-cell");
            sees(".ladder", "busy", "486", "south", "ringing", "200");
            screenshot("calls");

            click("button", "Release");
            click("button", "Release the call");
            ue.reply(ue.expect("BYE", invite), Status.OK);
            sees(".ladder", "the operator released the call");
        }
    }

    @Test
    void whatACallerSentIsShownAsText() {
        String markup = "<b>bold</b><img/src=x>";
        try (LabHandset ue = handset(202)) {
            SipRequest invite = ue.send(ue.invite("urn:service:sos", 105_217).with(CALL_ID, markup));
            LabDialog call = ue.asCaller(ue.finalResponse(invite));
            call.send("ACK");
            ue.finalResponse(call.send("BYE"));
        }
        sees(".detail", markup);
        assertThat(browser.executeScript("return document.querySelectorAll('main img, .detail b').length"))
                .isEqualTo(0L);
        type("callId", "no-such-call");
        sees("main", "No records.");
    }

    @Test
    void aClickOnTheMapTellsWhereACallWouldGo() throws IOException {
        click("a", "Map");
        sees(".canvas", "northland", "southland");
        browser.findElement(By.cssSelector(".canvas")).click();
        sees(".answer", "in area", "In order of trying", "national");
        screenshot("map");
    }

    @Test
    void anEditIsPreviewedAppliedAndRolledBack() throws IOException {
        click("a", "Tables");
        click("td", "north-cell");
        type("psaps", "typo");
        sees("dialog", "psaps has no row of this name");
        type("psaps", "south");
        sees("dialog", "1 cell would reach another PSAP", "1 from north to south");
        screenshot("edit");
        click("button", "Apply");
        sees("main", "001-01-105217 south");

        click("a", "Changes");
        click("td", "edit of routes from 127.0.0.1");
        click("button", "Roll back…");
        click("button", "Apply");
        sees("main", "rollback of change");
        click("a", "Tables");
        sees("main", "001-01-105217 north");
    }

    @Test
    void boundariesAndCellsAreUploadedTogether(@TempDir Path folder) throws IOException {
        Path examples = Path.of("src", "package", "examples").toAbsolutePath();
        String onOwnPort = Files.readString(examples.resolve("boundaries.geojson"))
                .replaceAll(":509\\d", ":" + FreePorts.next().getPort());
        Path boundaries = Files.writeString(folder.resolve("boundaries.geojson"), onOwnPort);
        click("a", "Tables");
        click("button", "Import…");
        browser.findElement(By.cssSelector("[type=file]")).sendKeys(boundaries + "\n" + examples.resolve("cells.csv"));
        click("button", "Preview");
        sees("dialog", "3 cells would reach another PSAP", "areas: 2 added", "outside every area");
        screenshot("import");
        click("button", "Apply");
        sees("main", "ncgi-001-01-4096001");
        screenshot("tables");
    }

    @Test
    void theHealthOfRolesPeersAndPsapsIsShown() throws IOException {
        click("a", "Health");
        sees("main", "P-CSCF", "PCRF", "national", "answered");
        screenshot("health");
    }
}
