package org.mayday.sbb.dialog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ra.sip.type.Signer;
import org.mayday.sbb.CallSamples;

/** The signed routes, between the handset at 198.51.100.7 and a PSAP's desk at 192.0.2.99. */
class RelayTest {
    private static final Flow TO_PSAP = CallSamples.flow(CallSamples.ECSCF, "192.0.2.11", 5060);

    private final Relay forwarder = new Relay(CallSamples.SIGNER);
    private final Dialog dialog = CallSamples.dialog().with(Dialog.Trait.ECSCF);
    private final SipRequest invite = CallSamples.invite().with(CONTACT, "<sip:victim.example>");
    private final SipRequest forwarded = forwarder.forward(
            invite, CallSamples.fromHandset(invite), dialog, Direction.TO_CALLEE, TO_PSAP, Branches.fresh(dialog));

    private SipRequest callersBye(SipResponse fromPsap) {
        SipResponse answer = forwarder
                .returning(new Received<>(fromPsap, TO_PSAP), invite, dialog, Direction.TO_CALLEE)
                .response();
        List<String> routes = answer.values(RECORD_ROUTE);
        Collections.reverse(routes);
        return CallSamples.request("BYE", "sip:x")
                .with(TO, answer.header(TO).orElseThrow())
                .withAll(ROUTE, routes);
    }

    private List<Destination> returned(SipResponse response) {
        List<Destination> destinations = new ArrayList<>();
        forwarder.returnStatelessly(
                new Received<>(response, TO_PSAP), (returning, destination) -> destinations.add(destination));
        return destinations;
    }

    @Test
    void thePsapsRouteLeadsToTheHandsetsFlowAndNotToItsContact() {
        SipRequest bye = CallSamples.request("BYE", "sip:victim.example")
                .with(FROM, "<sip:psap>;tag=psap")
                .with(TO, "<sip:a>;tag=caller")
                .withAll(ROUTE, forwarded.values(RECORD_ROUTE));
        RoutedRequest routed = forwarder.route(bye).orElseThrow();
        assertThat(routed.destination()).hasToString("198.51.100.7:5070/UDP");
        assertThat(routed.request().has(ROUTE)).isFalse();
        assertThat(Convergence.nameFor(Role.PCSCF, new Received<>(bye, TO_PSAP), Received::role))
                .contains(dialog.name());
        assertThat(Convergence.nameFor(Role.ECSCF, new Received<>(bye, TO_PSAP), Received::role))
                .isEmpty();
    }

    @Test
    void theCallersRouteLeadsToTheContactOrToAProxyBeforeIt() {
        SipResponse ok = CallSamples.answer(forwarded, Status.OK);
        assertThat(forwarder.route(callersBye(ok)).orElseThrow().destination()).hasToString("192.0.2.99");
        SipRequest bye = callersBye(ok.withTop(RECORD_ROUTE, "<sip:192.0.2.50;lr>"));
        assertThat(forwarder.route(bye).orElseThrow().destination()).hasToString("192.0.2.50");
        assertThat(forwarder.route(bye.withoutValues(ROUTE, route -> route.contains("192.0.2.50"))))
                .isEmpty();
    }

    @Test
    void anotherKeyOpensNothing() {
        SipRequest bye = callersBye(CallSamples.answer(forwarded, Status.OK));
        assertThat(new Relay(new Signer(new byte[] {1})).route(bye)).isEmpty();
    }

    @Property(seed = "9", tries = 300)
    void aChangedTokenLeadsNowhereElse(@ForAll int position, @ForAll("tokenCharacters") char replacement) {
        SipRequest bye = callersBye(CallSamples.answer(forwarded, Status.OK));
        String token =
                bye.address(ROUTE).flatMap(NameAddress::sipUri).orElseThrow().user();
        StringBuilder changed = new StringBuilder(token);
        changed.setCharAt(Math.floorMod(position, token.length()), replacement);
        Optional<RoutedRequest> routed = forwarder.route(bye.with(ROUTE, "<sip:" + changed + "@192.0.2.1;lr>"));
        assertThat(routed.map(each -> each.dialog().name() + each.destination()).orElse(dialog.name() + "192.0.2.99"))
                .isEqualTo(dialog.name() + "192.0.2.99");
    }

    @Provide
    Arbitrary<Character> tokenCharacters() {
        return Arbitraries.chars().with("Aaz09-_.%=pe");
    }

    @Test
    void withoutATransactionOnlyA2xxToAnInviteGoesBackAndOnlyUnderOurVia() {
        SipResponse ok = CallSamples.answer(forwarded, Status.OK);
        assertThat(returned(ok)).singleElement().hasToString("198.51.100.7:5070/UDP");
        assertThat(returned(CallSamples.answer(forwarded, Status.BUSY_HERE))).isEmpty();
        assertThat(returned(ok.with(CALL_ID, "another"))).isEmpty();
    }
}
