package org.mayday.sbb.scscf.registrar;

import static org.mayday.ims.sip.HeaderName.VIA;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mayday.ims.sip.Cluster;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Via;
import org.mayday.sbb.dialog.Relay;

/**
 * Where a REGISTER has been, by its Vias. A handset can write any Via below its own, so the P-CSCF's is found from the
 * top where that is possible.
 */
public final class ViaTrail {
    private final List<Optional<Via>> vias;
    private final OptionalInt named;

    public ViaTrail(Register register) {
        Cluster cluster = register.received().flow().listener().cluster();
        vias = register.request().values(VIA).stream().map(Via::parse).collect(Collectors.toList());
        // The last Via is the sender's, whatever it says.
        vias.subList(0, vias.size() - 1)
                .removeIf(via ->
                        via.flatMap(Via::source).filter(cluster::isBalancer).isPresent());
        Optional<HostPort> inPath = register.pcscfUri().map(SipUri::hostPort);
        named = register.isFromOwnPcscf()
                ? OptionalInt.of(0)
                : IntStream.range(0, vias.size())
                        .filter(index -> inPath.isPresent()
                                && vias.get(index)
                                        .filter(via -> isOf(via, inPath.get()))
                                        .isPresent())
                        .findFirst();
    }

    private static boolean isOf(Via via, HostPort host) {
        return via.sentBy().equals(host)
                || via.parameters().get(Relay.SHARED_PARAMETER).equals(Optional.of(host.toString()));
    }

    /** The P-CSCF's address, or that of the sender if it used no proxy. */
    public Optional<InetAddress> pcscfAddress() {
        return addressAt(named.orElse(Math.max(vias.size() - 2, 0)));
    }

    /** The address of the node that Path names, or else of the one that the S-CSCF heard from. */
    public Optional<InetAddress> firstNodeAddress() {
        return addressAt(named.orElse(0));
    }

    /** The address that the P-CSCF saw the handset send from. */
    public Optional<InetAddress> handsetAddress() {
        int index = named.orElse(vias.size() - 2) + 1;
        return addressAt(Math.min(index, vias.size() - 1));
    }

    private Optional<InetAddress> addressAt(int index) {
        return vias.get(index).flatMap(Via::source).map(InetSocketAddress::getAddress);
    }
}
