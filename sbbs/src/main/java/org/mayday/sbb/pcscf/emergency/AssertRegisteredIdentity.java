package org.mayday.sbb.pcscf.emergency;

import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_CHARGING_FUNCTION_ADDRESSES;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;

import java.util.List;
import java.util.Optional;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.records.type.Arrival;
import org.mayday.sbb.pcscf.handset.Association;
import org.mayday.sbb.pcscf.handset.PublicIdentities;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.handset.Registrations;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.10.3, 5.2.10.4 step 3: finds the caller's registration, the emergency one first, and asserts it. */
public final class AssertRegisteredIdentity implements Step<SipRequest> {
    private final RegistrationStore store;

    public AssertRegisteredIdentity(RegistrationStore store) {
        this.store = store;
    }

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Registrations registrations = store.of(Association.of(call.received()));
        List<NameAddress> preferred =
                PublicIdentities.preferredIn(call.received().message());
        Optional<Registration> emergency = registrations.find(true, preferred);
        Optional<Registration> used = emergency.isPresent() ? emergency : registrations.find(false, preferred);
        Arrival arrival = call.get(Arrival.class);
        if (!used.isPresent()) {
            return Outcome.goOn(call.noting(arrival.as("not registered, without the PCRF's word")));
        }
        SipRequest request =
                call.message().withAll(P_CHARGING_FUNCTION_ADDRESSES, used.get().chargingFunctionAddresses());
        List<NameAddress> asserted = used.get().identities().toAssert(preferred);
        EmergencyRequest.Within within = emergency.isPresent()
                ? EmergencyRequest.Within.EMERGENCY_REGISTRATION
                : EmergencyRequest.Within.NORMAL_REGISTRATION;
        String standing = emergency.isPresent() ? "within an emergency registration" : "within a normal registration";
        return Outcome.goOn(
                call.remembering(new EmergencyRequest(within, used.get())).noting(arrival.as(standing)),
                asserted.isEmpty()
                        ? request
                        : request.without(P_PREFERRED_IDENTITY).withAll(P_ASSERTED_IDENTITY, asserted));
    }
}
