package org.mayday.ra.diameter.cx;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ra.diameter.base.Delivery;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.PeerGroup;
import org.mayday.ra.diameter.base.Peers;
import org.mayday.ra.diameter.base.Server;

/**
 * One MAR or SAR, with the UAR that an I-CSCF would have sent before it (TS 29.228 6.1.1). Both go to one HSS, since
 * Open5GS's knows a user's identities only from a UAR, and only in memory. It also believes each UAR, which comes
 * before any authentication. So the UAR first names the identity that is made of the user's name, and the one that
 * the handset chose only if the HSS refuses that.
 */
final class HssDialogue {
    private static final String IMSI_AND_DOMAIN = "\\d+@.*";

    private final Peers peers;
    private final PeerGroup hsses;
    private final HssRequest request;
    private final String serverName;
    private final Optional<String> visitedNetwork;
    private final Consumer<HssAnswer> listener;
    private String userName;

    /** Whether UARs name the identity made of the user's name, and whether the MAR or SAR does too. */
    private boolean uarByName = true;

    private boolean requestByName;
    private boolean begunAgain;

    HssDialogue(
            Peers peers,
            PeerGroup hsses,
            HssRequest request,
            String serverName,
            Optional<String> visitedNetwork,
            Consumer<HssAnswer> listener) {
        this.peers = peers;
        this.hsses = hsses;
        this.request = request;
        this.serverName = serverName;
        this.visitedNetwork = visitedNetwork;
        this.listener = listener;
        userName = request.privateIdentity();
    }

    void begin() {
        if (userName.contains("<")) {
            // Open5GS would copy it into the profile as XML.
            listener.accept(HssAnswer.failure(HssAnswer.Result.USER_UNKNOWN, "the private identity is no NAI"));
        } else if (visitedNetwork.isPresent()) {
            hsses.send(
                    () -> CxRequests.uar(request, userName, identity(uarByName), visitedNetwork.get(), peers),
                    then(this::authorised, this::away));
        } else {
            hsses.send(() -> messageOf(request), then(this::answered, this::away));
        }
    }

    /** Only a clear no stops the request: an HSS need not take a UAR from an S-CSCF. */
    private void authorised(DiameterMessage answer, Server hss) {
        long code = answer.experimentalResult().orElse(0L);
        boolean barred = code == Cx.ROAMING_NOT_ALLOWED || (code == 0 && answer.result() == Cx.AUTHORIZATION_REJECTED);
        if (code == Cx.INVALID_VALUE_AT_OPEN5GS && userName.matches(IMSI_AND_DOMAIN)) {
            // Open5GS 2.8.0 takes the digits of the domain for a part of the IMSI.
            userName = userName.substring(0, userName.indexOf('@'));
            requestByName = true;
            begin();
        } else if (code == Cx.INVALID_VALUE_AT_OPEN5GS) {
            listener.accept(
                    HssAnswer.failure(HssAnswer.Result.USER_UNKNOWN, "the HSS takes no such private identity (5005)"));
        } else if (!CxAnswers.isAuthorised(answer)
                && !identity(uarByName).equals(request.publicIdentity())
                && !requestByName) {
            uarByName = false;
            begin();
        } else if (code == Cx.USER_UNKNOWN || (barred && !request.isUrgent())) {
            listener.accept(CxAnswers.read(answer));
        } else {
            hsses.send(hss, () -> messageOf(request), then(this::answered, this::beginAgain));
        }
    }

    private void answered(DiameterMessage message, Server hss) {
        HssAnswer answer = Open5gsProfile.mend(CxAnswers.read(message), request.privateIdentity(), requestByName);
        boolean unpaired =
                answer.result() == HssAnswer.Result.IDENTITIES_DONT_MATCH && visitedNetwork.isPresent() && uarByName;
        if (unpaired
                && userName.matches(IMSI_AND_DOMAIN)
                && !identity(requestByName).equals(identity(true))) {
            // A SIM's number is paired only with its first profile. That profile decides whether the identity is its
            // own.
            requestByName = true;
            hsses.send(hss, () -> messageOf(request), then(this::answered, this::away));
        } else {
            fetchProfileIfLacking(answer, hss);
        }
    }

    /** Open5GS's HSS gives a profile only with a registration. Without one, an emergency caller has no number. */
    private void fetchProfileIfLacking(HssAnswer answer, Server hss) {
        boolean unregistered = request instanceof ServerAssignment
                && ((ServerAssignment) request).type() == ServerAssignment.Type.UNREGISTERED_USER;
        if (!unregistered
                || answer.result() != HssAnswer.Result.SUCCESS
                || answer.profile().isPresent()) {
            listener.accept(answer);
            return;
        }
        HssRequest registration = new ServerAssignment(
                request.privateIdentity(), request.publicIdentity(), true, ServerAssignment.Type.REGISTRATION);
        hsses.send(
                hss,
                () -> messageOf(registration),
                then(
                        (second, same) -> {
                            HssAnswer fuller =
                                    Open5gsProfile.mend(CxAnswers.read(second), request.privateIdentity(), true);
                            listener.accept(fuller.profile().isPresent() ? fuller : answer);
                        },
                        cause -> listener.accept(answer)));
    }

    /** Another HSS needs a UAR of its own. */
    private void beginAgain(String cause) {
        if (begunAgain || hsses.links().size() == 1) {
            away(cause);
        } else {
            begunAgain = true;
            begin();
        }
    }

    private void away(String cause) {
        listener.accept(HssAnswer.failure(HssAnswer.Result.AWAY, "the HSS is away: " + cause));
    }

    private DiameterMessage messageOf(HssRequest what) {
        return CxRequests.of(what, userName, identity(requestByName), serverName, peers);
    }

    private String identity(boolean byName) {
        return byName ? "sip:" + userName : request.publicIdentity();
    }

    private static Delivery.Outcome then(BiConsumer<DiameterMessage, Server> answered, Consumer<String> failed) {
        return new Delivery.Outcome() {
            @Override
            public void answered(DiameterMessage answer, Server server) {
                answered.accept(answer, server);
            }

            @Override
            public void failed(String cause) {
                failed.accept(cause);
            }
        };
    }
}
