package org.mayday.ra.sip;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Destination;
import org.mayday.ra.RecentlyUsed;
import org.xbill.DNS.ExtendedResolver;
import org.xbill.DNS.NioClient;
import org.xbill.DNS.Resolver;
import org.xbill.DNS.SimpleResolver;
import org.xbill.DNS.lookup.LookupSession;

/**
 * What the DNS has said about SIP hosts. An expired answer is still used while a new one is fetched, and is kept if
 * the DNS then has none (RFC 8767), so only the first call to a host ever waits.
 */
final class HostCache implements AutoCloseable {
    private static final int MOST_HOSTS = 10_000;
    /** Also how soon a host that was not found is asked for again. */
    private static final long SHORTEST_SECONDS = 5;

    private static final long LONGEST_SECONDS = 3600;
    private static final Duration QUERY_TIMEOUT = Duration.ofSeconds(1);

    private final List<InetSocketAddress> nameServers;
    private final Map<String, Answer> answers = new RecentlyUsed<>(MOST_HOSTS);
    private final Map<String, CompletableFuture<Void>> searches = new HashMap<>();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "mayday-sip-dns");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable LookupSession dns;

    /** With no name servers, the system's are used. */
    HostCache(List<InetSocketAddress> nameServers) {
        this.nameServers = nameServers;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for a refresh.
    synchronized Optional<List<SipServer>> known(Destination destination) {
        Answer answer = answers.get(destination.toString());
        if (answer == null) {
            return Optional.empty();
        }
        if (System.nanoTime() - answer.expiry > 0) {
            search(destination);
            if (answer.servers.isEmpty()) {
                return Optional.empty();
            }
        }
        return Optional.of(answer.servers);
    }

    /** Completes once {@link #known} has an answer. */
    synchronized CompletableFuture<Void> search(Destination destination) {
        String key = destination.toString();
        CompletableFuture<Void> running = searches.get(key);
        if (running != null) {
            return running;
        }
        CompletableFuture<Void> done = new CompletableFuture<>();
        searches.put(key, done);
        worker.execute(() -> run(destination, done));
        return done;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Either outcome is handled.
    private void run(Destination destination, CompletableFuture<Void> done) {
        DnsSearch search = new DnsSearch(session(), destination);
        search.run().whenComplete((servers, failure) -> {
            keep(destination.toString(), failure == null ? servers : Collections.emptyList(), search.ttlSeconds());
            done.complete(null);
        });
    }

    private synchronized void keep(String key, List<SipServer> found, long ttlSeconds) {
        Answer stale = answers.get(key);
        long seconds = found.isEmpty() ? 0 : Math.min(ttlSeconds, LONGEST_SECONDS);
        long expiry = System.nanoTime() + TimeUnit.SECONDS.toNanos(Math.max(seconds, SHORTEST_SECONDS));
        answers.put(key, new Answer(found.isEmpty() && stale != null ? stale.servers : found, expiry));
        searches.remove(key);
    }

    /** Made on first use and on the worker, because it reads the system's files. */
    private LookupSession session() {
        LookupSession session = dns;
        if (session == null) {
            Resolver[] servers = nameServers.stream().map(SimpleResolver::new).toArray(Resolver[]::new);
            ExtendedResolver resolver = servers.length == 0 ? new ExtendedResolver() : new ExtendedResolver(servers);
            Arrays.stream(resolver.getResolvers()).forEach(each -> each.setTimeout(QUERY_TIMEOUT));
            resolver.setRetries(2);
            resolver.setTimeout(QUERY_TIMEOUT.multipliedBy(3));
            session = LookupSession.builder()
                    .resolver(resolver)
                    .executor(worker)
                    .defaultHostsFileParser()
                    .build();
            dns = session;
        }
        return session;
    }

    Executor worker() {
        return worker;
    }

    @Override
    public void close() {
        worker.shutdownNow();
        if (dns != null) {
            NioClient.close();
        }
    }

    private static final class Answer {
        private final List<SipServer> servers;
        private final long expiry;

        Answer(List<SipServer> servers, long expiry) {
            this.servers = servers;
            this.expiry = expiry;
        }
    }
}
