package org.mayday.sbb.ecscf.conveyance;

import java.util.List;
import java.util.Locale;
import org.mayday.ims.Imei;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.xml.Xml;
import org.mayday.profiles.rows.Network;

/** RFC 7852 4: the blocks of additional data that the node adds together. */
final class DataBlocks {
    private static final String NAMESPACE = "urn:ietf:params:xml:ns:EmergencyCallData";

    private final Network network;
    private final String reference;

    DataBlocks(Network network, String id) {
        this.network = network;
        reference = Xml.element("DataProviderReference", id + '@' + network.domain());
    }

    /** 4.1. It must go with any other block. */
    String providerInfo() {
        return block(
                "ProviderInfo",
                "",
                Xml.element("DataProviderString", network.providerName())
                        + Xml.element("ProviderID", network.domain())
                        + Xml.element("ProviderIDSeries", "domain")
                        + Xml.element("TypeOfProvider", "Telecom Provider")
                        + Xml.element("ContactURI", network.providerContact())
                        + Xml.element("Language", network.providerLanguage().toLowerCase(Locale.ROOT)));
    }

    /** 6.2: the provider of a PIDF-LO. */
    String providedBy() {
        return "<EmergencyCallDataValue xmlns=\"" + NAMESPACE + "\">" + providerInfo() + "</EmergencyCallDataValue>";
    }

    /** 4.2. */
    String serviceInfo(boolean fixed) {
        return block(
                "ServiceInfo",
                "",
                (fixed ? Xml.element("ServiceEnvironment", "Unknown") : "")
                        + Xml.element("ServiceType", fixed ? "digital" : "wireless")
                        + Xml.element("ServiceMobility", fixed ? "Fixed" : "Mobile"));
    }

    /** 4.3. */
    String deviceInfo(Imei imei) {
        return block("DeviceInfo", "", "<UniqueDeviceID TypeOfDeviceID=\"IMEI\">" + imei + "</UniqueDeviceID>");
    }

    /** 4.4, with an xCard (RFC 6351). */
    String subscriberInfo(String name, List<NameAddress> identities, boolean privacyRequested) {
        StringBuilder card = new StringBuilder("<fn>" + Xml.element("text", name) + "</fn>");
        identities.forEach(identity ->
                card.append("<tel>").append(Xml.element("uri", identity.uri())).append("</tel>"));
        return block(
                "SubscriberInfo",
                " privacyRequested=\"" + privacyRequested + '"',
                "<SubscriberData><vcard xmlns=\"urn:ietf:params:xml:ns:vcard-4.0\">" + card
                        + "</vcard></SubscriberData>");
    }

    private String block(String name, String attributes, String content) {
        return "<EmergencyCallData." + name + " xmlns=\"" + NAMESPACE + ':' + name + '"' + attributes + '>' + reference
                + content + "</EmergencyCallData." + name + '>';
    }
}
