package org.mayday.sbb.pcscf.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.secagree.SaEnd;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.sbb.pcscf.handset.HandsetRegister;
import org.mayday.sbb.pcscf.handset.Registration;
import org.mayday.sbb.pcscf.handset.Registrations;
import org.mayday.tests.fuzz.Codecs;
import org.mayday.tests.fuzz.Mutator;

class PcscfFuzzTest {
    private static final SipRequest REGISTER = Codecs.register().message();
    private static final Registration REGISTRATION = Registration.of(
            new HandsetRegister(Codecs.register()),
            REGISTER.response(Status.OK),
            REGISTER.address(CONTACT).orElseThrow(),
            60_000);

    @Property(seed = "19")
    void storedRegistrations(@ForAll Random random) throws IOException {
        Codecs.assertSurvivesDamage(Registrations.NONE.with(REGISTRATION)::writeTo, Registrations::readFrom, random);
    }

    @Property(seed = "20")
    void storedSecurityAssociations(@ForAll Random random) throws IOException {
        SaEnd end = new SaEnd(InetAddress.getLoopbackAddress(), 6401, 6400, 1001, 1002);
        Codecs.assertSurvivesDamage(
                new SaSet(end, end, Cipher.values()[0], "ada", true)::writeTo, SaSet::readFrom, random);
    }

    @Provide
    Arbitrary<String> states() {
        return Mutator.of("""
                <reginfo xmlns="urn:ietf:params:xml:ns:reginfo"><registration aor="tel:+15550100" state="active">
                <contact state="active" event="shortened" expires="30"><uri>sip:127.0.0.1:5070</uri></contact>
                </registration><registration aor="sip:ada@lab.example" state="terminated"/></reginfo>""");
    }

    @Property(seed = "21")
    void aNotifyNeverProlongsARegistrationOrSpoilsItsRecord(@ForAll("states") String document) throws IOException {
        SipRequest notify = REGISTER.withBody(RegEventNotification.MEDIA_TYPE, Mutator.octets(document));
        Optional<Registration> changed = new RegEventNotification(notify).applyTo(REGISTRATION, 0);

        if (changed.isPresent()) {
            ByteArrayOutputStream stored = new ByteArrayOutputStream();
            changed.get().writeTo(new DataOutputStream(stored));
            assertThat(Registration.readFrom(new DataInputStream(new ByteArrayInputStream(stored.toByteArray())))
                            .expiry())
                    .isBetween(0L, 60_000L);
        }
    }
}
