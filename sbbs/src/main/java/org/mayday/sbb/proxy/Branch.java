package org.mayday.sbb.proxy;

import static org.mayday.ims.sip.HeaderName.TO;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;

/** A client transaction whose final response the search awaits. */
final class Branch implements Serializable {
    /** RFC 3261 16.6 step 11: Timer C, a little over three minutes. */
    static final long TIMER_C_MILLIS = 181_000;

    private static final long serialVersionUID = 1L;
    private static final int MOST_EARLY_DIALOGS = 16;

    final SentRequest sent;

    /** When the hop is given up. */
    final long deadline;

    /** Until when no further candidate starts beside it. */
    final long aloneUntil;

    final boolean proceeding;

    /** The To tags of its early dialogs. */
    final List<String> earlyTags;

    Branch(SentRequest sent, long deadline) {
        this(sent, deadline, Long.MAX_VALUE, false, Collections.emptyList());
    }

    private Branch(SentRequest sent, long deadline, long aloneUntil, boolean proceeding, List<String> earlyTags) {
        this.sent = sent;
        this.deadline = deadline;
        this.aloneUntil = aloneUntil;
        this.proceeding = proceeding;
        this.earlyTags = earlyTags;
    }

    /** @param last whether nothing would be gained by giving it up early */
    Branch after(SipResponse provisional, Failover failover, boolean last, long now) {
        Ringing ringing = sent.candidate.ringing();
        if (failover.isQuery()) {
            return new Branch(sent, deadline, aloneUntil, true, earlyTags);
        }
        if (provisional.is(Status.TRYING)) {
            long wait = ringing.ringWaitMillis() > 0 && !last ? ringing.ringWaitMillis() : TIMER_C_MILLIS;
            return proceeding ? this : new Branch(sent, now + wait, aloneUntil, true, earlyTags);
        }
        boolean startsRinging = aloneUntil == Long.MAX_VALUE && ringing.answerMillis() > 0;
        long alone = startsRinging ? now + ringing.answerMillis() : aloneUntil;
        return new Branch(sent, now + TIMER_C_MILLIS, alone, true, earlyTagsAfter(provisional));
    }

    private List<String> earlyTagsAfter(SipResponse provisional) {
        String tag = provisional.tag(TO);
        List<String> tags = new ArrayList<>(earlyTags);
        tags.remove(tag);
        if (!tag.isEmpty() && !provisional.is(Status.EARLY_DIALOG_TERMINATED) && tags.size() < MOST_EARLY_DIALOGS) {
            tags.add(tag);
        }
        return tags;
    }

    /** When none of these holds the next candidate back any longer. */
    static long aloneUntil(List<Branch> branches) {
        long until = Long.MIN_VALUE;
        for (Branch branch : branches) {
            until = Math.max(until, branch.aloneUntil);
        }
        return until;
    }
}
