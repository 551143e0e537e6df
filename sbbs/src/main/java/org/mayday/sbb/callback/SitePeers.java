package org.mayday.sbb.callback;

import java.net.InetSocketAddress;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Trunk;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.pcscf.handset.Association;
import org.mayday.sbb.pcscf.handset.RegistrationStore;
import org.mayday.sbb.pcscf.handset.Registrations;

/** Tells which of the operator's phones and trunks has sent a request, by its address or its registration. */
final class SitePeers {
    private final NodeResources node;
    private final Snapshot snapshot;
    private final Received<SipRequest> request;

    SitePeers(NodeResources node, Snapshot snapshot, Received<SipRequest> request) {
        this.node = node;
        this.snapshot = snapshot;
        this.request = request;
    }

    /** A carrier calls from any port. Several trunks may be accounts at one server. */
    List<Trunk> trunks() {
        return snapshot.rows(Trunk.TABLE).all().stream()
                .filter(trunk -> addressesOf(trunk.server()).anyMatch(this::isFromHost))
                .collect(Collectors.toList());
    }

    Optional<Psap> phone() {
        Registrations registrations = new RegistrationStore(node.store()).of(Association.of(request));
        return snapshot.phones().stream()
                .filter(phone -> snapshot.isRegisteredPhone(phone)
                        ? registrations
                                .find(each -> each.identities().includes(NameAddress.of(phone.uri())))
                                .isPresent()
                        : SipUri.parse(phone.uri()).filter(this::isFromPort).isPresent())
                .findFirst();
    }

    /** Whether the sender is certainly a phone or a trunk, and not another program on its host. */
    boolean includesSender() {
        return phone().isPresent() || trunks().stream().map(Trunk::server).anyMatch(this::isFromPort);
    }

    /** Over a connection the source port is any, and the Via has the one at which the sender listens. */
    private boolean isFromPort(SipUri peer) {
        int source = request.flow().remote().getPort();
        int sentBy =
                request.senderVia().sentBy().portOr(request.flow().transport().defaultPort());
        return addressesOf(peer)
                .filter(this::isFromHost)
                .anyMatch(address -> address.getPort() == source || address.getPort() == sentBy);
    }

    private boolean isFromHost(InetSocketAddress peer) {
        return peer.getAddress().equals(request.source());
    }

    /** The probes keep the addresses of a named peer known. */
    private Stream<InetSocketAddress> addressesOf(SipUri peer) {
        return node.sip().locate(Role.ECSCF, Destination.of(peer)).orElse(Collections.emptyList()).stream()
                .map(Flow::remote);
    }
}
