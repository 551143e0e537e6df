package org.mayday.ra.diameter.base;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mayday.settings.DiameterPeer;

/** The hosts that redirect agents have named for one application (RFC 6733 6.12 to 6.14). Used on the links' thread. */
final class Redirects implements PeerLink.Listener {
    private static final int MOST_LINKS = 16;
    private static final int MOST_HOSTS_OF_AN_ANSWER = 4;

    /** The values of Redirect-Host-Usage that hold for every request of the application. */
    private static final long ALL_REALM = 2;

    private static final long ALL_APPLICATION = 4;

    private final Peers peers;
    private final Application application;
    private final List<PeerLink> configured;
    private final PeerLink.Listener server;
    private final List<PeerLink> learnt = new ArrayList<>();
    private final Map<PeerLink, List<Runnable>> connecting = new HashMap<>();
    private @Nullable PeerLink cached;
    private long cachedUntil;

    Redirects(Peers peers, Application application, List<PeerLink> configured, PeerLink.Listener server) {
        this.peers = peers;
        this.application = application;
        this.configured = configured;
        this.server = server;
    }

    Stream<PeerLink> allLinks() {
        return Stream.concat(configured.stream(), learnt.stream());
    }

    Optional<PeerLink> cached() {
        return Optional.ofNullable(cached).filter(link -> link.isOpen() && cachedUntil - System.nanoTime() > 0);
    }

    /** Gives the links to the answer's hosts, once one is open or none will be. What came over TLS stays on TLS. */
    void follow(DiameterMessage answer, PeerLink agent, boolean mayCache, Consumer<List<PeerLink>> next) {
        List<PeerLink> targets = new ArrayList<>();
        answer.avps().texts(BaseProtocol.REDIRECT_HOST).stream()
                .limit(MOST_HOSTS_OF_AN_ANSWER)
                .forEach(uri -> DiameterPeer.ofUri(uri)
                        .flatMap(this::linkTo)
                        .filter(link -> link.peer().usesTls() || !agent.peer().usesTls())
                        .ifPresent(targets::add));
        long usage = answer.avps().number(BaseProtocol.REDIRECT_HOST_USAGE).orElse(0L);
        long seconds =
                answer.avps().number(BaseProtocol.REDIRECT_MAX_CACHE_TIME).orElse(0L);
        whenSettled(targets, () -> {
            if (mayCache && usage >= ALL_REALM && usage <= ALL_APPLICATION) {
                cached = targets.stream().filter(PeerLink::isOpen).findFirst().orElse(null);
                cachedUntil = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
            }
            next.accept(targets);
        });
    }

    private void whenSettled(List<PeerLink> targets, Runnable next) {
        Optional<List<Runnable>> awaited =
                targets.stream().map(connecting::get).filter(Objects::nonNull).findFirst();
        if (awaited.isPresent() && targets.stream().noneMatch(PeerLink::isOpen)) {
            awaited.get().add(() -> whenSettled(targets, next));
        } else {
            next.run();
        }
    }

    private Optional<PeerLink> linkTo(DiameterPeer peer) {
        Optional<PeerLink> known = Stream.concat(
                        configured.stream().filter(link -> link.host().equalsIgnoreCase(peer.host())),
                        learnt.stream().filter(link -> link.toString().equalsIgnoreCase(peer.toString())))
                .findFirst();
        if (known.isPresent() || learnt.size() >= MOST_LINKS) {
            return known;
        }
        PeerLink link = peers.addAlone(peer, application, this);
        learnt.add(link);
        connecting.put(link, new ArrayList<>());
        peers.run(link::connect);
        return Optional.of(link);
    }

    @Override
    public void up(PeerLink link) {
        resume(link);
    }

    /** It is connected again when an agent next names it. */
    @Override
    public void down(PeerLink link, String cause) {
        learnt.remove(link);
        peers.remove(link);
        resume(link);
    }

    @Override
    public void serve(DiameterMessage request, Consumer<DiameterMessage> reply) {
        server.serve(request, reply);
    }

    private void resume(PeerLink link) {
        List<Runnable> waiting = connecting.remove(link);
        if (waiting != null) {
            waiting.forEach(Runnable::run);
        }
    }
}
