package org.mayday.sbb.pcscf.handset;

import java.util.Optional;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipUri;

/** Finds a handset's contact again in what a registrar says. */
public final class Contacts {
    private Contacts() {}

    /** A registrar behind a NAT helper may rewrite the address, but then keeps the instance id. */
    public static boolean same(NameAddress one, NameAddress other) {
        Optional<String> instance = one.parameters().get("+sip.instance");
        boolean sameInstance = instance.isPresent()
                && instance.equals(other.parameters().get("+sip.instance"))
                && one.parameters().get("reg-id").equals(other.parameters().get("reg-id"));
        return sameInstance || sameAddress(one.uri(), other.uri());
    }

    public static boolean sameAddress(String oneUri, String otherUri) {
        Optional<SipUri> one = SipUri.parse(oneUri);
        Optional<SipUri> other = SipUri.parse(otherUri);
        if (!one.isPresent()
                || !other.isPresent()
                || !one.get().user().equals(other.get().user())) {
            return false;
        }
        HostPort here = one.get().hostPort();
        HostPort there = other.get().hostPort();
        boolean sameHost = here.host().equalsIgnoreCase(there.host())
                || (here.address().isPresent() && here.address().equals(there.address()));
        return sameHost && here.portOr(5060) == there.portOr(5060);
    }
}
