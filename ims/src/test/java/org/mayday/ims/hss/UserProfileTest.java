package org.mayday.ims.hss;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ims.xml.Xml;

class UserProfileTest {
    private static final SipRequest REGISTER = SipRequest.of(
                    "REGISTER", "sip:lab.example", "<sip:a@b>;tag=1", "<sip:a@b>", "1", 1)
            .with(CONTACT, "<sip:192.0.2.7>;+g.3gpp.smsip");
    private static final Map<String, String> CONDITIONS = Map.of(
            "register", "<Method>REGISTER</Method>",
            "invite", "<Method>INVITE</Method>",
            "not-invite", "<ConditionNegated>1</ConditionNegated><Method>INVITE</Method>",
            "refresh", "<Method>REGISTER</Method><Extension><RegistrationType>1</RegistrationType></Extension>",
            "sms", "<SIPHeader><Header>contact</Header><Content>smsip</Content></SIPHeader>",
            "agent", "<SIPHeader><Header>User-Agent</Header></SIPHeader>",
            "uri", "<RequestURI>lab\\.example$</RequestURI>",
            "broken", "<RequestURI>(</RequestURI>",
            "terminating", "<SessionCase>1</SessionCase>");

    private static UserProfile profile(String criteria) throws UnreadableXmlException {
        return new UserProfile("""
                <IMSSubscription xmlns="urn:example"><PrivateID>ada</PrivateID><ServiceProfile>
                  <PublicIdentity><BarringIndication>true</BarringIndication><Identity>sip:001@lab.example</Identity></PublicIdentity>
                  <PublicIdentity><Identity> sip:ada@lab.example </Identity>
                    <Extension><Extension><DisplayName>Ada "A"</DisplayName></Extension></Extension></PublicIdentity>
                  <PublicIdentity><Identity>sip:desk-!.*!@lab.example</Identity></PublicIdentity>
                  <PublicIdentity><Identity>tel:+1-555-0100</Identity></PublicIdentity>%s</ServiceProfile>
                  <Extension><Extension><ReferenceLocationInformation><AccessType>ADSL</AccessType>
                    <AccessValue>port-3</AccessValue></ReferenceLocationInformation></Extension></Extension>
                </IMSSubscription>""".formatted(criteria).getBytes(UTF_8), ChargingFunctions.NONE);
    }

    @Test
    void barredAndWildcardedIdentitiesAreKnownButNotUsable() throws UnreadableXmlException {
        UserProfile profile = profile("");

        assertThat(profile.usableIdentities().stream()
                        .map(each -> each.address().toString()))
                .containsExactly("\"Ada \\\"A\\\"\" <sip:ada@lab.example>", "<tel:+1-555-0100>");
        assertThat(profile.identity("sip:001@LAB.example:5060;x")).isPresent();
        assertThat(profile.canUse("tel:+15550100")).isTrue();
        assertThat(profile.referenceLocation()).contains("port-3");
        assertThat(profile.referenceAccessType()).contains("ADSL");
    }

    /** Each trigger is a group's number and a condition. */
    @ParameterizedTest
    @CsvSource({
        "0, '', true",
        "0, 0:register, true",
        "0, 0:invite, false",
        "0, 0:not-invite, true",
        "0, 0:refresh, false",
        "0, 0:sms 0:uri, true",
        "0, 0:agent, false",
        "0, 0:broken, false",
        "0, 0:terminating, false",
        "0, 0:register 0:invite, false",
        "0, 0:register 1:invite, true",
        "1, 0:register 0:invite, true",
        "1, 0:register 1:invite, false"
    })
    void aCriterionIsInEitherNormalForm(int conjunctive, String triggers, boolean matches)
            throws UnreadableXmlException {
        String points = Pattern.compile(" ")
                .splitAsStream(triggers)
                .filter(trigger -> !trigger.isEmpty())
                .map(trigger -> "<SPT><Group>" + trigger.charAt(0) + "</Group>" + CONDITIONS.get(trigger.substring(2))
                        + "</SPT>")
                .collect(Collectors.joining());
        UserProfile profile = profile(
                "<InitialFilterCriteria><TriggerPoint><ConditionTypeCNF>" + conjunctive + "</ConditionTypeCNF>" + points
                        + "</TriggerPoint><ApplicationServer><ServerName>sip:as.lab.example</ServerName></ApplicationServer></InitialFilterCriteria>");

        assertThat(profile.services().get(0).criteria().get(0).matches(REGISTER, RegistrationType.INITIAL))
                .isEqualTo(matches);
    }

    @Property(seed = "29228", tries = 200)
    void anIdentityFromTheHssIsRefusedOrSafeInAHeader(@ForAll String text) {
        String document = "<IMSSubscription><ServiceProfile><PublicIdentity><Identity>sip:" + Xml.escape(text)
                + "</Identity></PublicIdentity></ServiceProfile></IMSSubscription>";
        try {
            assertThat(new UserProfile(document.getBytes(UTF_8), ChargingFunctions.NONE)
                            .identities()
                            .get(0)
                            .uri())
                    .matches("[!-~&&[^<>\"]]+");
        } catch (UnreadableXmlException refused) {
            assertThat(refused.getMessage()).isNotEmpty();
        }
    }
}
