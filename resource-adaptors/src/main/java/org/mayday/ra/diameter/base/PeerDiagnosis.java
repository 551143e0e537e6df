package org.mayday.ra.diameter.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mayday.ra.common.Finding;

/** Compares what each peer of an application has said of itself with the settings. */
final class PeerDiagnosis {
    private PeerDiagnosis() {}

    /** The application is named as in the settings, such as {@code rx}. */
    static List<Finding> of(PeerLink link, String application, Optional<String> realm) {
        List<Finding> findings = new ArrayList<>();
        String subject = link.toString();
        Optional<Capabilities> known = link.capabilities();
        if (!known.isPresent()) {
            return findings;
        }
        Capabilities said = known.get();
        if (said.result != BaseProtocol.SUCCESS) {
            findings.add(Finding.problem(
                    subject,
                    "it refuses this node's capabilities with result " + said.result,
                    link.remedy(application + ".peers")));
        }
        if (!said.host.equalsIgnoreCase(link.peer().host())) {
            findings.add(Finding.warning(
                    subject,
                    "it calls itself " + said.host,
                    "check the name and the address in " + application + ".peers"));
        }
        if (said.relays && !realm.isPresent()) {
            findings.add(Finding.warning(
                    subject,
                    "it is an agent, and requests go to its own realm, " + said.realm,
                    "set " + application + ".realm to the realm of the servers behind it"));
        } else if (!said.relays
                && realm.filter(given -> !given.equalsIgnoreCase(said.realm)).isPresent()) {
            findings.add(Finding.warning(
                    subject,
                    "its realm is " + said.realm + ", but requests go to " + realm.get(),
                    "unless it is a proxy for that realm, set " + application + ".realm=" + said.realm));
        }
        return findings;
    }
}
