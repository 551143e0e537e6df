package org.mayday.ims.secagree;

/** The ESP encryption algorithms of TS 33.203 annex H that Mayday has, the preferred one first. */
public enum Cipher {
    AES_CBC("aes-cbc"),
    NULL("null");

    private final String token;

    Cipher(String token) {
        this.token = token;
    }

    @Override
    public String toString() {
        return token;
    }
}
