package org.mayday.ims;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What the packet core knows of the device behind an address (TS 29.214 A.5). Any part may be missing. */
public final class EpsIdentities implements Serializable {
    public static final EpsIdentities NONE = new EpsIdentities(null, null, null);
    private static final long serialVersionUID = 1;

    private final @Nullable Imsi imsi;
    private final @Nullable Msisdn msisdn;
    private final @Nullable Imei imei;

    public EpsIdentities(@Nullable Imsi imsi, @Nullable Msisdn msisdn, @Nullable Imei imei) {
        this.imsi = imsi;
        this.msisdn = msisdn;
        this.imei = imei;
    }

    public Optional<Imsi> imsi() {
        return Optional.ofNullable(imsi);
    }

    public Optional<Msisdn> msisdn() {
        return Optional.ofNullable(msisdn);
    }

    public Optional<Imei> imei() {
        return Optional.ofNullable(imei);
    }

    public boolean isEmpty() {
        return equals(NONE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof EpsIdentities)) {
            return false;
        }
        EpsIdentities that = (EpsIdentities) other;
        return Objects.equals(imsi, that.imsi)
                && Objects.equals(msisdn, that.msisdn)
                && Objects.equals(imei, that.imei);
    }

    @Override
    public int hashCode() {
        return Objects.hash(imsi, msisdn, imei);
    }

    @Override
    public String toString() {
        StringJoiner known = new StringJoiner(", ").setEmptyValue("no identities");
        imsi().ifPresent(value -> known.add("IMSI " + value));
        msisdn().ifPresent(value -> known.add("MSISDN " + value));
        imei().ifPresent(value -> known.add("IMEI " + value));
        return known.toString();
    }
}
