package org.mayday.profiles.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Trunk;

class PhonesAndTrunksTest {

    private static final Snapshot SITE = Snapshot.EMPTY
            .withCsv(
                    "trunks",
                    "name,uri,username,password,callerId\ncarrier,sips:sbc.example:5061,site,s3cret,+1 (555) 0100\n")
            .withCsv(
                    "psaps",
                    "name,uri,kind,trunk\ndesk,sip:desk@192.0.2.1,phone,\npublic,tel:112,,carrier\nesinet,sip:sos@esinet.example,,\n");

    @Test
    void theDefaultsFollowTheKind() {
        assertThat(psap("desk").answerSeconds()).contains(15);
        assertThat(psap("desk").codecs()).containsExactly("PCMA", "PCMU");
        assertThat(psap("public").answerSeconds()).isEmpty();
        assertThat(psap("public").codecs()).containsExactly("PCMA", "PCMU");
        assertThat(psap("esinet").codecs()).isEmpty();
        assertThat(psap("esinet").takesPhoneForm()).isFalse();
    }

    @Test
    void aNumberIsDialledInTheTrunksDomainAndNeedsNoBgcf() {
        Trunk carrier = SITE.trunkOf(psap("public")).orElseThrow();

        assertThat(carrier.addressOf("tel:112")).isEqualTo("sip:112@sbc.example");
        assertThat(carrier.addressOf("tel:+1-555-0199;phone-context=x")).isEqualTo("sip:+15550199@sbc.example");
        assertThat(carrier.callerId()).contains("+15550100");
        assertThat(Integrity.warnings(SITE)).isEmpty();
    }

    @Test
    void onlyTheRoutesOwnPsapsRingTogether() {
        PsapChoice choice = SITE.withCsv(
                        "routes",
                        "name,service,match,psaps,ring\nall,,default,public,\nfire,urn:service:sos.fire,default,desk esinet,together\n")
                .choosePsap(ServiceUrn.parse("urn:service:sos.fire").orElseThrow(), CallerLocation.UNKNOWN)
                .orElseThrow();

        assertThat(choice.psaps()).extracting(choice::ringsTogether).containsExactly(true, true, false);
    }

    @Test
    void aTrunkThatIsUsedMustExist() {
        assertThatThrownBy(() -> SITE.withCsv("psaps", "name,uri,trunk\npublic,tel:112,other\n"))
                .hasMessageContaining("trunks has no row of this name");
        assertThatThrownBy(() -> SITE.withCsv("trunks", "name,uri\nother,sip:sbc.example\n"))
                .hasMessageContaining("the PSAP public uses it; change psaps first");
    }

    @Test
    void aPasswordInAUriIsNeitherKeptNorShown() {
        Snapshot changed = SITE.withCsv("psaps", "name,uri\ndesk,sip:desk:s3cret@192.0.2.1:5062\n");

        assertThat(changed.psap("desk").orElseThrow().texts()).startsWith("sip:desk@192.0.2.1:5062");
        assertThatThrownBy(() -> SITE.withCsv("psaps", "name,uri\ndesk,sip:desk:s3cret@192.0.2.1:99999\n"))
                .hasMessageContaining("sip:desk@192.0.2.1:99999")
                .hasMessageNotContaining("s3cret");
        assertThatThrownBy(() -> SITE.withCsv("trunks", "name,uri\ncarrier,sip:site:s3cret@sbc.example\n"))
                .hasMessageContaining("belongs in the column password")
                .hasMessageNotContaining("s3cret");
    }

    private static Psap psap(String name) {
        return SITE.psap(name).orElseThrow();
    }
}
