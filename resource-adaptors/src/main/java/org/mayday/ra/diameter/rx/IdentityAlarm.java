package org.mayday.ra.diameter.rx;

import org.mayday.ra.common.Alarms;

/** The alarm for a PCRF or PCF that accepts requests for identities, while neither it nor any other source gives them. */
public final class IdentityAlarm {
    private static final String NO_IDENTITIES = "mayday.rx.noIdentities";

    private final Alarms alarms;

    public IdentityAlarm(Alarms alarms) {
        this.alarms = alarms;
    }

    public void note(String server, String instance, boolean known) {
        if (known) {
            alarms.clear(NO_IDENTITIES, instance);
            return;
        }
        alarms.raise(
                NO_IDENTITIES,
                instance,
                server + " accepted a request for a handset's identities and gave none",
                "roamers cannot register here for emergency calls, and unregistered callers have no callback number",
                "have it answer the request for identities (TS 29.214 A.5); beside Open5GS, set open5gs.smf");
    }
}
