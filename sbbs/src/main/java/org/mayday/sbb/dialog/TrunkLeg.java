package org.mayday.sbb.dialog;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/**
 * The side of a dialog that a trunk is on. Each challenge that the node answers costs a CSeq (RFC 3261 22.3), so
 * the handset's numbers are spread out to leave gaps (12.2.2). That needs no counter, and so survives a restart.
 */
public final class TrunkLeg implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The trunk's sequence numbers that one of the handset's has. */
    private static final int SPACING = 8;

    /** So that the product stays under 2^31. */
    private static final long MOST_REQUESTS = 1L << 27;

    private final String trunk;
    private final long firstSequence;
    private final int retries;

    /** @param firstSequence the CSeq of the handset's INVITE, which the trunk gets unchanged; 0 if the trunk called */
    public TrunkLeg(String trunk, long firstSequence) {
        this(trunk, firstSequence, 0);
    }

    private TrunkLeg(String trunk, long firstSequence, int retries) {
        this.trunk = trunk;
        this.firstSequence = firstSequence;
        this.retries = retries;
    }

    /** The name of its row in {@code trunks}. */
    /** For a PSAP that is sent a request again, and so knows other sequence numbers than the caller. */
    public static TrunkLeg withoutTrunk(long firstSequence) {
        return new TrunkLeg("", firstSequence);
    }

    public boolean hasTrunk() {
        return !trunk.isEmpty();
    }

    public String trunk() {
        return trunk;
    }

    /** The trunk's number for one of the handset's. That of the initial INVITE is the one which the trunk accepted. */
    public long sequenceFor(long handsets) {
        long later = Math.floorMod(handsets - firstSequence, MOST_REQUESTS);
        return firstSequence + (later == 0 ? retries : later * SPACING);
    }

    /** How often a request that the trunk got with this number had been sent before. */
    public int retriesOf(long sent) {
        return (int) Math.floorMod(sent - firstSequence, (long) SPACING);
    }

    /** Whether the number after this one is free. */
    public boolean mayRetry(long sent) {
        return retriesOf(sent) < SPACING - 1;
    }

    /** After the initial INVITE has been sent once more. */
    public TrunkLeg retried() {
        return new TrunkLeg(trunk, firstSequence, retries + 1);
    }

    void writeTo(DataOutput out) throws IOException {
        out.writeUTF(trunk);
        out.writeLong(firstSequence);
        out.writeByte(retries);
    }

    static TrunkLeg readFrom(DataInput in) throws IOException {
        return new TrunkLeg(in.readUTF(), in.readLong(), in.readByte());
    }
}
