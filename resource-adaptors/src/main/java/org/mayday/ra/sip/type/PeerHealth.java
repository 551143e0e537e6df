package org.mayday.ra.sip.type;

import java.util.Set;

/** Which SIP peers answer, as calls and probes have found, with an alarm for each that does not. */
public interface PeerHealth {
    boolean isDown(String uri);

    void probed(String uri, boolean answered);

    /** A trunk that is there takes no calls or no registration. The cause must hold no secret. */
    void refusesCredentials(String uri, String cause);

    void acceptsCredentials(String uri);

    /** Forgets the peers that the tables no longer name. */
    void retain(Set<String> uris);

    /** A request found nobody to take it among a group of peers, such as the PSAPs of one route. */
    void noneAnswered(String group, String attempts);

    /** The alarm of that group ends as well when probes show that one of these peers is back. */
    default void awaitReturn(String group, Set<String> uris) {}

    void oneAnswered(String group);
}
