package org.mayday.sbb.dialog;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;

/** One passage of a dialog or a standalone transaction through this node, with all that relaying it needs to know. */
public final class Dialog implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String OWNERS = "pes";
    private static final List<Role> ROLES = Arrays.asList(Role.PCSCF, Role.ECSCF, Role.SCSCF);
    private static final int NAME_LENGTH = 17;
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    /** What was decided when the dialog was set up. Tokens hold the bits, so they never change. */
    public enum Trait {
        EMERGENCY(1),
        /** The node's E-CSCF is on the path, alone or behind the node's P-CSCF. */
        ECSCF(2),
        /** The caller's identity and location are withheld. */
        PRIVATE(4),
        /** The hop after the E-CSCF belongs to the IMS, and may see charging headers. */
        CHARGED_ONWARD(8),
        /** The P-CSCF's handset is called, not calling. */
        TERMINATING(16),
        /** The handset uses IPsec or TLS, so what comes unprotected is not from it. */
        PROTECTED(32);

        private final int bit;

        Trait(int bit) {
            this.bit = bit;
        }
    }

    private final String name;
    private final int traits;

    Dialog(String name, int traits) {
        this.name = name;
        this.traits = traits;
    }

    /** The dialog that a request begins. A retransmission gives the same one. */
    public static Dialog begunBy(SipRequest request, Role owner) {
        return new Dialog(OWNERS.charAt(ROLES.indexOf(owner)) + digest(request.transactionKey()), 0);
    }

    /** For a request that a role of the node sends on its own account. */
    public static Dialog fresh(Role owner) {
        return new Dialog(OWNERS.charAt(ROLES.indexOf(owner)) + digest(Syntax.uniqueToken()), 0);
    }

    /** The name that stands at an index of a token or a branch. Anyone can write one: it proves nothing. */
    static Optional<String> nameAt(String text, int index) {
        int end = index + NAME_LENGTH;
        boolean named = text.length() > end && OWNERS.indexOf(text.charAt(index)) >= 0 && text.charAt(end) == '.';
        return named ? Optional.of(text.substring(index, end)) : Optional.empty();
    }

    public static Role ownerOf(String name) {
        return ROLES.get(OWNERS.indexOf(name.charAt(0)));
    }

    /** Sixteen hex digits of FNV-1a. */
    static String digest(String text) {
        long hash = FNV_OFFSET;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * FNV_PRIME;
        }
        return Long.toHexString(hash | Long.MIN_VALUE);
    }

    /** Also the convergence name of the root SBB entity. */
    public String name() {
        return name;
    }

    /** The role whose service handles the dialog: the one nearest to the caller. */
    public Role owner() {
        return ownerOf(name);
    }

    /** The role whose socket a request leaves by. */
    public Role exit(Direction direction) {
        return direction == Direction.TO_CALLEE && has(Trait.ECSCF) ? Role.ECSCF : owner();
    }

    /** Whether a request that travels this way goes to the P-CSCF's handset. */
    public boolean leadsToHandset(Direction direction) {
        return owner() == Role.PCSCF && has(Trait.TERMINATING) == (direction == Direction.TO_CALLEE);
    }

    public boolean has(Trait trait) {
        return (traits & trait.bit) != 0;
    }

    public Dialog with(Trait trait) {
        return new Dialog(name, traits | trait.bit);
    }

    public Dialog without(Trait trait) {
        return new Dialog(name, traits & ~trait.bit);
    }

    int traits() {
        return traits;
    }
}
