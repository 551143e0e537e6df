package org.mayday.ra.sip.type;

import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Via;

/**
 * What binds a dialog token to its messages. A token is a name, a dot, and content sealed in the context of that name
 * and the message. The SBBs write and read the content; the adaptor only checks the seal.
 */
public final class DialogSeals {
    /** The parameter of our Via that holds the token for the response. */
    public static final String RETURN_PARAMETER = "ret";

    private DialogSeals() {}

    /** The hops beyond this node are signed too, so that none can be added or changed. */
    public static String routeContext(SipMessage<?> message, String callerTag, List<String> routes) {
        StringBuilder context = new StringBuilder("route\n")
                .append(message.callId())
                .append('\n')
                .append(callerTag);
        for (String route : routes) {
            Optional<SipUri> uri = NameAddress.parse(route).flatMap(NameAddress::sipUri);
            context.append('\n')
                    .append(uri.map(each -> each.hostPort().toString().toLowerCase(Locale.ROOT))
                            .orElse(route));
        }
        return context.toString();
    }

    public static String viaContext(SipMessage<?> message, Via sender) {
        return "via\n" + message.callId() + '\n' + sender.branch();
    }

    /** Whether the top Route holds a token that this node's key has sealed for this dialog and route. */
    public static boolean hasGenuineRoute(SipRequest request, Signer signer) {
        List<String> routes = request.values(ROUTE);
        String token = routes.isEmpty() ? "" : NameAddress.userOf(routes.get(0));
        int ours = 0;
        while (ours < routes.size() && NameAddress.userOf(routes.get(ours)).equals(token)) {
            ours++;
        }
        List<String> rest = routes.subList(ours, routes.size());
        return !token.isEmpty()
                && (opens(token, routeContext(request, request.tag(FROM), rest), signer)
                        || opens(token, routeContext(request, request.tag(TO), rest), signer));
    }

    /** Whether the response answers a request that a node with this key has relayed. */
    public static boolean hasGenuineVia(SipResponse response, Signer signer) {
        List<String> vias = response.values(VIA);
        String token = response.via().parameters().raw(RETURN_PARAMETER).orElse("");
        return vias.size() > 1
                && Via.parse(vias.get(1))
                        .filter(sender -> opens(token, viaContext(response, sender), signer))
                        .isPresent();
    }

    private static boolean opens(String token, String context, Signer signer) {
        int dot = token.indexOf('.');
        return dot > 0
                && signer.open(token.substring(dot + 1), token.substring(0, dot) + context)
                        .isPresent();
    }
}
