package org.mayday.tests.node.failure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.PRIORITY;
import static org.mayday.ims.sip.HeaderName.PRIVACY;
import static org.mayday.ims.sip.HeaderName.P_SERVED_USER;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.mayday.container.arquillian.TestSlee;
import org.mayday.container.routing.Census;
import org.mayday.ims.Position;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ops.lab.FreePorts;
import org.mayday.ops.lab.LabDialog;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabLocation;
import org.mayday.ops.lab.SipPeer;
import org.mayday.sbb.pipeline.Step;
import org.mayday.tests.support.NodeUnderTest;
import org.mayday.tests.support.SubscriberTestBase;
import org.mayday.tests.support.WebServer;

/** Each step and event handler throws once and hangs once. The caller is answered, and there is a record and an alarm. */
class FaultInjectionTest extends SubscriberTestBase {
    private static final Pattern FAULTS = Pattern.compile("(?m)^mayday_internal_faults_total\\{.*} (\\S+)$");
    private static final String SOUTHLAND =
            LabLocation.pidf(Position.of(48.1, 11.6).orElseThrow());
    private static final List<String> ROLES = List.of("PcscfSbb", "EcscfSbb", "ScscfSbb");

    /** In a static field, which JUnit reads before the deployment. */
    @RegisterExtension
    static final Extension FAULTY = withFaults();

    /** By Call-ID, what each emergency call's record must name. */
    private final Map<String, String> recorded = new HashMap<>();

    private volatile Status answer = Status.OK;

    private static Extension withFaults() {
        NEXT_UNIT.set(FaultyUnit.build());
        NodeUnderTest.NEXT_SETTINGS.put("sip.probeSeconds", "9999");
        return new Extension() {};
    }

    @Override
    public void provision(String csv) {
        node.put("subscribers", csv);
    }

    @Test
    void everyFaultEndsInAResponseARecordAndAnAlarmAndLeavesNothing() throws IOException {
        assumeThat(TestSlee.current().census()).as("the switch is in this JVM").isPresent();
        Census idle = idleCensus();
        List.of(north, south, national).forEach(this::answerAll);
        pcscfPolicy("rxWaitMillis", "200");
        ecscfPolicy("lookupWaitMillis", "200", "hopWaitMillis", "2000", "allowPrivacy", "true");

        steps();
        sipHandlers();
        lookups();

        recorded.forEach((callId, step) -> await().pollDelay(Duration.ZERO)
                .untilAsserted(
                        () -> assertThat(node.get("/api/calls?callId=" + callId).body())
                                .as(step)
                                .contains(callId, step)));
        awaitCensus(idle);
    }

    private void steps() {
        node.put("trunks", "name,uri,username,password\ncarrier,\"" + south.uri() + "\",site,secret\n");
        node.put(
                "psaps",
                "name,uri,kind,trunk\nnorth,%s,phone,\nsouth,tel:112,,carrier\nnational,%s,,\n"
                        .formatted(north.uri(), national.uri()));
        LabHandset user = subscriber("digest", "");
        register(user, false, 3600);
        answerAll(user);
        List<Supplier<SipRequest>> calls = List.of(
                () -> call("PcscfSbb", NORTH_CELL, invite -> invite.with(PRIVACY, "id")),
                () -> call("PcscfSbb", SOUTH_CELL, invite -> invite),
                () -> call("EcscfSbb", NORTH_CELL, invite -> invite),
                () -> call("ScscfSbb", NORTH_CELL, invite -> invite),
                () -> refusedOnce(Status.MOVED_TEMPORARILY),
                () -> refusedOnce(Status.SESSION_INTERVAL_TOO_SMALL),
                () -> refusedOnce(Status.BAD_LOCATION_INFORMATION),
                this::withLateCell,
                () -> ordinaryCall(user, tel(user)),
                () -> callBack(user));
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("org.mayday.sbb");
        List<String> steps = classes.stream()
                .filter(type -> type.isAssignableTo(Step.class) && !type.isInterface())
                .map(JavaClass::getSimpleName)
                .toList();
        assertThat(steps).contains("ChoosePsap");
        steps.forEach(step -> inject(step, "apply", calls));
        inject("AskPcrf", "resume", calls);
        psaps(north.uri(), south.uri(), national.uri());
        node.put("trunks", "name,uri\n");
    }

    private void sipHandlers() {
        Map<String, Status> responses = Map.of(
                "onRedirect", Status.MOVED_TEMPORARILY,
                "onClientError", Status.BUSY_HERE,
                "onServerError", Status.SERVER_INTERNAL_ERROR,
                "onGlobalFailure", Status.DECLINE);
        for (String role : ROLES) {
            List<Supplier<SipRequest>> plain = List.of(() -> call(role, NORTH_CELL, invite -> invite));
            answer = Status.OK;
            Stream.of("onInvite", "onTrying", "onProvisional", "onSuccess", "onStatelessMessage")
                    .forEach(handler -> inject(role, handler, plain));
            inject(role, "onOtherRequest", List.of(() -> request(role, "MESSAGE", SOS)));
            inject(role, "onRegister", List.of(() -> request(role, "REGISTER", "sip:lab.example")));
            responses.forEach((handler, status) -> {
                answer = status;
                inject(role, handler, plain);
            });
            answer = Status.RINGING;
            inject(role, "onCancel", List.of(() -> cancelled(role)));
        }
        answer = Status.OK;
        unreachable("onTimer", peer().uri());
        unreachable("onTransactionTimeout", "sip:" + HostPort.of(FreePorts.next()) + ";transport=tcp");
    }

    /** The first PSAP is not there. A node's S-CSCF has the same handlers, and no PSAP. */
    private void unreachable(String handler, String uri) {
        psaps(uri, south.uri(), national.uri());
        ecscfPolicy("hopWaitMillis", "200");
        for (String role : ROLES.subList(0, 2)) {
            inject(role, handler, List.of(() -> call(role, NORTH_CELL, invite -> invite)));
        }
        psaps(north.uri(), south.uri(), national.uri());
    }

    private void lookups() throws IOException {
        try (WebServer server = new WebServer(SOUTHLAND)) {
            ecscfPolicy("locationServers", server.url(), "lookupWaitMillis", "200");
            hop("lost", server.url());
            for (String role : ROLES.subList(0, 2)) {
                inject(
                        role,
                        "onHeldAnswer",
                        List.of(() -> call(role, NORTH_CELL, invite -> LabLocation.byReference(invite, server.url()))));
                inject(
                        role,
                        "onLostAnswer",
                        List.of(() -> call(role, NORTH_CELL, invite -> LabLocation.byValue(invite, SOUTHLAND))));
            }
        }
        inject("RxSbb", "onAaAnswer", List.of(() -> call("PcscfSbb", NORTH_CELL, invite -> invite)));
    }

    /** Makes one call after another until one has met the fault. */
    private void inject(String className, String method, List<Supplier<SipRequest>> calls) {
        for (boolean hangs : new boolean[] {false, true}) {
            String fault = className + "." + method + (hangs ? " hangs" : " throws");
            double before = faults();
            FaultyUnit.arm(className, method, hangs);
            Iterator<Supplier<SipRequest>> untried = calls.iterator();
            SipRequest request = null;
            while (FaultyUnit.isArmed() && untried.hasNext()) {
                Supplier<SipRequest> next = untried.next();
                request = assertDoesNotThrow(next::get, fault);
            }
            await(fault).pollDelay(Duration.ZERO).until(() -> !FaultyUnit.isArmed() && faults() > before);
            assertThat(node.get("/api/alarms").body()).contains("mayday.internal");
            // The S-CSCF keeps no records.
            if (request.uri().equals(SOS) && !request.has(P_SERVED_USER)) {
                recorded.put(request.callId(), method.startsWith("on") ? "" : className);
            }
        }
    }

    private static double faults() {
        return FAULTS.matcher(node.get("/metrics").body())
                .results()
                .mapToDouble(line -> Double.parseDouble(line.group(1)))
                .sum();
    }

    /** The trunk challenges each request that has no credentials. */
    private void answerAll(SipPeer callee) {
        callee.tap((message, sent) -> {
            if (sent || !(message instanceof SipRequest request) || request.is("ACK")) {
                return;
            }
            if (callee == north && request.has(PRIORITY) && request.is("INVITE")) {
                callee.reply(request, Status.valueOf(request.topValue(PRIORITY)));
            } else if (request.is("INVITE") && request.uri().startsWith("sip:112@") && !request.has(AUTHORIZATION)) {
                callee.reply(
                        request,
                        Status.UNAUTHORIZED,
                        challenge -> challenge.with(WWW_AUTHENTICATE, "Digest realm=\"a\",nonce=\"b\""));
            } else if (request.is("INVITE")) {
                Stream.of(Status.TRYING, Status.RINGING, answer)
                        .distinct()
                        .forEach(status -> callee.reply(request, status));
            } else {
                callee.reply(request, Status.OK);
            }
        });
    }

    private SipRequest call(String role, int cell, UnaryOperator<SipRequest> change) {
        SipPeer caller = callerOf(role);
        return finished(caller, send(caller, change.apply(inviteOf(caller, cell)), role));
    }

    private SipRequest request(String role, String method, String uri) {
        SipPeer caller = callerOf(role);
        return finished(
                caller, send(caller, SipRequest.initial(method, uri, LabHandset.ANONYMOUS, NameAddress.of(uri)), role));
    }

    private SipRequest refusedOnce(Status refusal) {
        return call("PcscfSbb", NORTH_THEN_SOUTH_CELL, invite -> invite.with(PRIORITY, refusal.name()));
    }

    private SipRequest withLateCell() {
        LabHandset ue = attachedHandset(HOME);
        SipRequest invite = ue.send(ue.invite(SOS, UNKNOWN_CELL));
        LabDialog dialog = ue.asCaller(ue.response(invite, Status.OK));
        node.pcrf
                .sessions()
                .forEach(session ->
                        node.pcrf.reportCell(session, HOME, 1, NORTH_CELL).join());
        // The answer to the report may overtake its event.
        await().pollDelay(Duration.ZERO).until(() -> !FaultyUnit.isArmed("FollowReportedCell"));
        ue.finalResponse(dialog.send("BYE"));
        return invite;
    }

    private SipRequest cancelled(String role) {
        SipPeer caller = callerOf(role);
        SipRequest invite = send(caller, inviteOf(caller, NORTH_CELL), role);
        caller.response(invite, Status.RINGING);
        caller.cancel(invite);
        return finished(caller, invite);
    }

    private SipRequest ordinaryCall(LabHandset user, String number) {
        return finished(user, user.send(user.invite(number, NORTH_CELL)));
    }

    private SipRequest callBack(LabHandset user) {
        ordinaryCall(user, SOS);
        NameAddress number = NameAddress.of(tel(user));
        SipRequest invite = SipRequest.initial("INVITE", number.uri(), NameAddress.of("sip:desk@lab.example"), number);
        return finished(north, north.send(invite.with(CONTACT, north.contact()), node.ecscf));
    }

    /** Fails the test unless a final response comes. An answered call is hung up. */
    private static SipRequest finished(SipPeer caller, SipRequest request) {
        SipResponse response = caller.finalResponse(request);
        if (response.isSuccess() && request.is("INVITE")) {
            LabDialog dialog = caller.asCaller(response);
            dialog.send("ACK");
            caller.finalResponse(dialog.send("BYE"));
        }
        return request;
    }

    private SipPeer callerOf(String role) {
        return role.equals("PcscfSbb") ? attachedHandset(HOME) : peer();
    }

    private static SipRequest inviteOf(SipPeer caller, int cell) {
        return fromOtherPcscf(caller, cell).without(ROUTE);
    }

    private static SipRequest send(SipPeer caller, SipRequest request, String role) {
        SipRequest marked = role.equals("ScscfSbb") ? request.with(P_SERVED_USER, "<sip:ada@lab.example>") : request;
        return caller.send(marked, List.of(node.pcscf, node.ecscf, node.scscf).get(ROLES.indexOf(role)));
    }
}
