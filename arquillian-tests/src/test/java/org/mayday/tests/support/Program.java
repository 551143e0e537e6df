package org.mayday.tests.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mayday.ims.sip.HostPort;
import org.mayday.ops.Main;
import org.mayday.ops.lab.FreePorts;

/** Another program, running in a folder of its own with its output in a file. */
public final class Program implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private final Process process;
    private final Path output;

    public Program(Path folder, Object... command) throws IOException {
        output = Files.createTempFile(folder, Path.of(command[0].toString()).getFileName() + "-", ".log");
        process = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    /** Another JVM with the tests' class path. */
    public static Program java(Path folder, Object... arguments) throws IOException {
        return new Program(folder, Stream.concat(jvm(), Stream.of(arguments)).toArray());
    }

    /** Runs {@code mayday} in this JVM. Gives the exit code, a space, and all that it printed. */
    public static String mayday(Object... words) {
        StringWriter output = new StringWriter();
        int code = Main.commandLine()
                .setOut(new PrintWriter(output))
                .setErr(new PrintWriter(output))
                .execute(Stream.of(words).map(String::valueOf).toArray(String[]::new));
        return code + " " + output;
    }

    public static Stream<Object> jvm() {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return Stream.of(java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"));
    }

    /** Copies one of the tests' resources into a folder. */
    public static Path resource(Path folder, String name) throws IOException {
        try (InputStream content = Program.class.getResourceAsStream(name)) {
            return Files.write(folder.resolve(name), content.readAllBytes());
        }
    }

    /** SIPp on 127.0.0.1, for one call of a scenario from the resources. */
    public static Program sipp(Path folder, String scenario, InetSocketAddress local, Object... more)
            throws IOException {
        List<Object> command = new ArrayList<>(List.of("sipp", "-sf", resource(folder, scenario), "-m", 1, "-nostdin"));
        command.addAll(List.of("-i", local.getHostString(), "-p", local.getPort(), "-bind_local", "-ci", "127.0.0.1"));
        command.addAll(
                List.of("-mi", "127.0.0.1", "-mp", FreePorts.next().getPort(), "-timeout", 30, "-timeout_error"));
        command.addAll(List.of(more));
        return new Program(folder, command.toArray());
    }

    /** A baresip softphone that registers by digest through a P-CSCF. {@link #type} gives it commands. */
    public static Program baresip(Path folder, String identity, String user, String password, InetSocketAddress pcscf)
            throws IOException {
        String account = "<%s>;auth_user=%s;auth_pass=%s;outbound=\"sip:%s\";regint=600";
        return baresip(
                folder, FreePorts.next().getPort(), account.formatted(identity, user, password, HostPort.of(pcscf)));
    }

    /** A baresip softphone that listens on that port of 127.0.0.1, with one line of its file of accounts. */
    public static Program baresip(Path folder, int port, String account) throws IOException {
        Files.writeString(
                folder.resolve("config"), """
                sip_listen 127.0.0.1:%d
                net_interface 127.0.0.1
                dns_server 127.0.0.1:%d
                audio_source ausine,440
                audio_player aubridge,nowhere
                audio_alert aubridge,nowhere
                ausrc_srate 48000
                ausrc_channels 2
                module_path /usr/lib/baresip/modules
                module stdio.so
                module g711.so
                module ausine.so
                module aubridge.so
                module_tmp account.so
                module_app menu.so
                """.formatted(port, FreePorts.next().getPort()));
        Files.writeString(folder.resolve("accounts"), account + "\n");
        return new Program(folder, "baresip", "-4", "-f", folder);
    }

    /** Returns once something has bound that UDP port. It reads the kernel's list, since binding would race. */
    public static void awaitUdp(InetSocketAddress address) {
        String port = String.format(":%04X ", address.getPort());
        await().atMost(PATIENCE)
                .until(() -> Files.readString(Path.of("/proc/net/udp")).contains(port));
    }

    public void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
    }

    public String output() throws IOException {
        return Files.readString(output, ISO_8859_1);
    }

    public void awaitOutput(String text) {
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(output()).contains(text));
    }

    /** As {@code kill -9}. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    public long pid() {
        return process.pid();
    }

    public void awaitEnd(Duration patience) throws IOException, InterruptedException {
        assertThat(process.waitFor(patience.toSeconds(), TimeUnit.SECONDS))
                .as(output())
                .isTrue();
    }

    /** Waits for the end, and fails the test unless the exit code is 0. */
    public String succeeded() throws IOException, InterruptedException {
        awaitEnd(PATIENCE);
        assertThat(process.exitValue()).as(output()).isZero();
        return output();
    }

    @Override
    public void close() {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroy();
        process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
    }
}
