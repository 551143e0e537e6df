package org.mayday.sbb.dialog;

import static org.mayday.ims.sip.HeaderName.ROUTE;

import java.util.Optional;
import java.util.function.Function;
import org.mayday.ims.Role;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;

/** Which role's service takes a message, and under which convergence name: one root SBB entity serves one dialog. */
public final class Convergence {
    private Convergence() {}

    public static Optional<String> nameFor(
            Role role, Received<SipRequest> received, Function<Received<SipRequest>, Role> servingRole) {
        SipRequest request = received.message();
        Optional<String> named = request.isInDialog() ? routedName(request) : Optional.empty();
        if (named.isPresent()) {
            return named.filter(name -> Dialog.ownerOf(name) == role);
        }
        return (request.isInDialog() ? received.role() : servingRole.apply(received)) == role
                ? Optional.of(Dialog.begunBy(request, role).name())
                : Optional.empty();
    }

    public static Optional<String> nameFor(Role role, SipResponse response) {
        return Branches.dialogName(response.via().branch()).filter(name -> Dialog.ownerOf(name) == role);
    }

    private static Optional<String> routedName(SipRequest request) {
        return Dialog.nameAt(NameAddress.userOf(request.topValue(ROUTE)), 0);
    }
}
