package org.mayday.ops.cli.client;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.IpLiteral;
import org.mayday.settings.NodeSettings;
import picocli.CommandLine.Option;

/** Which node a command is for. */
public final class NodeOptions {
    private static final List<Path> USUAL_FOLDERS =
            List.of(Path.of("mayday-data").toAbsolutePath(), Path.of("/var/lib/mayday"));

    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:MAYDAY_DATA}",
            description =
                    "The data folder of a node on this machine. Default: MAYDAY_DATA, or the one node that is running.")
    @Nullable
    Path data;

    @Option(
            names = "--url",
            paramLabel = "URL",
            defaultValue = "${env:MAYDAY_URL}",
            description = "The admin API of another node. Default: MAYDAY_URL.")
    @Nullable
    URI url;

    @Option(names = "--token-file", paramLabel = "FILE", description = "Holds its token, unless MAYDAY_TOKEN does.")
    @Nullable
    Path tokenFile;

    @Option(names = "--trust", paramLabel = "FILE", description = "PEM certificates that vouch for its HTTPS server.")
    @Nullable
    Path trust;

    AdminClient connect() {
        Optional<String> token =
                tokenFile == null ? Optional.ofNullable(System.getenv("MAYDAY_TOKEN")) : Optional.of(read(tokenFile));
        if (url != null && data == null) {
            // A local node's token is never sent to an address that someone typed.
            String given = token.orElseThrow(() -> noNode("--url needs --token-file, or MAYDAY_TOKEN"));
            return new AdminClient(url, given, trust == null ? Trust.usual() : Trust.authorities(trust));
        }
        Path folder = data == null ? find(RunningNodes.ofThisUser().dataFolders()) : data;
        Path file = folder.resolve("effective.properties");
        if (!Files.isReadable(file)) {
            throw noNode("no node has run with the data folder " + folder + ", or you may not read it");
        }
        NodeSettings settings = NodeSettings.read(file);
        return new AdminClient(
                url == null ? addressOf(settings) : url,
                settings.adminToken().orElseGet(() -> read(folder.resolve("admin.token"))),
                settings.operations().certificate().map(Trust::exactly).orElseGet(Trust::usual));
    }

    static Path find(List<Path> running) {
        if (running.size() > 1 && !running.contains(USUAL_FOLDERS.get(0))) {
            throw noNode("several nodes are running; choose one with --data: " + running);
        }
        if (running.size() == 1) {
            return running.get(0);
        }
        return USUAL_FOLDERS.stream()
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow(() -> noNode(
                        "found no node on this machine; start one with mayday run, or name it with --data or --url"));
    }

    /** Where a node's admin API is, from its own machine. */
    public static URI addressOf(NodeSettings settings) {
        InetSocketAddress listen = settings.adminListen();
        InetSocketAddress reachable = listen.getAddress().isAnyLocalAddress()
                ? new InetSocketAddress(InetAddress.getLoopbackAddress(), listen.getPort())
                : listen;
        return URI.create((settings.operations().certificate().isPresent() ? "https://" : "http://")
                + IpLiteral.withPort(reachable));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file).replace("\uFEFF", "").strip();
        } catch (IOException unreadable) {
            throw noNode("cannot read the token in " + file);
        }
    }

    private static CommandException noNode(String cause) {
        return new CommandException(CommandException.NO_NODE, cause);
    }
}
