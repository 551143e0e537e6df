package org.mayday.sbb.callback;

import static org.mayday.ims.sip.HeaderName.TO;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mayday.ims.Role;
import org.mayday.ims.sip.DialledNumber;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.EmergencyTarget;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Trunk;
import org.mayday.sbb.NodeResources;

/** An INVITE from a phone or a trunk to a recent caller. */
public final class Callback {

    final RecentCaller caller;
    /** Who calls, for the record. */
    final String sender;

    final Optional<Trunk> trunk;
    private final Optional<Psap> phone;

    private Callback(RecentCaller caller, String sender, Optional<Trunk> trunk, Optional<Psap> phone) {
        this.phone = phone;
        this.caller = caller;
        this.sender = sender;
        this.trunk = trunk;
    }

    /** The role that serves an initial request. A callback may come to any address of the node. */
    public static Role roleFor(Received<SipRequest> request, NodeResources node) {
        return in(request, node, node.snapshot())
                .map(callback -> callback.caller.role())
                .orElse(request.role());
    }

    static Optional<Callback> in(Received<SipRequest> received, NodeResources node, Snapshot snapshot) {
        SipRequest request = received.message();
        if (!snapshot.hasPhonesOrTrunks()
                || !request.is("INVITE")
                || EmergencyTarget.of(request.uri(), snapshot).isPresent()) {
            return Optional.empty();
        }
        SitePeers peers = new SitePeers(node, snapshot, received);
        RecentCallers callers = new RecentCallers(node.store(), snapshot);
        Optional<Callback> fromPhone = callerIn(request.uri(), callers::ofNumber)
                .flatMap(caller -> peers.phone()
                        .map(phone ->
                                new Callback(caller, "the phone " + phone, Optional.empty(), Optional.of(phone))));
        return fromPhone.isPresent() ? fromPhone : fromTrunk(request, peers.trunks(), callers);
    }

    /** The row of the phone that calls, or the first that is reached through the trunk. */
    Optional<Psap> psap(Snapshot snapshot) {
        return phone.isPresent()
                ? phone
                : snapshot.psaps().stream()
                        .filter(row -> row.trunk().equals(trunk.map(Trunk::name)))
                        .findFirst();
    }

    /** A carrier sends a call to the registered contact, with the dialled number in To alone. */
    private static Optional<Callback> fromTrunk(SipRequest request, List<Trunk> trunks, RecentCallers callers) {
        for (String uri : Arrays.asList(
                request.uri(), request.address(TO).map(NameAddress::uri).orElse(""))) {
            for (Trunk trunk : trunks) {
                Optional<RecentCaller> caller = callerIn(
                        uri,
                        number -> isCallerId(number, trunk) ? callers.ofTrunk(trunk.name()) : callers.ofNumber(number));
                if (caller.isPresent()) {
                    return Optional.of(
                            new Callback(caller.get(), "the trunk " + trunk, Optional.of(trunk), Optional.empty()));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isCallerId(String number, Trunk trunk) {
        return trunk.callerId()
                .map(RecentCallers::withoutPlus)
                .filter(RecentCallers.withoutPlus(number)::equals)
                .isPresent();
    }

    private static Optional<RecentCaller> callerIn(String uri, Function<String, Optional<RecentCaller>> lookUp) {
        return DialledNumber.readingsOf(uri).stream()
                .map(lookUp)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst();
    }
}
