package org.mayday.sbb.pcscf.emergency;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Imsi;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pipeline.Call;

/** TS 24.229 5.2.10.2 to 5.2.10.4: the registration, if any, within which a handset makes an emergency request. */
final class EmergencyRequest implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final EmergencyRequest UNREGISTERED = new EmergencyRequest(Within.NO_REGISTRATION, null);

    /** The three cases of the clause. */
    enum Within {
        NO_REGISTRATION,
        EMERGENCY_REGISTRATION,
        NORMAL_REGISTRATION
    }

    final Within within;

    /** An emergency registration has one only if the S-CSCF wants to see its calls (5.4.8.2). */
    final List<String> serviceRoute;

    final String registrar;
    final @Nullable Imsi imsi;

    EmergencyRequest(Within within, @Nullable Registration used) {
        this.within = within;
        serviceRoute = used != null && used.isEmergency() ? used.serviceRoute() : Collections.emptyList();
        registrar = used == null ? "" : used.registrar();
        imsi = used == null ? null : used.imsi().orElse(null);
    }

    static EmergencyRequest of(Call<?> call) {
        return call.find(EmergencyRequest.class).orElse(UNREGISTERED);
    }

    /** Whether the PCRF is to tell who the caller is. */
    boolean asksIdentities(Snapshot snapshot) {
        return within == Within.NO_REGISTRATION && snapshot.pcscf().identifyUnregistered();
    }
}
