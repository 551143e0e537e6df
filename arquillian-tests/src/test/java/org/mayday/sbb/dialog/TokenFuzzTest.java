package org.mayday.sbb.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ra.sip.type.Signer;
import org.mayday.tests.fuzz.Codecs;
import org.mayday.tests.fuzz.Mutator;

class TokenFuzzTest {
    private static final Signer SIGNER = new Signer(new byte[32]);
    private static final Destination DESTINATION = Destination.senderOf(
            Codecs.register().flow(), Codecs.register().message().via());
    private static final String SEALED = new RouteToken(
                    Dialog.begunBy(Codecs.register().message(), Role.PCSCF), Direction.TO_CALLER, DESTINATION, null)
            .seal(SIGNER, "call");

    @Provide
    Arbitrary<String> tokens() {
        return Mutator.of(SEALED);
    }

    @Property(seed = "25")
    void aTokenLeadsWhereItDidOrNowhere(@ForAll("tokens") String text) {
        RouteToken.open(text, SIGNER, "call")
                .ifPresent(token -> assertThat(token.destination()).hasToString(DESTINATION.toString()));
    }

    @Property(seed = "26")
    void storedDestinations(@ForAll Random random) throws IOException {
        Codecs.assertSurvivesDamage(DESTINATION::writeTo, Destination::readFrom, random);
    }
}
