package org.mayday.ops.lab;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.UserProfile;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.model.TableHss;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.cx.Cx;
import org.mayday.settings.DiameterPeer;

/** A small HSS on loopback, for the lab and for tests. Its users are the rows of a {@code subscribers} file. */
public final class LabHss implements AutoCloseable {
    public static final String HOST = "hss.lab.example";

    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int MAX_REQUESTS_KEPT = 10_000;

    private final Map<String, Long> sequenceNumbers = new ConcurrentHashMap<>();
    private final Map<String, UserProfile> profiles = new ConcurrentHashMap<>();
    private final Deque<HssRequest> requests = new ArrayDeque<>();
    private volatile Snapshot tables;
    private volatile boolean frozen;
    private volatile Optional<Open5gsCx> open5gs = Optional.empty();
    private final Map<String, DiameterMessage> authorisations = new ConcurrentHashMap<>();
    private volatile CompletableFuture<CxServer> client = new CompletableFuture<>();
    private final DiameterServer server = new DiameterServer(HOST, channel -> new CxServer(this, channel));

    /** Starts it on a free port. The home domain is the realm of its digest passwords. */
    public LabHss(String homeDomain) {
        tables = Snapshot.EMPTY.withCsv("network", "name,domain\ndefault," + homeDomain);
        start();
    }

    /** Starts it again after {@link #stop}, on the same port. */
    public void start() {
        frozen = false;
        open5gs = open5gs.map(forgotten -> new Open5gsCx(this));
        client = new CompletableFuture<>();
        server.start();
    }

    /** Drops its connections and takes no new ones. */
    public void stop() {
        server.stop();
    }

    /** While frozen it notes each MAR and SAR, and answers none. */
    public void freeze(boolean on) {
        frozen = on;
    }

    @Override
    public void close() {
        stop();
    }

    /** Its entry for {@code cx.peers}. */
    public DiameterPeer peer() {
        return server.peer();
    }

    /** From now on it answers as Open5GS 2.8.0 does. */
    public void behaveAsOpen5gs() {
        open5gs = Optional.of(new Open5gsCx(this));
    }

    /** The last UAR about one of its users. */
    public Optional<DiameterMessage> authorisationOf(String privateIdentity) {
        return Optional.ofNullable(authorisations.get(privateIdentity));
    }

    /** Replaces its users. */
    public void subscribers(String csv) {
        tables = tables.withCsv("subscribers", csv);
    }

    /** Gives a user a profile that a row cannot express, such as one with trigger points. */
    public void profile(String privateIdentity, UserProfile profile) {
        profiles.put(privateIdentity, profile);
    }

    /** The MARs and SARs about one user, the oldest first. */
    public synchronized List<HssRequest> requestsAbout(String privateIdentity) {
        return requests.stream()
                .filter(request -> request.privateIdentity().equals(privateIdentity))
                .toList();
    }

    public synchronized void forgetRequests() {
        requests.clear();
    }

    /** Returns once a node has a connection that it will use. */
    public void awaitConnection() {
        client();
    }

    /** Sends an RTR for all of a user's identities, with a Reason-Code such as {@link Cx#SERVER_CHANGE}; gives the RTA. */
    public DiameterMessage terminate(String privateIdentity, int reason) {
        return awaited(client().send(
                        Cx.REGISTRATION_TERMINATION,
                        privateIdentity,
                        avps -> avps.addGroup(Cx.DEREGISTRATION_REASON).add(Cx.REASON_CODE, reason)));
    }

    /** Sends a PPR with that User-Data, and gives the PPA. */
    public DiameterMessage push(String privateIdentity, String document) {
        return awaited(client().send(Cx.PUSH_PROFILE, privateIdentity, avps -> avps.add(Cx.USER_DATA, document)));
    }

    /** Empty while it is frozen. */
    synchronized Optional<HssAnswer> answer(HssRequest request) {
        if (requests.size() == MAX_REQUESTS_KEPT) {
            requests.remove();
        }
        requests.add(request);
        if (frozen) {
            return Optional.empty();
        }
        TableHss.SequenceNumbers numbers = (usim, change) -> {
            long next = change.applyAsLong(sequenceNumbers.getOrDefault(usim, 0L));
            sequenceNumbers.put(usim, next);
            return next;
        };
        HssAnswer answer = new TableHss(tables, numbers).answer(request);
        UserProfile special = profiles.get(request.privateIdentity());
        return Optional.of(special != null && answer.profile().isPresent() ? HssAnswer.of(special) : answer);
    }

    Optional<Open5gsCx> open5gs() {
        return open5gs;
    }

    Optional<Subscriber> subscriber(String name) {
        return tables.rows(Subscriber.TABLE).find(name);
    }

    /** The Experimental-Result-Code for a UAR; empty while it is frozen. */
    Optional<Integer> authorise(DiameterMessage uar) {
        Optional<Subscriber> user = subscriber(uar.avps().text(Cx.USER_NAME).orElse(""));
        user.ifPresent(known -> authorisations.put(known.name(), uar));
        return frozen ? Optional.empty() : Optional.of(user.isPresent() ? BaseProtocol.SUCCESS : Cx.USER_UNKNOWN);
    }

    void connected(CxServer connection) {
        client.obtrudeValue(connection);
    }

    private CxServer client() {
        return awaited(client);
    }

    private static <T> T awaited(CompletableFuture<T> result) {
        return result.copy().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }
}
