package org.mayday.ims.hss;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

/** What the HSS holds of one implicit registration set: the IMSSubscription of TS 29.228 annex E, and its charging. */
public final class UserProfile implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String EXTENSION = "Extension";
    private static final Pattern PRINTABLE = Pattern.compile("[!-~]{1,1024}");

    private final byte[] document;
    private final ChargingFunctions charging;
    private final List<ServiceProfile> services = new ArrayList<>();
    private final String lineAccessType;
    private final String line;

    /** Reads the User-Data of a Cx message. */
    public UserProfile(byte[] document, ChargingFunctions charging) throws UnreadableXmlException {
        this.document = document.clone();
        this.charging = charging;
        Xml root = Xml.parse(document);
        for (Xml service : Elements.at(root, "ServiceProfile")) {
            List<PublicIdentity> identities = new ArrayList<>();
            for (Xml identity : Elements.at(service, "PublicIdentity")) {
                identities.add(identity(identity));
            }
            services.add(new ServiceProfile(identities, FilterCriterion.allIn(service)));
        }
        if (identities().isEmpty()) {
            throw new UnreadableXmlException("it holds no public identity");
        }
        lineAccessType = Elements.text(root, EXTENSION, EXTENSION, "ReferenceLocationInformation", "AccessType");
        line = Elements.text(root, EXTENSION, EXTENSION, "ReferenceLocationInformation", "AccessValue");
    }

    /** A profile of nothing but that identity; empty if it is no URI. */
    public static Optional<UserProfile> ofIdentity(String uri) {
        String document = "<IMSSubscription><ServiceProfile><PublicIdentity><Identity>" + Xml.escape(uri)
                + "</Identity></PublicIdentity></ServiceProfile></IMSSubscription>";
        try {
            return Optional.of(new UserProfile(document.getBytes(StandardCharsets.UTF_8), ChargingFunctions.NONE));
        } catch (UnreadableXmlException noUri) {
            return Optional.empty();
        }
    }

    private static PublicIdentity identity(Xml element) throws UnreadableXmlException {
        String uri = Elements.text(element, "Identity");
        if (!NameAddress.isUri(uri) || !PRINTABLE.matcher(uri).matches()) {
            throw new UnreadableXmlException("one of its public identities is no URI");
        }
        return new PublicIdentity(
                uri,
                Elements.text(element, EXTENSION, EXTENSION, "DisplayName"),
                Elements.flag(element, "BarringIndication"),
                !Elements.at(element, EXTENSION, EXTENSION, EXTENSION, "ServiceLevelTraceInfo")
                        .isEmpty());
    }

    public byte[] document() {
        return document.clone();
    }

    public ChargingFunctions charging() {
        return charging;
    }

    public List<ServiceProfile> services() {
        return Collections.unmodifiableList(services);
    }

    /** All of them, barred ones too. */
    public List<PublicIdentity> identities() {
        return services.stream()
                .flatMap(service -> service.identities().stream())
                .collect(Collectors.toList());
    }

    /** The first is the default public user identity. */
    public List<PublicIdentity> usableIdentities() {
        return identities().stream().filter(PublicIdentity::isUsable).collect(Collectors.toList());
    }

    public Optional<PublicIdentity> identity(String uri) {
        return identities().stream().filter(identity -> identity.is(uri)).findFirst();
    }

    public boolean canUse(String uri) {
        return identity(uri).filter(PublicIdentity::isUsable).isPresent();
    }

    /** Whether the two describe the same implicit registration set, perhaps at different times. */
    public boolean overlaps(UserProfile other) {
        return identities().stream()
                .anyMatch(identity -> other.identity(identity.uri()).isPresent());
    }

    /** The identifier of the user's fixed line. */
    public Optional<String> referenceLocation() {
        return Optional.of(line).filter(text -> !text.isEmpty());
    }

    /** The access type of that line, as P-Access-Network-Info spells it. */
    public Optional<String> referenceAccessType() {
        return Optional.of(lineAccessType).filter(Syntax::isToken);
    }
}
