package org.mayday.ra.sip.ipsec.type;

import java.net.InetAddress;
import java.util.Optional;
import org.mayday.ims.secagree.SaSet;

/** IMS AKA's IPsec (TS 33.203 7), as the P-CSCF's SBBs see it. No method waits for the kernel. */
public interface SecurityAssociations {
    /** Whether a handset that sends to this address of the P-CSCF can be offered IPsec. */
    boolean serves(InetAddress local);

    /** Makes a temporary set, unless the handset's port or SPIs are in use. */
    Optional<SaSet> propose(SaProposal proposal, InetAddress local);

    /** Hands the set's keys to the kernel. The activity fires {@link Installed}. */
    Installation install(SaSet set, byte[] ck, byte[] ik);

    /** The registration over this set was accepted: the set lasts at least until then. */
    void establish(SaSet set, long until);

    /** The set goes once the transactions on it have had time to end. */
    void release(SaSet set);
}
