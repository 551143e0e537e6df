package org.mayday.sbb.dialog;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.MIN_SE;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SESSION_EXPIRES;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;

import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Syntax;

/** RFC 4028 8: a proxy that wants sessions refreshed. It never answers 422, which would delay an emergency call. */
public final class SessionTimer implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final long SHORTEST_SECONDS = 90;
    private static final long LONGEST_SECONDS = TimeUnit.DAYS.toSeconds(1);

    private final long seconds;
    private final long sequence;
    private final String senderTag;
    private final boolean senderCanRefresh;
    private final boolean keepsHeader;

    /** The interval for one INVITE or UPDATE: the wanted one or the sender's shorter one, within Min-SE. */
    public SessionTimer(SipRequest request, int wantedSeconds) {
        long minimum = Math.max(secondsOf(request, MIN_SE).orElse(0), SHORTEST_SECONDS);
        OptionalLong offered = secondsOf(request, SESSION_EXPIRES);
        senderCanRefresh = request.lists(SUPPORTED, "timer");
        sequence = request.sequenceNumber();
        senderTag = request.tag(FROM);
        // A sender that knows timers settles too short an interval with the far end.
        boolean tooShort = offered.isPresent() && offered.getAsLong() < minimum;
        seconds = tooShort && senderCanRefresh
                ? offered.getAsLong()
                : Math.max(minimum, Math.min(wantedSeconds, offered.orElse(wantedSeconds)));
        keepsHeader = offered.equals(OptionalLong.of(seconds));
    }

    /** 7.4: the request with the Min-SE of a 422, unless it has offered that much already. */
    public static Optional<SipRequest> raised(SipRequest request, SipResponse tooSmall) {
        long least = secondsOf(tooSmall, MIN_SE).orElse(0);
        if (least <= secondsOf(request, SESSION_EXPIRES).orElse(0)) {
            return Optional.empty();
        }
        String parameters = request.header(SESSION_EXPIRES).orElse("").replaceFirst("^[^;]*", "");
        return Optional.of(request.with(MIN_SE, least).with(SESSION_EXPIRES, least + parameters));
    }

    public int seconds() {
        return (int) Math.min(seconds, Integer.MAX_VALUE);
    }

    /** 8.1. */
    public SipRequest applyTo(SipRequest request) {
        if (keepsHeader) {
            return request;
        }
        String old = request.header(SESSION_EXPIRES).orElse("");
        String parameters = old.indexOf(';') < 0 ? "" : old.substring(old.indexOf(';'));
        return request.with(SESSION_EXPIRES, seconds + parameters);
    }

    /** 8.2: if the far end ignored the timer, the request's sender does the refreshing. */
    public SipResponse applyTo(SipResponse response) {
        boolean answers = response.isSuccess()
                && response.sequenceNumber() == sequence
                && response.tag(FROM).equals(senderTag)
                && (response.is("INVITE") || response.is("UPDATE"));
        if (!answers || response.has(SESSION_EXPIRES) || !senderCanRefresh) {
            return response;
        }
        SipResponse timed = response.with(SESSION_EXPIRES, seconds + ";refresher=uac");
        return timed.lists(REQUIRE, "timer") ? timed : timed.withLast(REQUIRE, "timer");
    }

    /** The interval that a 2xx sets, within what is sane to keep state for. */
    static OptionalLong intervalOf(SipResponse response) {
        OptionalLong seconds = secondsOf(response, SESSION_EXPIRES);
        return seconds.isPresent()
                ? OptionalLong.of(Math.min(Math.max(seconds.getAsLong(), 1), LONGEST_SECONDS))
                : seconds;
    }

    private static OptionalLong secondsOf(SipMessage<?> message, HeaderName name) {
        return Syntax.number(message.header(name).orElse("").split(";", 2)[0].trim());
    }
}
