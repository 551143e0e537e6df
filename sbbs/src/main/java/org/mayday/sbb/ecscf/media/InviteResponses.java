package org.mayday.sbb.ecscf.media;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.sip.HeaderName;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.sbb.pipeline.Call;

/** The SDP that the responses to an INVITE have had, one for each early dialog, the oldest first. */
final class InviteResponses implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final InviteResponses NONE = new InviteResponses(Collections.emptyList());
    private static final int MOST = 16;

    private final List<Entry> entries;

    private InviteResponses(List<Entry> entries) {
        this.entries = entries;
    }

    static InviteResponses of(Call<?> call) {
        return call.find(InviteResponses.class).orElse(NONE);
    }

    /** After a 2xx only its own repetitions can follow. */
    InviteResponses with(Entry entry) {
        List<Entry> kept = new ArrayList<>(entries.subList(Math.max(entries.size() + 1 - MOST, 0), entries.size()));
        kept.removeIf(earlier -> entry.isFinal || earlier.isOf(entry.sessionId, entry.tag));
        kept.add(entry);
        return new InviteResponses(kept);
    }

    /** What an earlier response of the same transaction and dialog has had. */
    Optional<Entry> ofDialog(MediaSession session, SipResponse response) {
        return entries.stream()
                .filter(entry -> response.is("INVITE")
                        && entry.isOf(session.id(), response.tag(HeaderName.TO))
                        && entry.sequence == response.sequenceNumber())
                .findFirst();
    }

    boolean isLatestOfItsSession(Entry entry) {
        return entries.subList(entries.indexOf(entry) + 1, entries.size()).stream()
                .noneMatch(later -> later.sessionId.equals(entry.sessionId));
    }

    /** Whether the provisional response that a PRACK acknowledges has had an offer. */
    boolean haveOffer(MediaSession session, SipRequest prack) {
        return entries.stream().anyMatch(entry -> entry.isOffer && entry.isOf(session.id(), prack.tag(HeaderName.TO)));
    }

    /** One response's SDP, as it came and as the relay has rewritten it. */
    static final class Entry implements Serializable {
        private static final long serialVersionUID = 1L;

        final String sdp;
        final String rewritten;
        private final String sessionId;
        private final String tag;
        private final long sequence;
        private final boolean isOffer;
        private final boolean isFinal;

        Entry(MediaSession session, SipResponse response, boolean isOffer, String sdp, String rewritten) {
            this.sessionId = session.id();
            this.tag = response.tag(HeaderName.TO);
            this.sequence = response.sequenceNumber();
            this.isFinal = response.isSuccess();
            this.isOffer = isOffer;
            this.sdp = sdp;
            this.rewritten = rewritten;
        }

        private boolean isOf(String otherSession, String otherTag) {
            return sessionId.equals(otherSession) && tag.equals(otherTag);
        }
    }
}
