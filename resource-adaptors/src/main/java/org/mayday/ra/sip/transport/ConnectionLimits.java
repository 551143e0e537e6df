package org.mayday.ra.sip.transport;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.settings.NodeSettings;

/** How many TCP and TLS connections this process can afford, and how much memory for what is under way on them. */
final class ConnectionLimits {
    /** A TLS session with a record half read. A plain connection takes far less. */
    private static final long HEAP_PER_CONNECTION = 32 << 10;

    private static final long MOST_OCTETS = 64 << 20;
    private static final int HEAP_PER_OCTET = 16;

    /** Where the system does not tell. */
    private static final long USUAL_DESCRIPTORS = 10_240;

    private static final Pattern OPEN_FILES = Pattern.compile("Max open files +(\\d{1,18})");

    final long connections;
    final long octets;

    ConnectionLimits(long connections, long octets) {
        this.connections = connections;
        this.octets = octets;
    }

    /** A quarter of the descriptors is left for files, the database, the DNS, HTTP and Diameter. */
    static ConnectionLimits of(NodeSettings settings) {
        long heap = Runtime.getRuntime().maxMemory();
        long wanted = settings.maxConnections().map(Integer::longValue).orElse(heap / HEAP_PER_CONNECTION);
        return new ConnectionLimits(
                Math.min(wanted, descriptors() / 4 * 3), Math.min(heap / HEAP_PER_OCTET, MOST_OCTETS));
    }

    private static long descriptors() {
        try {
            Matcher limit =
                    OPEN_FILES.matcher(new String(Files.readAllBytes(Paths.get("/proc/self/limits")), US_ASCII));
            return limit.find() ? Long.parseLong(limit.group(1)) : USUAL_DESCRIPTORS;
        } catch (IOException notLinux) {
            return USUAL_DESCRIPTORS;
        }
    }
}
