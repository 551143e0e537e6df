package org.mayday.sbb.dialog;

import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/**
 * What the node remembers of an emergency call so that it can release it (TS 24.229 5.11.2 step 10), follow a target
 * refresh, and tell when it is over. Relaying does not depend on it.
 */
public final class Session implements Serializable {
    /** How long a call without a session timer may pass no request before its state is freed. */
    static final long LONGEST_SILENCE_MILLIS = TimeUnit.HOURS.toMillis(6);

    /** How long a released call is remembered, so that its ends get 481 (TS 24.229 5.2.8.1.3). */
    private static final long RELEASED_MILLIS = 300_000;

    private static final long serialVersionUID = 1L;

    private final String callId;
    private final Dialog dialog;
    private final Party caller;

    /** Null until the call is answered. */
    private final @Nullable Party callee;

    private final long expiry;
    private final boolean released;

    private Session(String callId, Dialog dialog, Party caller, @Nullable Party callee, long expiry, boolean released) {
        this.callId = callId;
        this.dialog = dialog;
        this.caller = caller;
        this.callee = callee;
        this.expiry = expiry;
        this.released = released;
    }

    public static Session of(Received<SipRequest> invite, Dialog dialog) {
        SipRequest request = invite.message();
        DialogEnd end = DialogEnd.senderOf(invite, dialog, Direction.TO_CALLEE);
        Party caller = new Party(request.header(FROM).orElse(""), "", end, request.sequenceNumber());
        return new Session(request.callId(), dialog, caller, null, Long.MAX_VALUE, false);
    }

    public Dialog dialog() {
        return dialog;
    }

    String calleeTag() {
        return callee == null ? "" : callee.tag;
    }

    public boolean isConfirmed() {
        return callee != null;
    }

    public boolean isReleased() {
        return released;
    }

    /** RFC 4028 8.3: when the call counts as gone. */
    public long expiry() {
        return expiry;
    }

    /** Whether a message belongs to the answered call, and not to an early dialog with another PSAP. */
    public boolean includes(SipMessage<?> message, Direction direction) {
        return isConfirmed() && calleeTag().equals(direction.reversed().callerTag(message));
    }

    public Session after(SipRequest request, Direction direction) {
        Party sender = direction == Direction.TO_CALLEE ? caller : callee;
        if (sender == null) {
            return this;
        }
        Party counted = sender.at(Math.max(sender.sequence, request.sequenceNumber()));
        boolean refreshes = includes(request, direction) && isTargetRefresh(request);
        return withReceiver(direction.reversed(), refreshes ? counted.refreshedBy(request) : counted, expiry);
    }

    /** A 2xx sets the call up, or refreshes it. */
    public Session after(ReturningResponse returning, long now) {
        SipResponse response = returning.response();
        if (!response.isSuccess() || !isTargetRefresh(response) || released) {
            return this;
        }
        OptionalLong interval = SessionTimer.intervalOf(response);
        long until =
                now + (interval.isPresent() ? TimeUnit.SECONDS.toMillis(interval.getAsLong()) : LONGEST_SILENCE_MILLIS);
        if (!isConfirmed() && response.is("INVITE") && returning.responder().isPresent()) {
            Party answerer = new Party(
                    response.header(TO).orElse(""),
                    response.tag(TO),
                    returning.responder().get(),
                    0);
            return new Session(callId, returning.dialog(), caller, answerer, until, false);
        }
        Direction direction = returning.direction();
        return includes(response, direction)
                ? withReceiver(direction, receiver(direction).refreshedBy(response), until)
                : this;
    }

    /** Later requests are refused. */
    public Session released(long now) {
        return new Session(callId, dialog, caller, callee, now + RELEASED_MILLIS, true);
    }

    /** The first hop of a request in the answered call, after any target refresh. */
    public Optional<Destination> firstHop(SipRequest request, Direction direction) {
        return includes(request, direction)
                ? Optional.of(receiver(direction).end.firstHop())
                : Optional.empty();
    }

    /** TS 24.229 5.2.8.1.2: the BYE that the other end would have sent. */
    public SipRequest bye(Direction direction) {
        Party sender = receiver(direction.reversed());
        Party receiver = receiver(direction);
        return receiver.end.request("BYE", sender.address, receiver.address, callId, sender.sequence + 1);
    }

    private Party receiver(Direction direction) {
        return direction == Direction.TO_CALLEE ? Objects.requireNonNull(callee) : caller;
    }

    private Session withReceiver(Direction direction, Party party, long until) {
        return direction == Direction.TO_CALLEE
                ? new Session(callId, dialog, caller, party, until, released)
                : new Session(callId, dialog, party, callee, until, released);
    }

    private static boolean isTargetRefresh(SipMessage<?> message) {
        return message.is("INVITE") || message.is("UPDATE");
    }

    private static final class Party implements Serializable {
        private static final long serialVersionUID = 1L;

        private final String address;
        /** Of the callee only. */
        private final String tag;

        private final DialogEnd end;

        /** The highest CSeq of its requests. */
        private final long sequence;

        Party(String address, String tag, DialogEnd end, long sequence) {
            this.address = address;
            this.tag = tag;
            this.end = end;
            this.sequence = sequence;
        }

        Party at(long otherSequence) {
            return new Party(address, tag, end, otherSequence);
        }

        Party refreshedBy(SipMessage<?> message) {
            return new Party(
                    address, tag, message.address(CONTACT).map(end::refreshedBy).orElse(end), sequence);
        }
    }
}
