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
import org.mayday.ims.sip.NameAddress;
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

    private static final long serialVersionUID = 1L;

    private final String callId;
    private final Party caller;
    private final Party callee = new Party();
    private Dialog dialog;
    private String calleeTag = "";
    private long lifetimeMillis = LONGEST_SILENCE_MILLIS;
    private boolean released;

    public Session(Received<SipRequest> invite, Dialog dialog) {
        this.dialog = dialog;
        callId = invite.message().callId();
        caller = new Party();
        caller.address = invite.message().header(FROM).orElse("");
        caller.end = End.senderOf(invite, dialog, Direction.TO_CALLEE);
        caller.sequence = invite.message().sequenceNumber();
    }

    public String callId() {
        return callId;
    }

    public Dialog dialog() {
        return dialog;
    }

    String calleeTag() {
        return calleeTag;
    }

    public boolean isConfirmed() {
        return callee.end != null;
    }

    public boolean isReleased() {
        return released;
    }

    /** Whether a message belongs to the answered call, and not to an early dialog with another PSAP. */
    public boolean includes(SipMessage<?> message, Direction direction) {
        return isConfirmed() && calleeTag.equals(direction.reversed().callerTag(message));
    }

    /** RFC 4028 8.3: how long after its last refresh the call counts as gone. */
    public long lifetimeMillis() {
        return lifetimeMillis;
    }

    public void saw(SipRequest request, Direction direction) {
        Party sender = receiver(direction.reversed());
        sender.sequence = Math.max(sender.sequence, request.sequenceNumber());
        if (includes(request, direction) && isTargetRefresh(request)) {
            sender.refresh(request);
        }
    }

    /** Notes a response, and says whether it has set up or refreshed the call. */
    public boolean saw(Returning returning) {
        SipResponse response = returning.response();
        if (!response.isSuccess() || !isTargetRefresh(response) || released) {
            return false;
        }
        if (!isConfirmed() && response.is("INVITE")) {
            dialog = returning.dialog();
            calleeTag = response.tag(TO);
            callee.address = response.header(TO).orElse("");
            callee.end = returning.responder().orElse(null);
        } else if (includes(response, returning.direction())) {
            receiver(returning.direction()).refresh(response);
        } else {
            return false;
        }
        OptionalLong interval = SessionTimer.intervalOf(response);
        lifetimeMillis =
                interval.isPresent() ? TimeUnit.SECONDS.toMillis(interval.getAsLong()) : LONGEST_SILENCE_MILLIS;
        return true;
    }

    /** The first hop of a request in the answered call, after any target refresh. */
    public Optional<Destination> firstHop(SipRequest request, Direction direction) {
        End end = includes(request, direction) ? receiver(direction).end : null;
        return Optional.ofNullable(end).map(End::firstHop);
    }

    /** TS 24.229 5.2.8.1.2: the BYE that the other end would have sent. Later requests are refused. */
    public SipRequest bye(Direction direction) {
        released = true;
        Party sender = receiver(direction.reversed());
        Party receiver = receiver(direction);
        return Objects.requireNonNull(receiver.end)
                .request("BYE", sender.address, receiver.address, callId, sender.sequence + 1);
    }

    private Party receiver(Direction direction) {
        return direction == Direction.TO_CALLEE ? callee : caller;
    }

    private static boolean isTargetRefresh(SipMessage<?> message) {
        return message.is("INVITE") || message.is("UPDATE");
    }

    private static final class Party implements Serializable {
        private static final long serialVersionUID = 1L;

        private String address = "";
        private @Nullable End end;
        private long sequence;

        void refresh(SipMessage<?> message) {
            Optional<NameAddress> contact = message.address(CONTACT);
            if (end != null && contact.isPresent()) {
                end = end.refreshedBy(contact.get());
            }
        }
    }
}
