package org.mayday.ra.diameter.e2;

import java.util.Optional;
import java.util.regex.Pattern;
import org.mayday.ims.sip.Syntax;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.e2.type.ClfAnswer;

/** Reads the CLF's User-Data-Answer. */
final class E2Answers {
    private static final Pattern LINE = Pattern.compile("\\P{Cntrl}{1,255}");

    private E2Answers() {}

    static ClfAnswer read(DiameterMessage answer) {
        if (!answer.isSuccess()) {
            return ClfAnswer.failure("the CLF answered " + answer.result());
        }
        Optional<String> line = answer.avps().groups(E2.LOCATION_INFORMATION).stream()
                .flatMap(location -> location.texts(E2.LINE_IDENTIFIER).stream())
                .filter(text -> LINE.matcher(text).matches())
                .findFirst();
        if (!line.isPresent()) {
            return ClfAnswer.failure("the CLF named no line");
        }
        boolean ethernet = answer.avps().groups(E2.ACCESS_NETWORK_TYPE).stream()
                .anyMatch(type -> type.has(E2.NAS_PORT_TYPE, E2.ETHERNET));
        String access = ethernet ? "IEEE-802.3;eth-location=" : "xDSL;dsl-location=";
        return ClfAnswer.found(access + Syntax.quote(line.get()) + ";network-provided");
    }
}
