package org.mayday.sbb.dialog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.MAX_FORWARDS;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.VIA;
import static org.mayday.ims.sip.NameAddress.userOf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Cluster;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.sip.Via;
import org.mayday.ra.sip.type.DialogSeals;
import org.mayday.ra.sip.type.Signer;

/**
 * What a proxy does to every message that passes it (RFC 3261 16.4, 16.6, 16.7), with the dialog's route kept in signed
 * tokens. Each end gets its own Record-Route token, which leads to the other end only.
 */
public final class Relay {
    /** In the Via of a REGISTER: the name in Path, by which a registrar tells which Via is the P-CSCF's. */
    public static final String SHARED_PARAMETER = "shared";

    /** In the Via of a request to a handset beyond a balancer: the handset's address, which its response lacks. */
    private static final String HANDSET_PARAMETER = "ue";

    private static final String RETURN_PARAMETER = DialogSeals.RETURN_PARAMETER;
    /** These start no dialog. Any other method may, an unknown one too. */
    private static final List<String> STANDALONE = Arrays.asList("REGISTER", "MESSAGE", "OPTIONS", "PUBLISH");

    private static final Direction[] DIRECTIONS = Direction.values();

    private final Signer signer;

    public Relay(Signer signer) {
        this.signer = signer;
    }

    /** RFC 3261 16.3 step 3. */
    public static boolean hasHopsLeft(SipRequest request) {
        return request.number(MAX_FORWARDS).orElse(SipRequest.INITIAL_HOPS) > 0;
    }

    /** RFC 3261 16.6: the copy of a request that goes out on a flow. */
    public SipRequest forward(
            SipRequest request,
            Received<SipRequest> inbound,
            Dialog dialog,
            Direction direction,
            Flow out,
            String branch) {
        long hops = Math.min(request.number(MAX_FORWARDS).orElse(SipRequest.INITIAL_HOPS), SipRequest.INITIAL_HOPS);
        SipRequest copy = request.with(MAX_FORWARDS, hops - 1);
        // RFC 6665 4.3: a subscriber may learn its route from the NOTIFY.
        if (request.isInDialog() ? request.is("NOTIFY") : !STANDALONE.contains(request.method())) {
            DialogEnd sender = DialogEnd.senderOf(inbound, dialog, direction);
            String token = routeToken(dialog, direction.reversed(), sender, request, direction.callerTag(request));
            Flow in = inbound.flow();
            copy = mayMove(inbound, dialog, direction)
                    ? recordRoute(copy, in.sharedUri(token), out.sharedUri(token))
                    : recordRoute(copy, in.localUri(token), out.localUri(token));
        }
        Via via = out.via(branch);
        Optional<HostPort> shared = out.listener().cluster().name();
        if (shared.isPresent() && request.is("REGISTER")) {
            via = via.with(SHARED_PARAMETER, Syntax.quote(shared.get().toString()));
        }
        if (dialog.leadsToHandset(direction) && out.listener().cluster().isBalancer(out.remote())) {
            String handset = request.address(ROUTE)
                    .flatMap(NameAddress::sipUri)
                    .map(uri -> uri.hostPort().toString())
                    .orElse("");
            via = via.with(HANDSET_PARAMETER, signer.seal(handset.getBytes(UTF_8), HANDSET_PARAMETER + branch));
        }
        if (!request.is("ACK")) {
            Via sender = request.via();
            RouteToken back = new RouteToken(
                    dialog,
                    direction,
                    Destination.senderOf(inbound.flow(), sender),
                    DialogView.of(inbound.message(), dialog));
            via = via.with(RETURN_PARAMETER, back.seal(signer, DialogSeals.viaContext(request, sender)));
        }
        return copy.withTop(VIA, via);
    }

    /** Whether another node could relay the dialog. Towards a handset, the Path of its registration tells. */
    private static boolean mayMove(Received<SipRequest> inbound, Dialog dialog, Direction direction) {
        Cluster cluster = inbound.flow().listener().cluster();
        if (dialog.leadsToHandset(direction)) {
            return cluster.name().isPresent()
                    && inbound.message()
                            .address(ROUTE)
                            .flatMap(NameAddress::sipUri)
                            .filter(uri -> cluster.isNamedBy(uri.hostPort()))
                            .isPresent();
        }
        return dialog.owner() != Role.PCSCF || inbound.hasSharedFlow();
    }

    /** RFC 5658: one value for each side, where the two differ in role, transport or address. */
    private static SipRequest recordRoute(SipRequest request, SipUri in, SipUri out) {
        String inner = in.asRoute();
        String outer = out.asRoute();
        SipRequest recorded = request.withTop(RECORD_ROUTE, inner);
        return inner.equals(outer) ? recorded : recorded.withTop(RECORD_ROUTE, outer);
    }

    /** Where a request inside a dialog may go; empty unless this node set that dialog up, with that route. */
    public Optional<RoutedRequest> route(SipRequest request) {
        List<String> routes = request.values(ROUTE);
        String text = routes.isEmpty() ? "" : userOf(routes.get(0));
        int ours = 0;
        while (ours < routes.size() && userOf(routes.get(ours)).equals(text)) {
            ours++;
        }
        List<String> rest = routes.subList(ours, routes.size());
        for (Direction direction : DIRECTIONS) {
            Optional<RouteToken> token = RouteToken.open(
                    text, signer, DialogSeals.routeContext(request, direction.callerTag(request), rest));
            if (token.isPresent() && token.get().direction() == direction) {
                SipRequest routed = request.withAll(ROUTE, rest);
                DialogView view = token.get().view();
                return Optional.of(new RoutedRequest(view == null ? routed : view.applyTo(routed), token.get()));
            }
        }
        return Optional.empty();
    }

    /** RFC 3261 16.7 steps 3 and 8: takes off our Via, and gives the request's sender its own Record-Route token. */
    public ReturningResponse returning(
            Received<SipResponse> received, SipRequest request, Dialog dialog, Direction direction) {
        return returning(received, DialogView.of(request, dialog), dialog, direction);
    }

    private ReturningResponse returning(
            Received<SipResponse> received, @Nullable DialogView senders, Dialog dialog, Direction direction) {
        SipResponse answer = received.message().withoutTop(VIA);
        SipResponse response = senders == null ? answer : senders.applyTo(answer);
        if (response.isFailure()) {
            return new ReturningResponse(response, dialog, direction, null);
        }
        List<String> recorded = response.values(RECORD_ROUTE);
        int first = 0;
        while (first < recorded.size() && !isOurs(recorded.get(first), dialog)) {
            first++;
        }
        Destination flow = dialog.leadsToHandset(direction) ? wayBack(received) : Destination.server(received.flow());
        DialogEnd responder = DialogEnd.responderOf(answer, recorded.subList(0, first), flow, dialog, direction);
        if (first < recorded.size()) {
            String token = routeToken(dialog, direction, responder, response, direction.callerTag(response));
            for (int i = first; i < recorded.size(); i++) {
                String user = userOf(recorded.get(i));
                if (user.startsWith(dialog.name())) {
                    recorded.set(i, recorded.get(i).replace(user, token));
                }
            }
            response = response.withAll(RECORD_ROUTE, recorded);
        }
        return new ReturningResponse(response, dialog, direction, responder);
    }

    /**
     * Relays a response that has no transaction here: one to a request that was relayed without, or a repeated 2xx. It
     * does nothing unless our Via is genuine.
     */
    public void returnStatelessly(Received<SipResponse> received, BiConsumer<ReturningResponse, Destination> sender) {
        SipResponse response = received.message();
        Via ours = response.via();
        List<String> vias = response.values(VIA);
        boolean wanted = Branches.isStateless(ours.branch()) || (response.isSuccess() && response.is("INVITE"));
        if (!wanted || vias.size() < 2) {
            return;
        }
        String text = ours.parameters().raw(RETURN_PARAMETER).orElse("");
        Via.parse(vias.get(1))
                .flatMap(next -> RouteToken.open(text, signer, DialogSeals.viaContext(response, next)))
                .ifPresent(token -> sender.accept(
                        returning(received, token.view(), token.dialog(), token.direction()), token.destination()));
    }

    private Destination wayBack(Received<SipResponse> received) {
        Destination flow = Destination.of(received.flow());
        Via ours = received.message().via();
        return ours.parameters()
                .raw(HANDSET_PARAMETER)
                .flatMap(text -> signer.open(text, HANDSET_PARAMETER + ours.branch()))
                .flatMap(handset -> HostPort.parse(new String(handset, UTF_8)))
                .map(flow::onTo)
                .orElse(flow);
    }

    private String routeToken(
            Dialog dialog, Direction direction, DialogEnd end, SipMessage<?> message, String callerTag) {
        return new RouteToken(dialog, direction, end.firstHop(), end.view())
                .seal(signer, DialogSeals.routeContext(message, callerTag, end.routes()));
    }

    private static boolean isOurs(String route, Dialog dialog) {
        return userOf(route).startsWith(dialog.name());
    }
}
