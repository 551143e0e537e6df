package org.mayday.container.arquillian;

import com.sun.tools.attach.AttachNotSupportedException;
import com.sun.tools.attach.VirtualMachine;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.management.MBeanServerConnection;
import javax.management.remote.JMXConnector;
import javax.management.remote.JMXConnectorFactory;
import javax.management.remote.JMXServiceURL;
import javax.slee.management.DeploymentException;
import org.jspecify.annotations.Nullable;

/** A server process of an installation, run on a base folder of its own. It gets this JVM's mayday.* properties. */
final class WildFly {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final String EXITED = "The server has exited";
    private static final Pattern FAILURE = Pattern.compile(" ERROR +\\[\\S*(deployment|management)|" + EXITED);
    private static final Pattern WORTH_SHOWING =
            Pattern.compile(" (ERROR|FATAL) |\\[javax\\.slee\\.(RA|Sbb)|^Caused by");

    private final BlockingQueue<String> log = new LinkedBlockingQueue<>();
    private final Process script;
    private @Nullable JMXConnector jmx;

    WildFly(Path home, Path base) throws IOException {
        List<String> command =
                new ArrayList<>(List.of(home.resolve("bin/standalone.sh").toString(), "-b", "127.0.0.1"));
        System.getProperties().stringPropertyNames().stream()
                .filter(key -> key.startsWith("mayday."))
                .forEach(key -> command.add("-D" + key + "=" + System.getProperty(key)));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("JBOSS_BASE_DIR", base.toString());
        // WildFly turns IPv6 off on its command line, which only this variable overrides.
        builder.environment()
                .merge("_JAVA_OPTIONS", "-Djava.net.preferIPv4Stack=false", (own, ours) -> own + " " + ours);
        script = builder.start();
        Thread reader = new Thread(this::readLog, "wildfly-log");
        reader.setDaemon(true);
        reader.start();
    }

    private void readLog() {
        try (BufferedReader lines = script.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                log.add(line);
                if (WORTH_SHOWING.matcher(line).find()) {
                    System.out.println(line);
                }
            }
            log.add(EXITED);
        } catch (IOException e) {
            log.add(EXITED + ": " + e);
        }
    }

    /** Forgets the log so far. */
    void mark() {
        log.clear();
    }

    /** Waits until the log has had each of these texts, in any order. */
    void await(Collection<String> texts) throws DeploymentException {
        List<String> missing = new ArrayList<>(texts);
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        try {
            while (!missing.isEmpty()) {
                String line = log.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
                if (line == null || FAILURE.matcher(line).find()) {
                    throw new DeploymentException(
                            "Restcomm did not log " + missing + (line == null ? "" : ", but: " + line));
                }
                missing.removeIf(line::contains);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DeploymentException("Interrupted while waiting for Restcomm", e);
        }
    }

    /** Starts the JDK's own JMX agent in the server, on loopback, so the installation needs no management user. */
    @SuppressWarnings("BanJNDI") // The peer is the process that this class started.
    MBeanServerConnection mbeans() throws IOException, AttachNotSupportedException {
        if (jmx == null) {
            int port = freePort();
            Properties agent = new Properties();
            Map.of("host", "127.0.0.1", "port", "" + port, "authenticate", "false", "ssl", "false")
                    .forEach((key, value) -> agent.setProperty("com.sun.management.jmxremote." + key, value));
            VirtualMachine machine =
                    VirtualMachine.attach(Long.toString(jvm().orElseThrow().pid()));
            try {
                machine.startManagementAgent(agent);
            } finally {
                machine.detach();
            }
            jmx = JMXConnectorFactory.connect(
                    new JMXServiceURL("service:jmx:rmi:///jndi/rmi://127.0.0.1:" + port + "/jmxrmi"));
        }
        return jmx.getMBeanServerConnection();
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    private Optional<ProcessHandle> jvm() {
        return script.descendants()
                .filter(process -> process.info().command().orElse("").endsWith("/java"))
                .findFirst();
    }

    /** As SIGTERM does. A server that is still there after a while is killed. */
    void stop() {
        jvm().ifPresent(ProcessHandle::destroy);
        // A stop takes seconds, unless Restcomm has begun to loop on its stopped cache and to fill the log.
        script.onExit().completeOnTimeout(script, 20, TimeUnit.SECONDS).join();
        kill();
    }

    void kill() {
        script.descendants().forEach(ProcessHandle::destroyForcibly);
        script.onExit()
                .completeOnTimeout(script, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
        script.destroyForcibly();
    }
}
