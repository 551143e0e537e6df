package org.mayday.sbb.scscf.registrar;

import static org.mayday.ims.sip.HeaderName.CONTACT;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mayday.ims.hss.AuthData;
import org.mayday.ims.hss.ChargingFunctions;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Status;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.proxy.Topology;
import org.mayday.tests.fuzz.Codecs;
import org.mayday.tests.fuzz.Mutator;

class ScscfFuzzTest {
    private static final Received<SipRequest> RECEIVED = Codecs.register();
    private static final SipRequest REQUEST = RECEIVED.message();
    private static final Register REGISTER =
            new Register(RECEIVED, new Topology(Snapshot.EMPTY, List.of(), uri -> false));

    @Property(seed = "22")
    void storedBindings(@ForAll Random random) throws IOException, UnreadableXmlException {
        String document =
                "<IMSSubscription><ServiceProfile><PublicIdentity><Identity>tel:1</Identity></PublicIdentity></ServiceProfile></IMSSubscription>";
        UserProfile profile = new UserProfile(Mutator.octets(document), ChargingFunctions.NONE);
        Binding binding = new Binding(REGISTER, REQUEST.address(CONTACT).orElseThrow(), false, 1, profile);
        Codecs.assertSurvivesDamage(binding::writeTo, Binding::new, random);
    }

    @Property(seed = "23")
    void storedChallengesAndWatchers(@ForAll Random random) throws IOException {
        Challenge challenge = Challenge.digest(REGISTER, new AuthData.Password("lab.example", "0".repeat(32)), 0);
        Codecs.assertSurvivesDamage(challenge::writeTo, Challenge::readFrom, random);
        Watcher watcher = new Watcher(RECEIVED, REQUEST.response(Status.OK).with(CONTACT, "<sip:127.0.0.1>"), 1);
        Codecs.assertSurvivesDamage(watcher::writeTo, Watcher::new, random);
    }
}
