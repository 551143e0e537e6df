package org.mayday.ims.auth;

/** What both ends derive from a challenge: RES (the network's XRES), the cipher key and the integrity key. */
public final class AkaKeys {
    private final byte[] res;
    private final byte[] ck;
    private final byte[] ik;

    public AkaKeys(byte[] res, byte[] ck, byte[] ik) {
        this.res = res.clone();
        this.ck = Octets.sized("CK", ck, 16);
        this.ik = Octets.sized("IK", ik, 16);
    }

    public byte[] res() {
        return res.clone();
    }

    public byte[] ck() {
        return ck.clone();
    }

    public byte[] ik() {
        return ik.clone();
    }
}
