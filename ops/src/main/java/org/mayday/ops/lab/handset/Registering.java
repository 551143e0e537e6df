package org.mayday.ops.lab.handset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mayday.ims.sip.HeaderName.AUTHORIZATION;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.MIN_EXPIRES;
import static org.mayday.ims.sip.HeaderName.PROXY_REQUIRE;
import static org.mayday.ims.sip.HeaderName.P_ACCESS_NETWORK_INFO;
import static org.mayday.ims.sip.HeaderName.REQUIRE;
import static org.mayday.ims.sip.HeaderName.SECURITY_CLIENT;
import static org.mayday.ims.sip.HeaderName.SECURITY_SERVER;
import static org.mayday.ims.sip.HeaderName.SECURITY_VERIFY;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;
import static org.mayday.ims.sip.HeaderName.UNSUPPORTED;
import static org.mayday.ims.sip.HeaderName.WWW_AUTHENTICATE;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.mayday.ims.auth.AkaKeys;
import org.mayday.ims.auth.AkaNonce;
import org.mayday.ims.auth.Digest;
import org.mayday.ims.auth.DigestAlgorithm;
import org.mayday.ims.auth.Usim;
import org.mayday.ims.secagree.SecurityList;
import org.mayday.ims.sip.Credentials;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;

/** TS 24.229 5.1.1.2, 5.1.1.5 and 5.1.6.2: one registration of a handset, through its challenges. */
final class Registering implements Closeable {
    /** A challenge, two resynchronisations, a 420 and a 423. */
    private static final int MOST_REQUESTS = 7;

    private static final long WANTED_SECONDS = 600_000;

    private final UserAgent agent;
    private final CallPlan plan;
    private final HandsetUser subscriber;
    private final boolean emergency;
    private final Consumer<String> steps;
    private final String callId = Syntax.uniqueToken();
    private long sequence;
    private final Access access;
    private UserAgent.Way way;
    private List<String> agreed = List.of();
    private Optional<AkaKeys> keys = Optional.empty();
    private boolean giba;

    Registering(UserAgent agent, CallPlan plan, HandsetUser subscriber, boolean emergency, Consumer<String> steps) {
        this.agent = agent;
        this.plan = plan;
        this.subscriber = subscriber;
        this.emergency = emergency;
        this.steps = steps;
        giba = subscriber.secret() instanceof HandsetUser.None;
        way = agent.way();
        if (plan.security() instanceof CallPlan.Esp esp) {
            access = new IpsecAccess(agent, plan, esp.cipher());
        } else {
            access = plan.security() instanceof CallPlan.Tls tls ? new TlsAccess(agent, tls) : Access.PLAIN;
        }
    }

    @Override
    public void close() throws IOException {
        access.close();
    }

    /** Moves to the protected flow that the challenge allows; false if that cannot be had. */
    private boolean protect(SipResponse challenge) {
        try {
            Optional<UserAgent.Way> secured = access.agree(SecurityList.of(challenge, SECURITY_SERVER), keys);
            if (secured.isPresent()) {
                way = secured.get();
                agreed = challenge.values(SECURITY_SERVER);
                steps.accept("The handset and the P-CSCF agreed on "
                        + SecurityList.nameOf(access.offers().get(0)) + ".");
            }
            return true;
        } catch (IOException e) {
            steps.accept("The handset could not protect its flow: " + e.getMessage() + ".");
            return false;
        }
    }

    /** The last response, which is a 200 if the handset is registered. */
    Optional<SipResponse> register() {
        return exchange(WANTED_SECONDS);
    }

    void deregister() {
        exchange(0).filter(SipResponse::isSuccess).ifPresent(ok -> steps.accept("Deregistered."));
    }

    private Optional<SipResponse> exchange(long wantedSeconds) {
        long seconds = wantedSeconds;
        Credentials credentials = unchallenged();
        Optional<SipResponse> last = Optional.empty();
        for (int sent = 0; sent < MOST_REQUESTS; sent++) {
            agent.use(way);
            last = agent.transact(agent.withVia(request(seconds, credentials)));
            SipResponse response = last.orElse(null);
            if (response == null) {
                return last;
            }
            Optional<Credentials> answer =
                    response.is(Status.UNAUTHORIZED) ? answer(response, credentials) : Optional.empty();
            if (answer.isPresent() && protect(response)) {
                credentials = answer.get();
                giba = false;
            } else if (response.is(Status.BAD_EXTENSION) && response.lists(UNSUPPORTED, "sec-agree") && !giba) {
                steps.accept("The network answered 420, so the handset registers again without authentication.");
                giba = true;
            } else if (response.is(Status.INTERVAL_TOO_BRIEF)
                    && response.number(MIN_EXPIRES).orElse(0) > seconds) {
                seconds = response.number(MIN_EXPIRES).getAsLong();
            } else {
                return last;
            }
        }
        return last;
    }

    private SipRequest request(long seconds, Credentials credentials) {
        NameAddress identity = NameAddress.of(subscriber.publicIdentity());
        SipRequest request = SipRequest.of(
                        "REGISTER",
                        registrar(),
                        identity.with("tag", Syntax.uniqueToken()),
                        identity,
                        callId,
                        ++sequence)
                .with(CONTACT, agent.contact(emergency ? agent.uri().with("sos", "") : agent.uri()))
                .with(EXPIRES, seconds)
                .with(SUPPORTED, "path, gruu")
                .withAll(
                        P_ACCESS_NETWORK_INFO,
                        plan.location().accessNetwork().stream().toList());
        if (giba) {
            return request;
        }
        List<String> tag = access.offers().isEmpty() ? List.of() : List.of("sec-agree");
        return request.with(AUTHORIZATION, credentials)
                .withAll(REQUIRE, tag)
                .withAll(PROXY_REQUIRE, tag)
                .withAll(SECURITY_CLIENT, access.offers())
                .withAll(SECURITY_VERIFY, agreed);
    }

    private Credentials unchallenged() {
        return Credentials.unchallenged(subscriber.privateIdentity(), subscriber.domain());
    }

    /** Empty if the handset cannot answer, or has answered already and is challenged again for no stated cause. */
    private Optional<Credentials> answer(SipResponse unauthorized, Credentials sent) {
        for (String line : unauthorized.lines(WWW_AUTHENTICATE)) {
            Credentials challenge = Credentials.parse(line);
            Optional<DigestAlgorithm> algorithm = DigestAlgorithm.of(challenge);
            boolean refused = sent.get("response").isPresent()
                    && !sent.get("auts").isPresent()
                    && !challenge.get("stale").isPresent();
            if (refused || algorithm.isEmpty()) {
                continue;
            }
            if (subscriber.secret() instanceof HandsetUser.Password password
                    && !algorithm.get().isAka()) {
                return Optional.of(digest(challenge, password.text().getBytes(UTF_8)));
            }
            if (subscriber.secret() instanceof HandsetUser.Aka aka
                    && algorithm.get().isAka()) {
                return challenge
                        .get("nonce")
                        .flatMap(AkaNonce::parse)
                        .flatMap(nonce ->
                                aka(challenge, algorithm.get(), aka.usim().authenticate(nonce)));
            }
        }
        return Optional.empty();
    }

    /** 5.1.1.5.1, 5.1.1.5.3. */
    private Optional<Credentials> aka(Credentials challenge, DigestAlgorithm algorithm, Usim.Answer usim) {
        keys = usim.keys();
        if (usim.isMacFailure()) {
            steps.accept("The network's challenge was not made with this SIM's keys.");
            return Optional.empty();
        }
        if (usim.auts().isPresent()) {
            steps.accept("The challenge's sequence number was stale, so the SIM asks to resynchronise.");
            return Optional.of(digest(challenge, new byte[0])
                    .with("auts", Syntax.quote(usim.auts().get().toString())));
        }
        return usim.keys().map(keys -> digest(challenge, algorithm.password(keys)));
    }

    private Credentials digest(Credentials challenge, byte[] password) {
        return Digest.answer(
                challenge, subscriber.privateIdentity(), password, "REGISTER", registrar(), 1, Syntax.uniqueToken());
    }

    private String registrar() {
        return "sip:" + subscriber.domain();
    }
}
