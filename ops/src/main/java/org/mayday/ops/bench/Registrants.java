package org.mayday.ops.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.mayday.ims.auth.Digest;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;

/**
 * Many handsets behind one NAT that register by digest, and do not repeat a request. SIPp would take too much of the
 * machine for a flood.
 */
final class Registrants implements AutoCloseable {
    /** The registrations that were begun, and how many ended with each status. */
    record Tally(long begun, Map<Integer, Long> byStatus) {
        long registered() {
            return byStatus.getOrDefault(Status.OK.code(), 0L);
        }
    }

    private static final String PASSWORD = "benchmark";
    private static final String REGISTRAR = "sip:" + Testbed.DOMAIN;
    private static final long PACE_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final long LOST_AFTER_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final byte[] REFUSAL = "SIP/2.0 503".getBytes(ISO_8859_1);

    private final DatagramChannel channel = DatagramChannel.open();
    private final ByteBuffer buffer = ByteBuffer.allocate(SipParser.LIMIT);
    private final Map<Integer, Long> byStatus = new TreeMap<>();
    private final int subscribers;
    private long next;
    private long sent;
    private long ended;

    Registrants(InetSocketAddress pcscf, int subscribers) throws IOException {
        this.subscribers = subscribers;
        channel.setOption(StandardSocketOptions.SO_RCVBUF, 4 << 20);
        channel.bind(new InetSocketAddress(FreePorts.LOOPBACK, 0));
        channel.connect(pcscf).configureBlocking(false);
    }

    static String subscriberRow(int number) {
        return identity(number) + ",sip:" + identity(number) + " tel:+" + (15_550_000_000L + number) + ",digest,"
                + PASSWORD;
    }

    private static String identity(long number) {
        return "user" + number + "@" + Testbed.DOMAIN;
    }

    /** Starts registrations at a rate, whatever becomes of them. */
    Tally atRate(int perSecond, int seconds) throws IOException {
        reset();
        long start = System.nanoTime();
        for (long elapsed = 0; elapsed < TimeUnit.SECONDS.toNanos(seconds); elapsed = System.nanoTime() - start) {
            long due = elapsed * perSecond / TimeUnit.SECONDS.toNanos(1);
            while (sent < due) {
                begin();
            }
            serve();
        }
        return new Tally(sent, new TreeMap<>(byStatus));
    }

    /** Keeps that many under way, so that the node sets the pace, until the count or the time is reached. */
    Tally inTurn(int atOnce, long count, Duration time) throws IOException {
        reset();
        long start = System.nanoTime();
        long progress = start;
        while (ended < count && System.nanoTime() - start < time.toNanos()) {
            while (sent < count && sent - ended < atOnce) {
                begin();
            }
            long before = ended;
            serve();
            if (ended > before) {
                progress = System.nanoTime();
            } else if (System.nanoTime() - progress > LOST_AFTER_NANOS) {
                ended = sent;
            }
        }
        return new Tally(sent, new TreeMap<>(byStatus));
    }

    private void reset() {
        sent = 0;
        ended = 0;
        byStatus.clear();
    }

    private void end(int status) {
        ended++;
        byStatus.merge(status, 1L, Long::sum);
    }

    private void begin() throws IOException {
        sent++;
        register(next++, 1, "");
    }

    private void serve() throws IOException {
        while (channel.receive(buffer.clear()) != null) {
            if (Arrays.equals(buffer.array(), 0, REFUSAL.length, REFUSAL, 0, REFUSAL.length)) {
                end(Status.SERVICE_UNAVAILABLE.code());
            } else {
                read();
            }
        }
        LockSupport.parkNanos(PACE_NANOS);
    }

    private void read() throws IOException {
        SipMessage<?> message;
        try {
            message = SipParser.datagram(buffer.array(), buffer.position());
        } catch (MalformedSipException e) {
            throw new IOException("the node sent a malformed message: " + e.getMessage(), e);
        }
        if (!(message instanceof SipResponse response) || response.isProvisional()) {
            return;
        }
        if (response.has(WWW_AUTHENTICATE) && response.sequenceNumber() == 1) {
            long attempt = Long.parseLong(response.tag(FROM));
            Credentials challenge =
                    Credentials.parse(response.header(WWW_AUTHENTICATE).orElseThrow());
            String user = identity(attempt % subscribers);
            Credentials answer =
                    Digest.answer(challenge, user, PASSWORD.getBytes(UTF_8), "REGISTER", REGISTRAR, 1, "c");
            register(attempt, 2, "Authorization: " + answer + "\r\n");
        } else {
            end(response.status());
        }
    }

    /** Each has a private address of its own, which is loopback too. */
    private void register(long attempt, int sequence, String authorization) throws IOException {
        long number = attempt % subscribers;
        String host = "127." + (1 + (number >> 16)) + "." + (number >> 8 & 255) + "." + (number & 255);
        String address = "<sip:" + identity(number) + ">";
        String text = "REGISTER " + REGISTRAR + " SIP/2.0\r\n"
                + "Via: SIP/2.0/UDP " + host + ";rport;branch=z9hG4bK" + attempt + "." + sequence + "\r\n"
                + "Max-Forwards: 70\r\n"
                + "From: " + address + ";tag=" + attempt + "\r\n"
                + "To: " + address + "\r\n"
                + "Call-ID: " + attempt + "@" + host + "\r\n"
                + "CSeq: " + sequence + " REGISTER\r\n"
                + "Contact: <sip:" + host + ">\r\n"
                + "Supported: path\r\n"
                + "Expires: 600000\r\n"
                + authorization
                + "Content-Length: 0\r\n\r\n";
        channel.write(ByteBuffer.wrap(text.getBytes(ISO_8859_1)));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
