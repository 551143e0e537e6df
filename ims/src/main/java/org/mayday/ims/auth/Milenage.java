package org.mayday.ims.auth;

import java.security.GeneralSecurityException;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.SecretKeySpec;

/** The authentication and key generation functions of TS 35.206 4.1, for one subscriber's K and OPc. */
public final class Milenage {
    public static final long MAX_SQN = (1L << 48) - 1;

    private static final int BLOCK = 16;

    private final byte[] k;
    private final byte[] opc;

    public Milenage(byte[] k, byte[] opc) {
        this.k = Octets.sized("K", k, BLOCK);
        this.opc = Octets.sized("OPc", opc, BLOCK);
    }

    /** From 32 hexadecimal digits each. */
    public static Milenage ofHex(String k, String opc) {
        return new Milenage(Octets.fromHex(k), Octets.fromHex(opc));
    }

    /** The OPc that an operator's OP gives with this K. */
    public static byte[] opc(byte[] k, byte[] op) {
        return Octets.xor(encrypt(Octets.sized("K", k, BLOCK), Octets.sized("OP", op, BLOCK)), op);
    }

    /** MAC-A, by which the USIM knows the network. */
    public byte[] f1(byte[] rand, long sqn, byte[] amf) {
        return Arrays.copyOfRange(out1(rand, sqn, amf), 0, 8);
    }

    /** MAC-S, by which the network knows a request to resynchronise. */
    public byte[] f1Star(byte[] rand, long sqn, byte[] amf) {
        return Arrays.copyOfRange(out1(rand, sqn, amf), 8, BLOCK);
    }

    /** RES. */
    public byte[] f2(byte[] rand) {
        return Arrays.copyOfRange(out(rand, 0, 1), 8, BLOCK);
    }

    /** CK. */
    public byte[] f3(byte[] rand) {
        return out(rand, 4, 2);
    }

    /** IK. */
    public byte[] f4(byte[] rand) {
        return out(rand, 8, 4);
    }

    /** AK, which hides the sequence number in AUTN. */
    public byte[] f5(byte[] rand) {
        return Arrays.copyOf(out(rand, 0, 1), 6);
    }

    /** The AK that hides the sequence number in AUTS. */
    public byte[] f5Star(byte[] rand) {
        return Arrays.copyOf(out(rand, 12, 8), 6);
    }

    /** RES, CK and IK together. */
    public AkaKeys keys(byte[] rand) {
        return new AkaKeys(f2(rand), f3(rand), f4(rand));
    }

    private byte[] out1(byte[] rand, long sqn, byte[] amf) {
        byte[] half = Octets.join(Octets.ofSqn(sqn), Octets.sized("AMF", amf, 2));
        byte[] rotated = rotate(Octets.xor(Octets.join(half, half), opc), 8);
        return Octets.xor(encrypt(k, Octets.xor(temp(rand), rotated)), opc);
    }

    /** OUT2 to OUT5, which differ in their rotation, here in octets, and in the last octet of their constant. */
    private byte[] out(byte[] rand, int rotation, int constant) {
        byte[] block = rotate(Octets.xor(temp(rand), opc), rotation);
        block[BLOCK - 1] = (byte) (block[BLOCK - 1] ^ constant);
        return Octets.xor(encrypt(k, block), opc);
    }

    private byte[] temp(byte[] rand) {
        return encrypt(k, Octets.xor(Octets.sized("RAND", rand, BLOCK), opc));
    }

    private static byte[] rotate(byte[] block, int octets) {
        return Octets.join(Arrays.copyOfRange(block, octets, BLOCK), Arrays.copyOf(block, octets));
    }

    @SuppressWarnings("InsecureCryptoUsage") // The kernel function is the bare cipher on one block.
    private static byte[] encrypt(byte[] key, byte[] block) {
        try {
            Cipher aes = Cipher.getInstance("AES/ECB/NoPadding");
            aes.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(key, "AES"));
            return aes.doFinal(block);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no AES", e);
        }
    }
}
