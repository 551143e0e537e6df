package org.mayday.sbb.pcscf.emergency;

import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mayday.ims.Plmn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;
import org.mayday.sbb.pipeline.Call;
import org.mayday.sbb.pipeline.Outcome;
import org.mayday.sbb.pipeline.Step;
import org.mayday.sbb.proxy.Topology;

/**
 * A three-digit MNC is packed in one order on NAS and GTP (TS 24.008 10.5.1.3), and in another on NGAP (TS 38.413 9.3.3.5).
 * Rx is read in the first. An NR cell that only the second puts into a home network is taken to have come in that one.
 */
public final class CorrectNrNetworkCode implements Step<SipRequest> {
    private static final Pattern FROM_RX = Pattern.compile(
            "(3GPP-NR;utran-cell-id-3gpp=)(\\d{3})(\\d\\d)(\\d)((?:\\p{XDigit}{6}|\\p{XDigit}{15});network-provided)");

    @Override
    public Outcome<SipRequest> apply(Call<SipRequest> call, Topology topology) {
        Optional<String> reported =
                call.find(PcrfAnswer.class).flatMap(PcrfAnswer::location).map(Object::toString);
        if (!reported.isPresent()) {
            return Outcome.goOn(call);
        }
        Matcher cell = FROM_RX.matcher(reported.get());
        if (!cell.matches()) {
            return Outcome.goOn(call);
        }
        List<String> home = topology.snapshot().network().homePlmns().stream()
                .map(Plmn::digits)
                .collect(Collectors.toList());
        String asRead = cell.group(2) + cell.group(3) + cell.group(4);
        String onNgap = cell.group(2) + cell.group(4) + cell.group(3);
        if (home.contains(asRead) || !home.contains(onNgap)) {
            return Outcome.goOn(call);
        }
        String corrected = cell.group(1) + onNgap + cell.group(5);
        return Outcome.goOn(
                call,
                call.message()
                        .withoutValues(P_ACCESS_NETWORK_INFO, cell.group()::equals)
                        .withLast(P_ACCESS_NETWORK_INFO, corrected));
    }
}
