package org.mayday.sbb.dialog;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
        PROTECTED(32),
        /** The answering point is an ordinary phone or a trunk, which is shown another From and To than the caller's. */
        PHONE(64),
        /** A phone or trunk calls the handset back. */
        CALLBACK(128);

        private final int bit;

        Trait(int bit) {
            this.bit = bit;
        }
    }

    private final String name;
    private final int traits;
    private final @Nullable TrunkLeg trunk;
    private final @Nullable MediaLeg media;

    Dialog(String name, int traits) {
        this(name, traits, null, null);
    }

    private Dialog(String name, int traits, @Nullable TrunkLeg trunk, @Nullable MediaLeg media) {
        this.name = name;
        this.traits = traits;
        this.trunk = trunk;
        this.media = media;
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

    /** Whether a message that travels this way goes to the answering point, which in a callback is the caller. */
    public boolean leadsToPsap(Direction direction) {
        return has(Trait.CALLBACK) == (direction == Direction.TO_CALLER);
    }

    public boolean leadsToTrunk(Direction direction) {
        return trunk != null && trunk.hasTrunk() && leadsToPsap(direction);
    }

    /**
     * Whether the end that lies this way is reached along its flow, whatever address it names. A handset or phone may
     * be behind a NAT, and a trunk's name may stand for several servers.
     */
    boolean keepsFlow(Direction direction, boolean adjacent) {
        boolean phone = has(Trait.PHONE) && adjacent && leadsToPsap(direction);
        return phone || leadsToHandset(direction) || leadsToTrunk(direction);
    }

    public boolean has(Trait trait) {
        return (traits & trait.bit) != 0;
    }

    public Dialog with(Trait trait) {
        return new Dialog(name, traits | trait.bit, trunk, media);
    }

    public Dialog without(Trait trait) {
        return new Dialog(name, traits & ~trait.bit, trunk, media);
    }

    public Optional<TrunkLeg> trunk() {
        return Optional.ofNullable(trunk);
    }

    public Dialog with(TrunkLeg leg) {
        return new Dialog(name, traits, leg, media);
    }

    public Optional<MediaLeg> media() {
        return Optional.ofNullable(media);
    }

    public Dialog with(MediaLeg leg) {
        return new Dialog(name, traits, trunk, leg);
    }

    boolean hasTwoViews() {
        return has(Trait.PHONE) || trunk != null;
    }

    boolean hasLegs() {
        return trunk != null || media != null;
    }

    void writeLegs(DataOutput out) throws IOException {
        out.writeBoolean(trunk != null);
        if (trunk != null) {
            trunk.writeTo(out);
        }
        out.writeBoolean(media != null);
        if (media != null) {
            media.writeTo(out);
        }
    }

    Dialog withLegsFrom(DataInput in) throws IOException {
        TrunkLeg trunkLeg = in.readBoolean() ? TrunkLeg.readFrom(in) : null;
        return new Dialog(name, traits, trunkLeg, in.readBoolean() ? MediaLeg.readFrom(in) : null);
    }

    int traits() {
        return traits;
    }
}
