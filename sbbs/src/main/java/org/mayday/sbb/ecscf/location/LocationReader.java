package org.mayday.sbb.ecscf.location;

import static org.mayday.ims.sip.HeaderName.CONTENT_ID;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION_ROUTING;

import java.net.InetAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.sbb.steps.AccessHeaders;

/** RFC 6442: reads a {@link RequestLocation} from a request. What cannot be read counts as absent. */
final class LocationReader {
    private static final String OLDER_PERMISSION = "routing-allowed";

    private final List<AccessNetworkInfo> access = new ArrayList<>();
    private final List<String> ignored = new ArrayList<>();
    private @Nullable PidfLo location;
    /** The Geolocation value that gave the location, or is to. */
    private @Nullable String source;

    private @Nullable URI reference;

    private final @Nullable InetAddress handset;

    LocationReader(SipRequest request, @Nullable InetAddress handset, EcscfPolicy policy) {
        this.handset = handset;
        for (String value : AccessHeaders.texts(request)) {
            Optional<AccessNetworkInfo> info = AccessNetworkInfo.parse(value);
            info.ifPresent(access::add);
            if (!info.filter(AccessNetworkInfo::hasLocation).isPresent()) {
                ignored.add("a P-Access-Network-Info value, as it has no readable location");
            }
        }
        List<BodyPart> documents = new ArrayList<>(0);
        for (BodyPart part : BodyPart.of(request)) {
            if (part.is(PidfLo.MEDIA_TYPE)) {
                documents.add(part);
            }
        }
        if (documents.isEmpty() && !request.has(GEOLOCATION)) {
            return;
        }
        if (!policy.ignoreRoutingPermission() && !permitsRouting(request)) {
            ignored.add("the caller's location object, as routing on it is not permitted");
            return;
        }
        List<NameAddress> values = request.addresses(GEOLOCATION);
        readByValue(values, documents);
        if (location == null) {
            chooseReference(values, policy.locationServers());
        }
    }

    RequestLocation read() {
        return new RequestLocation(handset, access, location, source, reference, ignored);
    }

    /** The header decides if it is there; the draft before RFC 6442 had a parameter. */
    private static boolean permitsRouting(SipRequest request) {
        Optional<String> header = request.header(GEOLOCATION_ROUTING);
        if (header.isPresent()) {
            return header.get().equalsIgnoreCase("yes");
        }
        return olderPermission(request).filter("yes"::equalsIgnoreCase).isPresent();
    }

    static Optional<String> olderPermission(SipRequest request) {
        return Parameters.parse(String.join(";", request.values(GEOLOCATION))).get(OLDER_PERMISSION);
    }

    private void readByValue(List<NameAddress> values, List<BodyPart> documents) {
        List<NameAddress> pointers =
                values.stream().filter(LocationReader::isContentId).collect(Collectors.toList());
        if (pointers.isEmpty() && documents.size() == 1) {
            read(documents.get(0));
        }
        for (NameAddress pointer : pointers) {
            String id = '<' + Syntax.unescape(pointer.uri().substring("cid:".length())) + '>';
            Optional<BodyPart> named = documents.stream()
                    .filter(part -> part.header(CONTENT_ID)
                            .filter(each -> id.equals(each) || id.equals('<' + each + '>'))
                            .isPresent())
                    .findFirst();
            // Proxies are known to lose or change a Content-ID.
            Optional<BodyPart> part =
                    named.isPresent() || documents.size() != 1 ? named : Optional.of(documents.get(0));
            if (!part.isPresent()) {
                ignored.add(pointer.uri() + ", as it points at no body part");
            } else if (read(part.get())) {
                source = pointer.uri();
                return;
            } else if (documents.size() == 1) {
                return;
            }
        }
    }

    private boolean read(BodyPart part) {
        try {
            location = PidfLo.of(Xml.parse(part.content()));
            return true;
        } catch (UnreadableXmlException unusable) {
            ignored.add("the caller's location object, as " + unusable.getMessage());
            return false;
        }
    }

    private static boolean isContentId(NameAddress value) {
        return value.uri().regionMatches(true, 0, "cid:", 0, 4);
    }

    private void chooseReference(List<NameAddress> values, List<String> servers) {
        for (NameAddress value : values) {
            Optional<URI> listed = LocationServers.listed(value.uri(), servers);
            if (listed.isPresent()) {
                reference = listed.get();
                source = value.uri();
                return;
            }
            if (!isContentId(value)) {
                // The URI is not quoted: whoever has it can locate the caller.
                ignored.add("a location URI, as it is under none of locationServers");
            }
        }
    }
}
