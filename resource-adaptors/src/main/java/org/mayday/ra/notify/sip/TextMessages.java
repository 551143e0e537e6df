package org.mayday.ra.notify.sip;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.mayday.ims.Role;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.model.Snapshot;
import org.mayday.settings.NodeSettings;

/** Sends a text to a phone as a SIP MESSAGE (RFC 3428). A subscriber of this node is reached through its S-CSCF. */
public final class TextMessages {
    /** RFC 3428 8: a MESSAGE over UDP stays below 1,300 octets, headers included. */
    private static final int LONGEST_TEXT = 600;

    private final Vertx vertx;
    private final NodeSettings settings;
    private final Supplier<Snapshot> tables;

    public TextMessages(Vertx vertx, NodeSettings settings, Supplier<Snapshot> tables) {
        this.vertx = vertx;
        this.settings = settings;
        this.tables = tables;
    }

    /** Fails with the cause unless the phone answers 2xx. */
    public Future<?> send(String uri, String text, long patienceMillis) {
        NameAddress from = NameAddress.of("sip:mayday@" + tables.get().network().domain());
        SipRequest message = SipRequest.initial("MESSAGE", uri, from, NameAddress.of(uri))
                .withBody("text/plain;charset=UTF-8", cut(text));
        return firstHop(uri)
                .compose(hop -> SipSocket.open(vertx, hop))
                .compose(socket -> socket.request(socket.withVia(message))
                        .timeout(patienceMillis, TimeUnit.MILLISECONDS)
                        .recover(silence -> Future.failedFuture("it gave no answer"))
                        .onComplete(done -> socket.close()))
                .compose(answer -> answer.isSuccess()
                        ? Future.succeededFuture()
                        : Future.failedFuture("it answered " + answer.status()));
    }

    private Future<InetSocketAddress> firstHop(String uri) {
        List<InetSocketAddress> scscf = settings.listen(Role.SCSCF);
        if (!scscf.isEmpty() && tables.get().hasSubscriber(uri)) {
            return Future.succeededFuture(scscf.get(0));
        }
        HostPort host =
                SipUri.parse(uri).orElseThrow(IllegalStateException::new).hostPort();
        int port = host.portOr(5060);
        return host.address()
                .map(literal -> Future.succeededFuture(new InetSocketAddress(literal, port)))
                .orElseGet(() -> vertx.executeBlocking(
                        () -> new InetSocketAddress(InetAddress.getByName(host.host()), port), false));
    }

    /** At the end of a character. */
    private static byte[] cut(String text) {
        ByteBuffer octets = ByteBuffer.allocate(LONGEST_TEXT);
        StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text), octets, true);
        return Arrays.copyOf(octets.array(), octets.position());
    }
}
