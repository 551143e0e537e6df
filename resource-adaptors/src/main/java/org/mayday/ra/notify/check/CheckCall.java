package org.mayday.ra.notify.check;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Check;
import org.mayday.ra.common.CallerDialog;
import org.mayday.ra.notify.sip.SipSocket;
import org.mayday.ra.records.type.CallRecord;

/** One test call, placed as an unregistered handset would place it. */
final class CheckCall {
    private static final long PATIENCE_SECONDS = 20;

    /** The socket stays so long after the outcome, to acknowledge and end what is answered late. */
    private static final long LINGER_MILLIS = 8000;

    final String callId = CallRecord.CHECK_PREFIX + UUID.randomUUID();

    /** The final response, or 0. */
    int status;

    private final Vertx vertx;
    private final Check check;
    private final Snapshot tables;
    private final Set<String> dialogs = new HashSet<>();
    private boolean over;

    CheckCall(Vertx vertx, Check check, Snapshot tables) {
        this.vertx = vertx;
        this.check = check;
        this.tables = tables;
    }

    /** Fails with the cause unless the check has passed. */
    Future<Void> place(InetSocketAddress pcscf) {
        return SipSocket.open(vertx, pcscf)
                .compose(socket -> SipSocket.bind(vertx, socket.address())
                        .map(rtp -> new SoundTest(vertx, rtp))
                        .compose(sound -> Future.succeededFuture()
                                .compose(bound -> call(socket, sound))
                                .onComplete(done -> sound.close()))
                        .onComplete(done -> vertx.setTimer(LINGER_MILLIS, timer -> socket.close())));
    }

    private Future<Void> call(SipSocket socket, SoundTest sound) {
        String service = check.service().toString();
        NameAddress from = NameAddress.of("sip:check@" + tables.network().domain());
        SipRequest plain = SipRequest.initial("INVITE", service, from, NameAddress.of(service))
                .with(HeaderName.CALL_ID, callId)
                .with(HeaderName.CONTACT, NameAddress.of("sip:" + socket.local()))
                .withBody("application/sdp", sound.offer(socket.address(), check.media()));
        SipRequest invite = socket.withVia(PretendedPlace.addTo(plain, check, tables));
        socket.onInviteAnswered(response -> acknowledge(socket, invite, response));
        return socket.request(invite)
                .timeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                .recover(silence -> {
                    socket.request(invite.cancel());
                    return Future.failedFuture("nobody answered in " + PATIENCE_SECONDS + " s");
                })
                .compose(answer -> judge(answer, sound).onComplete(done -> hangUp(socket, invite, answer)))
                .onComplete(done -> over = true);
    }

    private Future<Void> judge(SipResponse answer, SoundTest sound) {
        status = answer.status();
        if (!check.accepts(status)) {
            return Future.failedFuture("the call got " + status);
        }
        return check.media() && answer.isSuccess() ? sound.run(answer) : Future.succeededFuture();
    }

    private void acknowledge(SipSocket socket, SipRequest invite, SipResponse response) {
        if (!response.isSuccess()) {
            socket.send(invite.ackOfFailure(response.header(HeaderName.TO).orElse("")));
            return;
        }
        socket.send(socket.withVia(inDialog("ACK", invite, response)));
        if (over) {
            hangUp(socket, invite, response);
        }
    }

    private void hangUp(SipSocket socket, SipRequest invite, SipResponse answer) {
        if (answer.isSuccess() && dialogs.add(answer.tag(HeaderName.TO))) {
            socket.request(socket.withVia(inDialog("BYE", invite, answer)));
        }
    }

    private static SipRequest inDialog(String method, SipRequest invite, SipResponse answer) {
        long sequence = invite.sequenceNumber() + (method.equals("ACK") ? 0 : 1);
        return CallerDialog.request(method, sequence, answer, invite.uri());
    }
}
