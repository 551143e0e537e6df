package org.mayday.ops.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.SipParser;
import org.mayday.ops.lab.FreePorts;

/** Datagrams that no handset sends, as fast as they are asked for. */
final class Forgeries implements AutoCloseable {
    private static final int DIFFERENT = 4096;
    private static final long PACE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
    private static final long LOST_AFTER_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private final DatagramChannel channel = DatagramChannel.open();
    private final ByteBuffer answer = ByteBuffer.allocateDirect(SipParser.LIMIT);
    private final List<byte[]> requests = new ArrayList<>();
    private final List<byte[]> junk = new ArrayList<>();

    Forgeries(InetSocketAddress pcscf) throws IOException {
        channel.bind(new InetSocketAddress(FreePorts.LOOPBACK, 0));
        channel.connect(pcscf).configureBlocking(false);
        Random random = new Random(1);
        for (int number = 0; number < DIFFERENT; number++) {
            String bye = bye(number, pcscf, random);
            requests.add(bye.getBytes(ISO_8859_1));
            byte[] noise = new byte[1 + random.nextInt(1200)];
            random.nextBytes(noise);
            junk.add(noise);
            junk.add(bye.substring(0, random.nextInt(bye.length())).getBytes(ISO_8859_1));
            junk.add(bye.replace("CSeq: 2", "CSeq: x").getBytes(ISO_8859_1));
        }
    }

    /** Its token has the form of the node's, so the node must check the seal. */
    private static String bye(int number, InetSocketAddress pcscf, Random random) {
        byte[] seal = new byte[36];
        random.nextBytes(seal);
        String token =
                "p%016x.%s".formatted(random.nextLong(), Base64.getUrlEncoder().encodeToString(seal));
        return "BYE sip:127.0.0.1 SIP/2.0\r\n"
                + "Via: SIP/2.0/UDP 127.0.0.1;rport;branch=z9hG4bK" + number + "\r\n"
                + "Route: <sip:" + token + "@" + IpLiteral.withPort(pcscf) + ";lr>\r\n"
                + "Max-Forwards: 70\r\n"
                + "From: <sip:anonymous@anonymous.invalid>;tag=" + number + "\r\n"
                + "To: <urn:service:sos>;tag=desk\r\n"
                + "Call-ID: forged" + number + "\r\n"
                + "CSeq: 2 BYE\r\n"
                + "Content-Length: 0\r\n\r\n";
    }

    /** Keeps that many requests under way, so that the node sets the pace. Returns how many it answers in a second. */
    int inTurn(int atOnce, int seconds) throws IOException {
        long start = System.nanoTime();
        long progress = start;
        long sent = 0;
        long answered = 0;
        int open = 0;
        while (System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds)) {
            for (; open < atOnce; open++) {
                send(requests, sent++);
            }
            LockSupport.parkNanos(PACE_NANOS / 10);
            while (channel.receive(answer.clear()) != null) {
                open--;
                answered++;
                progress = System.nanoTime();
            }
            if (System.nanoTime() - progress > LOST_AFTER_NANOS) {
                open = 0;
                progress = System.nanoTime();
            }
        }
        return (int) (answered / seconds);
    }

    /** Returns how many were sent in a second, which is fewer if this machine cannot send so many. */
    long atRate(boolean wellFormed, int perSecond, int seconds) throws IOException {
        long start = System.nanoTime();
        long sent = 0;
        for (long elapsed = 0; elapsed < TimeUnit.SECONDS.toNanos(seconds); elapsed = System.nanoTime() - start) {
            if (sent < elapsed * perSecond / TimeUnit.SECONDS.toNanos(1)) {
                send(wellFormed ? requests : junk, sent++);
            } else {
                LockSupport.parkNanos(PACE_NANOS);
            }
        }
        return sent / seconds;
    }

    private void send(List<byte[]> datagrams, long number) throws IOException {
        channel.write(ByteBuffer.wrap(datagrams.get((int) (number % datagrams.size()))));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
