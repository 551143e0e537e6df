package org.mayday.ra.sip.ipsec.type;

import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.secagree.SaEnd;

/** What a handset's REGISTER asks for. */
public final class SaProposal {
    private final SaEnd ue;
    private final Cipher cipher;
    private final String privateIdentity;
    private final boolean emergency;
    private final boolean initial;

    /** {@code initial} says that the REGISTER came unprotected. */
    public SaProposal(SaEnd ue, Cipher cipher, String privateIdentity, boolean emergency, boolean initial) {
        this.ue = ue;
        this.cipher = cipher;
        this.privateIdentity = privateIdentity;
        this.emergency = emergency;
        this.initial = initial;
    }

    public SaEnd ue() {
        return ue;
    }

    public Cipher cipher() {
        return cipher;
    }

    public String privateIdentity() {
        return privateIdentity;
    }

    public boolean isEmergency() {
        return emergency;
    }

    public boolean isInitial() {
        return initial;
    }
}
