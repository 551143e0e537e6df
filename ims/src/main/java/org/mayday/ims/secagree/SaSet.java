package org.mayday.ims.secagree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;

/** The four security associations between a handset and its P-CSCF (TS 33.203 7.1), without their keys. */
public final class SaSet implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SaEnd ue;
    private final SaEnd pcscf;
    private final Cipher cipher;
    private final String privateIdentity;
    private final boolean emergency;

    public SaSet(SaEnd ue, SaEnd pcscf, Cipher cipher, String privateIdentity, boolean emergency) {
        this.ue = ue;
        this.pcscf = pcscf;
        this.cipher = cipher;
        this.privateIdentity = privateIdentity;
        this.emergency = emergency;
    }

    /** Unique among the sets of one P-CSCF. It is also the set's reqid in the kernel. */
    public long id() {
        return pcscf.clientSpi();
    }

    public SaEnd ue() {
        return ue;
    }

    public SaEnd pcscf() {
        return pcscf;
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

    /** Whether the other set serves the same registration, so that one succeeds the other. */
    public boolean isSiblingOf(SaSet other) {
        return id() != other.id()
                && emergency == other.emergency
                && privateIdentity.equals(other.privateIdentity)
                && ue.address().equals(other.ue.address());
    }

    public void writeTo(DataOutput out) throws IOException {
        ue.writeTo(out);
        pcscf.writeTo(out);
        out.writeBoolean(cipher == Cipher.AES_CBC);
        out.writeUTF(privateIdentity);
        out.writeBoolean(emergency);
    }

    public static SaSet readFrom(DataInput in) throws IOException {
        return new SaSet(
                SaEnd.readFrom(in),
                SaEnd.readFrom(in),
                in.readBoolean() ? Cipher.AES_CBC : Cipher.NULL,
                in.readUTF(),
                in.readBoolean());
    }
}
