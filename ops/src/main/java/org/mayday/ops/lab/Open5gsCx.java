package org.mayday.ops.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArraySet;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.MultimediaAuth;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.cx.Cx;

/** Makes the lab's HSS answer as that of Open5GS 2.8.0 does. Its SIMs are the rows that have an IMSI for a name. */
final class Open5gsCx {
    private static final int LONGEST_IMSI = 15;

    private final LabHss hss;

    /** The public identities that UARs have paired with each private one, and its visited network. */
    private final Map<String, Set<String>> paired = new ConcurrentHashMap<>();

    private final Map<String, String> visited = new ConcurrentHashMap<>();

    Open5gsCx(LabHss hss) {
        this.hss = hss;
    }

    DiameterMessage answer(DiameterMessage request, Origin origin) {
        String user = request.avps().text(Cx.USER_NAME).orElse("");
        String identity = request.avps().text(Cx.PUBLIC_IDENTITY).orElse("");
        String digits = user.replaceAll("\\D", "");
        Optional<Subscriber> sim = hss.subscriber(digits);
        if (request.command() == Cx.USER_AUTHORIZATION) {
            if (digits.length() > LONGEST_IMSI || sim.isEmpty()) {
                return Cx.refusal(
                        request,
                        origin,
                        digits.length() > LONGEST_IMSI ? Cx.INVALID_VALUE_AT_OPEN5GS : Cx.USER_UNKNOWN);
            }
            paired.computeIfAbsent(user, first -> new CopyOnWriteArraySet<>()).add(identity);
            visited.put(user, request.avps().text(Cx.VISITED_NETWORK_IDENTIFIER).orElse(""));
            return Cx.refusal(request, origin, BaseProtocol.SUCCESS);
        }
        Set<String> identities = paired.getOrDefault(user, Set.of());
        if (sim.isEmpty() || !identities.contains(identity)) {
            return Cx.refusal(request, origin, Cx.IDENTITIES_DONT_MATCH);
        }
        HssRequest read =
                HssMessages.read(request, digits, sim.get().identities().get(0)).orElseThrow();
        HssAnswer answer = hss.answer(read).orElseThrow();
        if (read instanceof MultimediaAuth) {
            return HssMessages.write(answer, request, origin);
        }
        DiameterMessage success = Cx.complete(request.answer(origin, BaseProtocol.SUCCESS));
        if (request.avps().has(Cx.SERVER_ASSIGNMENT_TYPE, 1) || request.avps().has(Cx.SERVER_ASSIGNMENT_TYPE, 2)) {
            success.avps().add(Cx.USER_DATA, profile(identities, sim.get(), visited.getOrDefault(user, "")));
        }
        return success;
    }

    /** Lists all that was ever paired, the first barred. The numbers are paired now, without a plus. */
    private static String profile(Set<String> identities, Subscriber sim, String domain) {
        for (String uri : sim.identities()) {
            if (uri.startsWith("tel:+")) {
                String number = uri.substring("tel:+".length());
                identities.addAll(List.of("sip:" + number + "@" + domain, "tel:" + number));
            }
        }
        StringBuilder listed = new StringBuilder();
        identities.forEach(uri -> listed.append(identity(uri, listed.isEmpty() ? 1 : 0)));
        return "<IMSSubscription><ServiceProfile>" + listed + "</ServiceProfile></IMSSubscription>";
    }

    private static String identity(String uri, int barred) {
        return "<PublicIdentity><BarringIndication>" + barred + "</BarringIndication><Identity>" + uri
                + "</Identity></PublicIdentity>";
    }
}
