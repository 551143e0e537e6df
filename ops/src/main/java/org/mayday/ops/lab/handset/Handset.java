package org.mayday.ops.lab.handset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.ACCEPT;
import static org.mayday.ims.sip.HeaderName.CALL_INFO;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.GEOLOCATION;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.P_ASSOCIATED_URI;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.RECV_INFO;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.SERVICE_ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.WARNING;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.EcallControl;
import org.mayday.ims.sip.BodyPart;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Multipart;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ops.lab.LabHandset;
import org.mayday.ops.lab.LabLocation;
import org.mayday.ops.lab.Ladder;
import org.mayday.ops.lab.media.G711;
import org.mayday.ops.lab.media.Voice;
import org.mayday.ops.lab.media.VoiceReport;

/** TS 24.229 5.1.6.8: a handset that places one emergency call, and does what the network tells it on the way. */
public final class Handset {
    /** How long after the answer the handset waits for any sound. */
    private static final Duration LISTENING = Duration.ofSeconds(3);

    /** As dialled, to the URN of a 380, within an emergency registration, and without any. */
    private static final int MOST_TRIES = 4;

    private static final Duration GLANCE = Duration.ofMillis(20);

    private final CallPlan plan;
    private final Voice voice;
    private final UserAgent agent;
    private final Answering answering;
    private final List<String> steps = new ArrayList<>();
    private final List<Registering> procedures = new ArrayList<>();
    private String target;
    private volatile Optional<SipResponse> registration = Optional.empty();
    private boolean triedEmergencyRegistration;
    private boolean registrationFailed;
    private Optional<VoiceReport> heard = Optional.empty();
    private String callId = "";
    private OptionalLong millisToRinging = OptionalLong.empty();

    private Handset(CallPlan plan, UserAgent agent, Voice voice) {
        this.plan = plan;
        this.voice = voice;
        this.agent = agent;
        this.target = plan.target();
        answering = new Answering(plan, voice, this::contact);
        agent.answerWith(answering::responseTo);
    }

    /** Places the call. Its messages go into the ladder, between the handset and the party named {@code network}. */
    public static CallResult call(CallPlan plan, Ladder ladder, String network) {
        try (UserAgent agent = new UserAgent(plan, ladder, network);
                Voice voice = new Voice(agent.address().getAddress())) {
            return new Handset(plan, agent, voice).callAndClean();
        } catch (IOException | UncheckedIOException e) {
            String cause = (e.getCause() == null ? e : e.getCause()).getMessage();
            return new CallResult(
                    "",
                    0,
                    OptionalLong.empty(),
                    false,
                    Optional.empty(),
                    List.of("The P-CSCF cannot be reached: " + cause + "."));
        }
    }

    private CallResult callAndClean() throws IOException {
        try {
            return call();
        } finally {
            for (Registering each : procedures) {
                each.close();
            }
        }
    }

    private CallResult call() {
        Optional<Registering> normal = plan.within() == CallPlan.Within.NORMAL ? register(false) : Optional.empty();
        if (plan.within() == CallPlan.Within.EMERGENCY) {
            register(true);
        }
        Optional<SipResponse> response = invite();
        for (int tries = 1; tries < MOST_TRIES && response.filter(this::follow).isPresent(); tries++) {
            response = invite();
        }
        if (!plan.extras().callbackWait().isZero()) {
            awaitCallback();
        }
        normal.ifPresent(Registering::deregister);
        return new CallResult(
                callId,
                response.map(SipResponse::status).orElse(0),
                millisToRinging,
                registrationFailed,
                heard,
                List.copyOf(steps));
    }

    /** 5.1.6.2: whatever goes wrong here, the call is still tried. */
    private Optional<Registering> register(boolean emergency) {
        Registering procedure = new Registering(agent, plan, plan.subscriber().orElseThrow(), emergency, steps::add);
        procedures.add(procedure);
        Optional<SipResponse> response = procedure.register();
        registration = response.filter(SipResponse::isSuccess);
        if (registration.isEmpty()) {
            agent.useUnprotected();
            registrationFailed = true;
        }
        triedEmergencyRegistration |= emergency;
        String kind = emergency ? "The emergency registration" : "The registration";
        steps.add(
                registration.isPresent()
                        ? kind + " was accepted, as " + identity().uri() + "."
                        : kind + " got " + describe(response) + ", so the handset calls without one.");
        return registration.map(accepted -> procedure);
    }

    private void awaitCallback() {
        Optional<SipRequest> callback = agent.awaitCall(plan.extras().callbackWait());
        steps.add(callback.map(invite -> "A callback came from "
                        + invite.address(FROM).map(NameAddress::uri).orElse("") + ", and was answered.")
                .orElse("No callback came."));
        callback.ifPresent(invite -> agent.awaitBye(invite.callId(), plan.patience()));
    }

    /** Acts on a 380; true if the call is worth another try. This handset has no circuit-switched domain to turn to. */
    private boolean follow(SipResponse response) {
        List<NameAddress> path =
                registration.map(accepted -> accepted.addresses(PATH)).orElse(List.of());
        Optional<Redirection> redirection = Redirection.of(response, path);
        if (redirection.isEmpty()) {
            return false;
        }
        // No network may turn a test into a real emergency call.
        boolean test = ServiceUrn.parse(target).filter(ServiceUrn::isTest).isPresent();
        Optional<ServiceUrn> service = redirection.get().service().filter(urn -> !test || urn.isTest());
        boolean otherService =
                service.filter(urn -> !urn.toString().equals(target)).isPresent();
        service.ifPresent(urn -> target = urn.toString());
        if (!triedEmergencyRegistration && (redirection.get().toEmergencyRegistration() || !otherService)) {
            steps.add(
                    redirection.get().toEmergencyRegistration()
                            ? "The 380 asks for an emergency registration."
                            : "After the 380, the handset tries an emergency registration.");
            register(true);
        } else if (!otherService) {
            steps.add("After the 380, the handset calls without a registration, from another port.");
            registration = Optional.empty();
            agent.useNewPort();
        }
        return true;
    }

    private Optional<SipResponse> invite() {
        SipRequest invite = agent.withVia(request());
        callId = invite.callId();
        answering.joins(callId);
        millisToRinging = OptionalLong.empty();
        long start = System.nanoTime();
        AtomicBoolean proceeding = new AtomicBoolean();
        Consumer<SipResponse> clock = response -> {
            proceeding.set(true);
            if (millisToRinging.isEmpty() && !response.is(Status.TRYING) && !response.isFailure()) {
                millisToRinging = OptionalLong.of(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
            }
        };
        Optional<SipResponse> response = agent.transact(invite, clock);
        steps.add("The call to " + target + " got " + describe(response) + ".");
        response.filter(EcallControl::acknowledges)
                .ifPresent(any -> steps.add("The PSAP has received the vehicle's data."));
        if (response.isEmpty()) {
            if (proceeding.get()) {
                agent.transact(invite.cancel());
            }
        } else if (response.get().isFailure()) {
            agent.acknowledge(invite.ackOfFailure(response.get().header(TO).orElse("")));
        } else {
            clock.accept(response.get());
            talk(response.get());
        }
        return response;
    }

    /** 5.1.6.8.2 to 5.1.6.8.4. */
    private SipRequest request() {
        NameAddress from = registration.isPresent() ? identity() : LabHandset.ANONYMOUS;
        List<String> routes = new ArrayList<>(List.of(agent.route()));
        registration.ifPresent(accepted -> routes.addAll(accepted.values(SERVICE_ROUTE)));
        SipRequest request = SipRequest.initial("INVITE", target, from, NameAddress.of(target))
                .withAll(ROUTE, routes)
                .with(CONTACT, contact())
                .with(P_PREFERRED_IDENTITY, registration.isPresent() ? identity() : equipmentIdentity())
                .with(ACCEPT, "application/sdp, application/3gpp-ims+xml")
                .withAll(
                        P_ACCESS_NETWORK_INFO,
                        plan.location().accessNetwork().stream().toList())
                .withBody(
                        "application/sdp", voice.describe(G711.PCMA, G711.PCMU).getBytes(UTF_8));
        CallPlan.Location location = plan.location();
        if (location.position().isPresent()) {
            request = LabLocation.byValue(
                    request, LabLocation.pidf(location.position().get()));
        }
        request = location.uri().isPresent()
                ? LabLocation.byReference(request, location.uri().get())
                : request;
        String parameters =
                ";inserted-by=" + Syntax.quote(HostPort.of(agent.address()).toString()) + ";routing-allowed=yes";
        request = request.withAll(
                GEOLOCATION,
                request.values(GEOLOCATION).stream()
                        .map(value -> value + parameters)
                        .toList());
        return plan.extras().vehicleData().isPresent()
                ? withVehicleData(request, plan.extras().vehicleData().get())
                : request;
    }

    /** RFC 8147 6. */
    private static SipRequest withVehicleData(SipRequest request, String data) {
        String name = "EmergencyCallData.eCall.MSD";
        String contentId = "msd@handset.invalid";
        return Multipart.add(request, "application/" + name, contentId, data.getBytes(ISO_8859_1))
                .with(CALL_INFO, NameAddress.of("cid:" + contentId).with("purpose", name))
                .with(RECV_INFO, name)
                .withLast(ACCEPT, "application/EmergencyCallData.Control+xml");
    }

    /** 5.1.6.8.4 step 8: the public GRUU, if the registrar has given this handset one. */
    private NameAddress contact() {
        Optional<SipUri> gruu = registration.stream()
                .flatMap(accepted -> accepted.addresses(CONTACT).stream())
                .filter(contact -> contact.parameters()
                        .get("+sip.instance")
                        .orElse("")
                        .contains(plan.imei().urn()))
                .flatMap(contact -> contact.parameters().get("pub-gruu").flatMap(SipUri::parse).stream())
                .findFirst();
        return agent.contact(gruu.orElse(agent.uri().with("ob", "")));
    }

    private NameAddress identity() {
        String registered = plan.subscriber().orElseThrow().publicIdentity();
        return registration
                .flatMap(accepted -> accepted.address(P_ASSOCIATED_URI))
                .orElse(NameAddress.of(registered));
    }

    /** TS 23.003 13.13. */
    private NameAddress equipmentIdentity() {
        String urn = plan.imei().urn();
        String domain = plan.subscriber().map(HandsetUser::domain).orElse("anonymous.invalid");
        return NameAddress.of("sip:" + urn.substring(urn.lastIndexOf(':') + 1) + "@" + domain);
    }

    private void talk(SipResponse answer) {
        agent.acknowledge(agent.withVia(inDialog("ACK", answer, answer.sequenceNumber())));
        boolean hungUp = stay(answer);
        heard = plan.sound().map(played -> voice.report());
        heard.ifPresent(report -> steps.add(report.describe()));
        if (hungUp) {
            steps.add("The PSAP hung up.");
        } else if (agent.transact(agent.withVia(inDialog("BYE", answer, answer.sequenceNumber() + 1)))
                .isEmpty()) {
            steps.add("The BYE got no response.");
        }
    }

    /** Plays and listens; true if the PSAP has hung up meanwhile. */
    private boolean stay(SipResponse answer) {
        String sdp = BodyPart.sdpOf(answer).orElse("");
        boolean playing = plan.sound().isPresent() && voice.play(plan.sound().get(), sdp);
        long deadline = System.nanoTime() + LISTENING.toNanos();
        boolean hungUp = agent.awaitBye(callId, plan.hold());
        while (playing && !hungUp && !voice.hasHeard() && deadline - System.nanoTime() > 0) {
            hungUp = agent.awaitBye(callId, GLANCE);
        }
        return hungUp;
    }

    private SipRequest inDialog(String method, SipResponse answer, long sequence) {
        List<String> routes = answer.values(RECORD_ROUTE);
        Collections.reverse(routes);
        String remote = answer.address(CONTACT).map(NameAddress::uri).orElse(target);
        return SipRequest.of(
                        method,
                        remote,
                        answer.header(FROM).orElse(""),
                        answer.header(TO).orElse(""),
                        callId,
                        sequence)
                .withAll(ROUTE, routes)
                .withAll(
                        P_ACCESS_NETWORK_INFO,
                        plan.location().accessNetwork().filter(any -> !method.equals("ACK")).stream()
                                .toList());
    }

    private static String describe(Optional<SipResponse> response) {
        if (response.isEmpty()) {
            return "no final response";
        }
        String warning = response.get()
                .header(WARNING)
                .map(text -> Syntax.unquote(text.substring(Math.max(text.indexOf('"'), 0))))
                .orElse("");
        return response.get().status() + (warning.isEmpty() ? "" : " (" + warning + ")");
    }
}
