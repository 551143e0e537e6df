package org.mayday.ops.lab;

import java.util.Locale;
import org.mayday.ims.EpsIdentities;
import org.mayday.ims.Imei;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ims.Plmn;

/** The identities of a made-up subscriber and handset. */
public record Sim(Plmn home, Imsi imsi, Msisdn msisdn, Imei imei) {
    /** The n-th subscriber of a network, with a number from the range that North America keeps for fiction. */
    public static Sim numbered(Plmn home, int number) {
        String serial = String.format(Locale.ROOT, "%010d", number);
        return new Sim(
                home,
                Imsi.parse(home.digits() + serial.substring(home.digits().length() - 5))
                        .orElseThrow(),
                Msisdn.parse("1555" + serial.substring(3)).orElseThrow(),
                Imei.parse("35209900" + serial.substring(4)).orElseThrow());
    }

    public EpsIdentities identities() {
        return new EpsIdentities(imsi, msisdn, imei);
    }

    public String temporaryIdentity() {
        return imsi.temporaryIdentity(home);
    }

    public String privateIdentity() {
        return imsi + "@" + home.homeDomain();
    }
}
