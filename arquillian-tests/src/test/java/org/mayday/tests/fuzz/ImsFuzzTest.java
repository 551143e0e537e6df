package org.mayday.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.Cidr;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Imei;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ims.Plmn;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.auth.AkaNonce;
import org.mayday.ims.auth.Auts;
import org.mayday.ims.hss.ChargingFunctions;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.ims.hss.RegistrationType;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.secagree.SaEnd;
import org.mayday.ims.secagree.SecurityList;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.sip.Via;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

/** Whatever a peer writes, a value is read or refused, and what was read can be used and written. */
class ImsFuzzTest {
    private static final InetAddress UE = InetAddress.getLoopbackAddress();
    private static final SipRequest REGISTER = SipRequest.of(
                    "REGISTER", "sip:lab.example", "<sip:a@b>;tag=1", "<sip:a@b>", "1", 1)
            .with(CONTACT, "<sip:127.0.0.1>");

    @Provide
    Arbitrary<String> headerValues() {
        return Mutator.of(Stream.concat(
                        Corpus.OPTIONAL_HEADERS.stream().map(line -> line.split(": ", 2)[1]),
                        Stream.of(
                                "SIP/2.0/UDP [::1]:5070;branch=z9hG4bK1;rport=5;received=127.0.0.2",
                                "<sip:a%20b@lab.example:5060;transport=tcp;maddr=127.0.0.1?P-Asserted-Identity=%3Ctel:1%3E>;q=0.5",
                                "sips:a:secret@[::ffff:127.0.0.1]:5061;lr"))
                .toArray(String[]::new));
    }

    /** A header's value has no line feed in it. */
    @Property(seed = "1")
    void headerValues(@ForAll("headerValues") String mutant) {
        String value = mutant.replace('\n', ' ');
        for (String each : Syntax.split(value, ',')) {
            NameAddress.parse(each).ifPresent(ImsFuzzTest::use);
            SipUri.parse(each).ifPresent(ImsFuzzTest::use);
            Via.parse(each).ifPresent(via -> {
                Via noted = via.receivedFrom(new InetSocketAddress(UE, 5060));
                assertThat(Via.parse(noted.toString()).map(Via::sentBy)).contains(via.sentBy());
                noted.showsNat();
            });
            AccessNetworkInfo.parse(each).ifPresent(info -> {
                boolean located = !info.radioIds().isEmpty()
                        || info.wlanNodeId().isPresent()
                        || !info.lines().isEmpty();
                assertThat(info.hasLocation() || !located).isTrue();
                info.plmn();
            });
        }
        Credentials.parse(value).get("auts").flatMap(Auts::parse);
        SecurityList list = new SecurityList(Syntax.split(value, ','));
        Stream.of(Cipher.values())
                .forEach(cipher -> SaEnd.offered(list, cipher, UE).map(SaEnd::offers));
        assertThat(list.canonical() + list.forMedia() + Parameters.parse(value)).doesNotContain("\n");
    }

    private static void use(NameAddress address) {
        assertThat(NameAddress.parse(address.toString()).map(NameAddress::uri)).contains(address.uri());
        address.isEmergencyContact();
        address.sipUri().ifPresent(ImsFuzzTest::use);
        PublicIdentity.canonical(address.uri());
        REGISTER.withAll(P_ASSERTED_IDENTITY, Syntax.embedded(address.uri(), P_ASSERTED_IDENTITY))
                .lines(P_ASSERTED_IDENTITY)
                .forEach(line -> assertThat(line).doesNotContain("\n", "\r"));
    }

    private static void use(SipUri uri) {
        assertThat(SipUri.parse(uri.toString()).map(SipUri::hostPort)).contains(uri.hostPort());
        assertThat(Destination.of(uri).hostPort().portOr(5060)).isBetween(0, 65_535);
        uri.hostPort().address();
    }

    @Provide
    Arbitrary<String> identities() {
        return Mutator.of(
                "001010000000001",
                "+15550100",
                "urn:gsma:imei:35209900-176148-0;svn=01",
                "3520990017614801",
                "001-01",
                "ims.mnc001.mcc001.3gppnetwork.org",
                "urn:service:sos.fire.forest",
                "127.0.0.0/8",
                "::ffff:127.0.0.1/120",
                "country=DE;A1=Bayern",
                "[::1]:5060",
                "\202\000\361\020\000\001\000\361\020\000\000\000\001");
    }

    @Property(seed = "2")
    void identities(@ForAll("identities") String text) {
        readsItsOwnText(text, Imsi::parse).map(Imsi::readings);
        readsItsOwnText(text, Msisdn::parse);
        readsItsOwnText(text, Imei::parse);
        readsItsOwnText(text, Plmn::parse);
        readsItsOwnText(text, ServiceUrn::parse).map(ServiceUrn::rxName);
        readsItsOwnText(text, Cidr::parse).map(block -> block.contains(UE));
        readsItsOwnText(text, CivicAddress::parse);
        readsItsOwnText(text, HostPort::parse).map(HostPort::address);
        Imei.fromUrn(text).map(Imei::lastSeven);
        Imei.fromDiameter(Mutator.octets(text)).map(Imei::urn);
        Plmn.readingsOf(text);
        AkaNonce.parse(text);
        AccessNetworkInfo.fromUserLocationInfo(Mutator.octets(text)).map(AccessNetworkInfo::radioIds);
    }

    private static <T> Optional<T> readsItsOwnText(String text, Function<String, Optional<T>> parser) {
        Optional<T> value = parser.apply(text);
        value.map(Object::toString)
                .ifPresent(written ->
                        assertThat(parser.apply(written).map(Object::toString)).contains(written));
        return value;
    }

    @Provide
    Arbitrary<String> messages() {
        return Mutator.of(Corpus.invite(), Corpus.invite().replaceFirst(".*", "SIP/2.0 183 Session Progress"));
    }

    @Property(seed = "3")
    void messages(@ForAll("messages") String text) throws MalformedSipException {
        SipMessage<?> message;
        try {
            message = SipParser.datagram(Mutator.octets(text), text.length());
        } catch (MalformedSipException refused) {
            refused.refusal().map(SipResponse::toBytes);
            return;
        }
        byte[] written = message.toBytes();
        assertThat(SipParser.datagram(written, written.length).body()).isEqualTo(message.body());
        BodyPart.of(message).forEach(BodyPart::text);
        BodyPart.typesOf(message);
        BodyPart.sdpOf(message);
        if (message instanceof SipRequest request) {
            request.transactionKey();
            request.cancel();
            BodyPart.remove(request, part -> part.is(PidfLo.MEDIA_TYPE)).toBytes();
        }
    }

    @Provide
    Arbitrary<String> locations() {
        return Arbitraries.oneOf(
                Mutator.of(Corpus.PLACES.toArray(String[]::new)).map(Corpus::presence),
                Mutator.of(Corpus.presence(Corpus.PLACES.get(0))));
    }

    @Property(seed = "4")
    void locations(@ForAll("locations") String document) {
        try {
            PidfLo.of(Xml.parse(Mutator.octets(document))).position().ifPresent(position -> {
                assertThat(position.latitude()).isBetween(-90.0, 90.0);
                assertThat(position.longitude()).isBetween(-180.0, 180.0);
            });
        } catch (UnreadableXmlException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }

    @Provide
    Arbitrary<String> profiles() {
        return Mutator.of(Corpus.PROFILE);
    }

    @Property(seed = "5")
    void profiles(@ForAll("profiles") String document) {
        try {
            UserProfile profile = new UserProfile(Mutator.octets(document), ChargingFunctions.NONE);
            profile.usableIdentities()
                    .forEach(identity ->
                            assertThat(identity.address().toString()).doesNotContain("\r", "\n"));
            profile.services().stream()
                    .flatMap(service -> service.criteria().stream())
                    .forEach(criterion -> {
                        criterion.matches(REGISTER, RegistrationType.INITIAL);
                        assertThat(criterion.server().toString()).doesNotContain("\r", "\n");
                    });
        } catch (UnreadableXmlException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }
}
