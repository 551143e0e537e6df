package org.mayday.ops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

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
import org.mayday.ims.Plmn;
import org.mayday.ims.Role;
import org.mayday.ops.cli.client.NodeOptions;
import org.mayday.ops.demo.Demo;
import org.mayday.ops.demo.DemoNetwork;
import org.mayday.ops.lab.FreePorts;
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
abstract class ConsoleTestBase {
    static DemoNetwork network;
    static ChromeDriver browser;
    static String address;
    static String token;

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
                .allMatch(message ->
                        message.startsWith(address + "/api/") && message.matches(".*(status of 4\\d\\d|net::ERR_).*"));
    }

    static void sees(String selector, String... texts) {
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(
                                browser.findElement(By.cssSelector(selector)).getText())
                        .contains(texts));
    }

    static void click(String element, String text) {
        By wanted = By.xpath("(//" + element + "[normalize-space(text())='" + text + "'])[1]");
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptions()
                .untilAsserted(() -> browser.findElement(wanted).click());
    }

    static void type(String input, String text) {
        browser.findElement(By.name(input)).clear();
        browser.findElement(By.name(input)).sendKeys(text, Keys.ENTER);
    }

    static void screenshot(String name) throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "screenshots"));
        Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
    }

    static LabHandset handset(int number) {
        return new LabHandset(
                FreePorts.LOOPBACK,
                network.settings().listen(Role.PCSCF).get(0),
                Sim.numbered(Plmn.parse("001-01").orElseThrow(), number));
    }

    /** Runs {@code mayday} against the node, as another operator would. */
    static void mayday(String... words) {
        Stream<String> all = Stream.concat(
                Stream.of(words),
                Stream.of("--data", network.settings().dataDir().toString()));
        assertThat(Main.commandLine()
                        .setOut(new PrintWriter(new StringWriter()))
                        .execute(all.toArray(String[]::new)))
                .isZero();
    }

    static void seesNo(String selector, String text) {
        await().atMost(Duration.ofSeconds(30))
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(
                                browser.findElement(By.cssSelector(selector)).getText())
                        .doesNotContain(text));
    }
}
