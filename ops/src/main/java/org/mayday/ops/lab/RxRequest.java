package org.mayday.ops.lab;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.rx.Rx;

/**
 * An AAR or STR as the lab's PCRF got it.
 *
 * @param ue the handset's address, which for an STR is that of its session's first AAR
 * @param service the Service-URN, such as {@code sos.fire}
 * @param subscriptionIds the digits of each Subscription-Id
 * @param flows the Flow-Description of each media flow
 * @param avps all of the request
 */
public record RxRequest(
        Kind kind,
        String sessionId,
        Optional<InetAddress> ue,
        Optional<String> service,
        boolean asksIdentities,
        boolean asksLocation,
        List<String> subscriptionIds,
        Optional<String> chargingId,
        List<String> flows,
        Avps avps) {

    /** The command. */
    public enum Kind {
        AAR,
        STR
    }

    static RxRequest of(DiameterMessage message, Optional<InetAddress> sessionUe) {
        Avps avps = message.avps();
        return new RxRequest(
                message.command() == Rx.AA ? Kind.AAR : Kind.STR,
                message.sessionId(),
                ueAddress(avps).or(() -> sessionUe),
                avps.text(Rx.SERVICE_URN),
                avps.has(Rx.AF_REQUESTED_DATA, 1),
                avps.has(Rx.SPECIFIC_ACTION, Rx.ACCESS_NETWORK_INFO_REPORT) && avps.has(Rx.REQUIRED_ACCESS_INFO, 0),
                avps.groups(Rx.SUBSCRIPTION_ID).stream()
                        .flatMap(id -> id.text(Rx.SUBSCRIPTION_ID_DATA).stream())
                        .toList(),
                avps.text(Rx.AF_CHARGING_IDENTIFIER),
                avps.groups(Rx.MEDIA_COMPONENT_DESCRIPTION).stream()
                        .flatMap(component -> component.groups(Rx.MEDIA_SUB_COMPONENT).stream())
                        .flatMap(flow -> flow.all(Rx.FLOW_DESCRIPTION).stream())
                        .map(rule -> new String(rule, StandardCharsets.UTF_8))
                        .toList(),
                avps);
    }

    public boolean hasMedia() {
        return !flows.isEmpty();
    }

    /** The Media-Type of each component. */
    public List<Long> mediaTypes() {
        return avps.groups(Rx.MEDIA_COMPONENT_DESCRIPTION).stream()
                .flatMap(component -> component.number(Rx.MEDIA_TYPE).stream())
                .toList();
    }

    public boolean isFor(InetAddress address) {
        return ue.equals(Optional.of(address));
    }

    /** A few words for a ladder diagram. */
    String summary() {
        StringJoiner words = new StringJoiner(", ", kind + " ", "").setEmptyValue(kind.name());
        service.ifPresent(words::add);
        if (asksIdentities) {
            words.add("identities?");
        }
        if (asksLocation) {
            words.add("location?");
        }
        if (hasMedia()) {
            words.add("media");
        }
        return words.toString();
    }

    private static Optional<InetAddress> ueAddress(Avps avps) {
        Optional<byte[]> octets = avps.octets(Rx.FRAMED_IP_ADDRESS)
                .or(() -> avps.octets(Rx.FRAMED_IPV6_PREFIX).map(prefix -> Arrays.copyOfRange(prefix, 2, 18)));
        try {
            return octets.isPresent() ? Optional.of(InetAddress.getByAddress(octets.get())) : Optional.empty();
        } catch (UnknownHostException wrongLength) {
            return Optional.empty();
        }
    }
}
