package org.mayday.sbb.dialog;

import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Via;

/** The branch parameters of this node's Vias. Each names its dialog, so that a response finds its SBB entity. */
public final class Branches {
    private static final String STATELESS = ".s";

    private Branches() {}

    /** For a client transaction. */
    public static String fresh(Dialog dialog) {
        return Via.MAGIC_COOKIE + dialog.name() + ".t"
                + Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 32);
    }

    /** RFC 3261 16.11: the same for a retransmission, and for an INVITE's CANCEL and non-2xx ACK. */
    public static String stateless(Dialog dialog, SipRequest request) {
        return Via.MAGIC_COOKIE + dialog.name() + STATELESS + Dialog.digest(request.transactionKey());
    }

    /** A quick test of a Via value, which spares parsing those of other nodes. */
    public static boolean mayBeOurs(String via) {
        int cookie = via.indexOf(Via.MAGIC_COOKIE);
        return cookie >= 0
                && Dialog.nameAt(via, cookie + Via.MAGIC_COOKIE.length()).isPresent();
    }

    static boolean isStateless(String branch) {
        return branch.contains(STATELESS);
    }

    static Optional<String> dialogName(String branch) {
        return Dialog.nameAt(branch, Via.MAGIC_COOKIE.length());
    }
}
