package org.mayday.tests.fuzz;

import java.util.List;
import java.util.stream.Stream;

/** The right inputs from which wrong ones are made. They name no address but loopback. */
public final class Corpus {
    public static final String SDP = """
            v=0\r
            o=- 1 1 IN IP4 127.0.0.1\r
            s=-\r
            c=IN IP4 127.0.0.1\r
            t=0 0\r
            m=audio 49152 RTP/AVP 96\r
            b=AS:41\r
            b=RS:600\r
            b=RR:2000\r
            a=rtpmap:96 AMR-WB/16000\r
            a=rtcp:49999\r
            a=sendonly\r
            m=text 49154/2 TCP/RTP/AVP 98\r
            c=IN IP6 ::1\r
            a=rtcp-mux\r
            """;

    public static final List<String> PLACES = Stream.of(
                    "<ca:civicAddress><ca:country>DE</ca:country><ca:A1>Bayern</ca:A1></ca:civicAddress>",
                    "<s:Circle srsName='urn:ogc:def:crs:EPSG::4326'><g:pos>48.1 11.5</g:pos><s:radius>30</s:radius></s:Circle>",
                    "<g:Polygon><g:exterior><g:LinearRing><g:posList>10 20 10 23 13 20 10 20</g:posList></g:LinearRing></g:exterior></g:Polygon>",
                    "<s:ArcBand><g:pos>60 10</g:pos><s:innerRadius>100</s:innerRadius><s:outerRadius>200</s:outerRadius>"
                            + "<s:startAngle>80</s:startAngle><s:openingAngle>20</s:openingAngle></s:ArcBand>")
            .toList();

    public static final String PROFILE = """
            <IMSSubscription><PrivateID>ada</PrivateID><ServiceProfile>
            <PublicIdentity><BarringIndication>1</BarringIndication><Identity>sip:001@lab.example</Identity></PublicIdentity>
            <PublicIdentity><Identity>sip:ada@lab.example</Identity><Extension><DisplayName>Ada</DisplayName></Extension></PublicIdentity>
            <PublicIdentity><Identity>tel:+1-555-0100</Identity></PublicIdentity>
            <InitialFilterCriteria><Priority>1</Priority><TriggerPoint><ConditionTypeCNF>1</ConditionTypeCNF>
            <SPT><Group>0</Group><Method>REGISTER</Method><Extension><RegistrationType>0</RegistrationType></Extension></SPT>
            <SPT><Group>1</Group><SIPHeader><Header>Contact</Header><Content>.*sip.*</Content></SIPHeader></SPT>
            <SPT><Group>2</Group><ConditionNegated>1</ConditionNegated><RequestURI>^tel:[0-9]+$</RequestURI></SPT></TriggerPoint>
            <ApplicationServer><ServerName>sip:127.0.0.1:9</ServerName><DefaultHandling>0</DefaultHandling>
            <ServiceInfo>info</ServiceInfo></ApplicationServer></InitialFilterCriteria></ServiceProfile>
            <Extension><ReferenceLocationInformation><AccessType>ADSL</AccessType><AccessValue>port-3</AccessValue>
            </ReferenceLocationInformation></Extension></IMSSubscription>""";

    /** Header lines that an emergency call can do without. */
    public static final List<String> OPTIONAL_HEADERS = List.of(
            "P-Access-Network-Info: 3GPP-NR-TDD;utran-cell-id-3gpp=001010000a100000b2c3",
            "P-Access-Network-Info: IEEE-802.11;i-wlan-node-id=ffeeddccbbaa, ADSL;dsl-location=\"port 3\";network-provided",
            "P-Access-Network-Info: 3GPP-GERAN;cgi-3gpp=0010100010002",
            "Cellular-Network-Info: 3GPP-E-UTRAN-FDD;utran-cell-id-3gpp=0010100010000001;cell-info-age=60",
            "P-Preferred-Identity: \"Ada \\\"A\\\"\" <sip:ada@lab.example;user=phone>, <tel:+1-555-0100;cpc=test>",
            "P-Asserted-Identity: <sip:+15550100@lab.example>",
            "P-Charging-Vector: icid-value=\"1234bc\";orig-ioi=lab.example",
            "P-Charging-Function-Addresses: ccf=127.0.0.1;ecf=[::1]",
            "Geolocation: <cid:place@lab.example>;routing-allowed=yes, <https://127.0.0.1:9/held?a=%41>",
            "Geolocation-Routing: yes",
            "Privacy: id;header",
            "Priority: emergency",
            "Resource-Priority: esnet.1, wps.2",
            "Session-Expires: 1800;refresher=uac",
            "Min-SE: 90",
            "Expires: 3600",
            "Supported: timer, 100rel, path, gruu, outbound",
            "Accept: application/sdp, application/3gpp-ims+xml;sv=1",
            "Security-Verify: ipsec-3gpp;alg=hmac-sha-1-96;ealg=aes-cbc;spi-c=1001;spi-s=1002;port-c=6401;port-s=6400;q=0.1",
            "Security-Client: tls;q=0.2, sdes-srtp;mediasec",
            "Authorization: Digest username=\"ada@lab.example\",realm=\"lab.example\",nonce=\"\",nc=00000001,auts=\"AAECAwQFBgcICQoLDA0=\"",
            "Reason: SIP;cause=200;text=\"done\"",
            "Date: Sat, 13 Nov 2010 23:29:00 GMT",
            "Timestamp: 54.2 0.1",
            "User-Agent: Lab/1.0 (handset)");

    private Corpus() {}

    public static String presence(String place) {
        return """
                <presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:gp="urn:ietf:params:xml:ns:pidf:geopriv10"
                xmlns:ca="urn:ietf:params:xml:ns:pidf:geopriv10:civicAddr" xmlns:g="http://www.opengis.net/gml"
                xmlns:s="http://www.opengis.net/pidflo/1.0"><tuple><gp:geopriv><gp:location-info>%s</gp:location-info>
                </gp:geopriv></tuple></presence>""".formatted(place);
    }

    /** A body whose boundary is {@code part}. */
    public static String multipart(String presence) {
        return "--part\r\nContent-Type: application/sdp\r\n\r\n" + SDP
                + "\r\n--part\r\nContent-Type: application/pidf+xml\r\nContent-ID: <place@lab.example>\r\n\r\n"
                + presence + "\r\n--part--\r\n";
    }

    public static String invite() {
        String body = multipart(presence(PLACES.get(1)));
        return """
                INVITE urn:service:sos SIP/2.0\r
                Via: SIP/2.0/UDP 127.0.0.1:5070;branch=z9hG4bK1;rport;keep, SIP/2.0/TCP [::1];received=127.0.0.2\r
                From: "Ada" <sip:ada@lab.example>;tag=1\r
                t: <urn:service:sos>\r
                Call-ID: 1\r
                CSeq: 1 INVITE\r
                Max-Forwards: 70\r
                Contact: <sip:127.0.0.1:5070;sos>;+sip.instance="<urn:gsma:imei:35209900-176148-0>"\r
                Content-Type: multipart/mixed;\r
                 boundary=part\r
                Content-Length: %d\r
                \r
                %s""".formatted(body.length(), body);
    }
}
