package org.mayday.sbb.pcscf.policy;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.TO;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** The offer and answer of each early dialog of a call, and the exchange that the PCRF has been told of. */
public final class CallMedia implements Serializable {
    static final CallMedia NONE = new CallMedia(Collections.emptyMap(), OfferAnswer.NONE, null);

    private static final long serialVersionUID = 1L;
    private static final int MOST_DIALOGS = 32;

    /** By the far end's tag. The INVITE's offer, with which each of them starts, is under the empty one. */
    private final Map<String, OfferAnswer> dialogs;

    private final OfferAnswer authorised;
    private final @Nullable String answeredTag;

    private CallMedia(Map<String, OfferAnswer> dialogs, OfferAnswer authorised, @Nullable String answeredTag) {
        this.dialogs = dialogs;
        this.authorised = authorised;
        this.answeredTag = answeredTag;
    }

    /** The latest exchange counts until the call is answered, and then only that of the dialog which was. */
    CallMedia after(SipMessage<?> message, boolean fromHandset) {
        String tag = message.tag(fromHandset == (message instanceof SipRequest) ? TO : FROM);
        boolean answers = message instanceof SipResponse && ((SipResponse) message).isSuccess() && message.is("INVITE");
        boolean tooMany = dialogs.size() >= MOST_DIALOGS && !dialogs.containsKey(tag) && !answers;
        if (tooMany || (answeredTag != null && !answeredTag.equals(tag))) {
            return this;
        }
        OfferAnswer exchange = dialogs.getOrDefault(tag, dialogs.getOrDefault("", OfferAnswer.NONE))
                .after(message, fromHandset);
        OfferAnswer current = exchange.supersedes(authorised) ? exchange : authorised;
        if (answers || answeredTag != null) {
            return new CallMedia(Collections.singletonMap(tag, exchange), current, tag);
        }
        Map<String, OfferAnswer> changed = new HashMap<>(dialogs);
        changed.put(tag, exchange);
        return new CallMedia(changed, current, null);
    }

    OfferAnswer authorised() {
        return authorised;
    }
}
