package org.mayday.tests.support;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.mayday.ims.IpLiteral;
import org.mayday.ops.lab.FreePorts;

/** A PostgreSQL server of the test's own, on a free loopback port. It refuses to run as root, and so runs as nobody. */
public final class Postgres implements AutoCloseable {
    public static final String PASSWORD = "pg-s3cret-word";

    public final InetSocketAddress address = FreePorts.next();

    private final Path home = Files.createTempDirectory("mayday-postgres-");
    private final Path programs;

    public Postgres() throws Exception {
        try (Stream<Path> versions = Files.list(Path.of("/usr/lib/postgresql"))) {
            programs = versions.max(Comparator.naturalOrder()).orElseThrow().resolve("bin");
        }
        Files.writeString(home.resolve("password"), PASSWORD);
        if (isRoot()) {
            Files.setOwner(
                    home, home.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("nobody"));
        }
        run(
                "initdb",
                "-D",
                "data",
                "-U",
                "mayday",
                "--pwfile=password",
                "-A",
                "scram-sha-256",
                "-E",
                "UTF8",
                "--no-locale",
                "-N");
        start();
    }

    private static boolean isRoot() {
        return System.getProperty("user.name").equals("root");
    }

    public static String url(InetSocketAddress server, String password) {
        return "jdbc:postgresql://" + IpLiteral.withPort(server) + "/postgres?user=mayday&password=" + password;
    }

    public void start() throws Exception {
        String options = "-p " + address.getPort() + " -h 127.0.0.1 -k ''";
        run("pg_ctl", "start", "-D", "data", "-l", "server.log", "-w", "-o", options);
    }

    /** As in a crash. */
    public void stop() throws Exception {
        run("pg_ctl", "stop", "-D", "data", "-m", "immediate", "-w");
    }

    private void run(String name, String... arguments) throws Exception {
        List<Object> command = new ArrayList<>(
                isRoot() ? List.of("setpriv", "--reuid=nobody", "--regid=nogroup", "--clear-groups") : List.of("env"));
        command.add(programs.resolve(name));
        command.addAll(List.of(arguments));
        try (Program program = new Program(home, command.toArray())) {
            program.succeeded();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            stop();
        } catch (Exception failure) {
            throw new IOException(failure);
        }
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
