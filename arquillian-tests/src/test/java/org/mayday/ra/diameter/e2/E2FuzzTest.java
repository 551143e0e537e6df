package org.mayday.ra.diameter.e2;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.mayday.ims.AccessNetworkInfo;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.e2.type.ClfAnswer;
import org.mayday.tests.fuzz.AvpMutator;

class E2FuzzTest {
    private static DiameterMessage answer(String line, int portType) {
        Origin origin = new Origin("clf.lab.example", "lab.example");
        DiameterMessage answer =
                E2.query(InetAddress.getLoopbackAddress(), "session", origin).answer(origin, BaseProtocol.SUCCESS);
        answer.avps().addGroup(E2.LOCATION_INFORMATION).add(E2.LINE_IDENTIFIER, line);
        answer.avps().addGroup(E2.ACCESS_NETWORK_TYPE).add(E2.NAS_PORT_TYPE, portType);
        return answer;
    }

    @Property(seed = "16")
    void aLineIsOneValueOfOneHeaderOrThereIsACause(@ForAll Random random) throws IOException {
        ClfAnswer read = E2Answers.read(DiameterMessage.decode(
                AvpMutator.mutate(answer("port 3", E2.ETHERNET).encode(), random)));

        assertThat(read.cause().isEmpty()).isEqualTo(read.accessNetworkInfo().isPresent());
        read.accessNetworkInfo().ifPresent(value -> {
            assertThat(Syntax.split(value, ',')).singleElement().asString().doesNotContain("\r", "\n");
            assertThat(AccessNetworkInfo.parse(value).map(AccessNetworkInfo::networkProvided))
                    .contains(true);
        });
    }
}
