package org.mayday.sbb.scscf;

import static org.mayday.ims.sip.HeaderName.VIA;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Via;

/**
 * Where a REGISTER has been, by its Vias. A handset can write any Via below its own, so the P-CSCF's is found from the
 * top where that is possible.
 */
final class ViaTrail {
    private final List<Optional<Via>> vias;
    private final OptionalInt named;

    ViaTrail(Register register) {
        vias = register.request().values(VIA).stream().map(Via::parse).collect(Collectors.toList());
        Optional<HostPort> inPath = register.pcscfUri().map(SipUri::hostPort);
        named = register.isFromOwnPcscf()
                ? OptionalInt.of(0)
                : IntStream.range(0, vias.size())
                        .filter(index -> inPath.isPresent()
                                && vias.get(index).map(Via::sentBy).equals(inPath))
                        .findFirst();
    }

    /** The P-CSCF's address, or that of the sender if it used no proxy. */
    Optional<InetAddress> pcscfAddress() {
        return addressAt(named.orElse(Math.max(vias.size() - 2, 0)));
    }

    /** The address of the node that Path names, or else of the one that the S-CSCF heard from. */
    Optional<InetAddress> firstNodeAddress() {
        return addressAt(named.orElse(0));
    }

    /** The address that the P-CSCF saw the handset send from. */
    Optional<InetAddress> handsetAddress() {
        int index = named.orElse(vias.size() - 2) + 1;
        return addressAt(Math.min(index, vias.size() - 1));
    }

    private Optional<InetAddress> addressAt(int index) {
        return vias.get(index)
                .flatMap(via -> IpLiteral.parse(
                        via.parameters().get("received").orElse(via.sentBy().host())));
    }
}
