package org.mayday.ra.sip.dns;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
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
import org.mayday.ra.common.RecentValues;
import org.xbill.DNS.ExtendedResolver;
import org.xbill.DNS.NioClient;
import org.xbill.DNS.Resolver;
import org.xbill.DNS.SimpleResolver;
import org.xbill.DNS.lookup.LookupSession;

/**
 * What the DNS has said about SIP hosts. An expired answer is still used while a new one is fetched, and is kept if
 * the DNS then has none (RFC 8767), so only the first call to a host ever waits.
 */
public final class HostCache implements AutoCloseable {
    private static final int MOST_HOSTS = 10_000;
    /** Each query takes a socket. */
    private static final int MOST_RUNNING = 64;

    private static final int MOST_WAITING = 10_000;

    /** Also how soon a host that was not found is asked for again. */
    private static final long SHORTEST_SECONDS = 5;

    private static final long LONGEST_SECONDS = 3600;
    private static final Duration QUERY_TIMEOUT = Duration.ofSeconds(1);

    private final List<InetSocketAddress> nameServers;
    private final RecentValues<String, Answer> answers = new RecentValues<>(MOST_HOSTS);
    private final Map<String, Search> searches = new HashMap<>();

    /** The latest goes first: a call waits for it, while the oldest has most likely been given up. */
    private final Deque<Search> waiting = new ArrayDeque<>();

    private final int mostRunning;
    private final int mostWaiting;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "mayday-sip-dns");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable LookupSession dns;
    private int running;

    /** With no name servers, the system's are used. */
    public HostCache(List<InetSocketAddress> nameServers) {
        this(nameServers, MOST_RUNNING, MOST_WAITING);
    }

    HostCache(List<InetSocketAddress> nameServers, int mostRunning, int mostWaiting) {
        this.nameServers = nameServers;
        this.mostRunning = mostRunning;
        this.mostWaiting = mostWaiting;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for a refresh.
    public synchronized Optional<List<SipServer>> known(Destination destination) {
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
    public synchronized CompletableFuture<Void> search(Destination destination) {
        Search search = searches.get(destination.toString());
        if (search == null) {
            search = new Search(destination);
            searches.put(destination.toString(), search);
            waiting.push(search);
        } else if (waiting.remove(search)) {
            waiting.push(search);
        }
        startWaiting();
        if (waiting.size() > mostWaiting) {
            finish(waiting.removeLast(), Collections.emptyList(), 0, false);
        }
        return search.done;
    }

    private void startWaiting() {
        while (running < mostRunning && !waiting.isEmpty() && !worker.isShutdown()) {
            running++;
            Search next = waiting.pop();
            worker.execute(() -> run(next));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Either outcome is handled.
    private void run(Search search) {
        CompletableFuture.completedFuture(search.destination)
                .thenApply(destination -> new DnsSearch(session(), destination))
                .thenCompose(query -> query.run().thenAccept(servers -> finish(search, query, servers)))
                .whenComplete((unused, failure) -> ended(search));
    }

    /** Half an answer does not replace a whole one. Without one it is used, and soon asked for again. */
    private synchronized void finish(Search search, DnsSearch query, List<SipServer> found) {
        Answer earlier = answers.get(search.destination.toString());
        if (!query.isIncomplete()) {
            finish(search, found, query.ttlSeconds(), true);
        } else {
            finish(search, earlier != null && earlier.whole ? Collections.emptyList() : found, 0, false);
        }
    }

    private synchronized void ended(Search search) {
        if (!search.done.isDone()) {
            finish(search, Collections.emptyList(), 0, false);
        }
        running--;
        startWaiting();
    }

    private synchronized void finish(Search search, List<SipServer> found, long ttlSeconds, boolean whole) {
        String key = search.destination.toString();
        Answer stale = answers.get(key);
        long seconds = found.isEmpty() ? 0 : Math.min(ttlSeconds, LONGEST_SECONDS);
        long expiry = System.nanoTime() + TimeUnit.SECONDS.toNanos(Math.max(seconds, SHORTEST_SECONDS));
        answers.put(
                key,
                found.isEmpty() && stale != null
                        ? new Answer(stale.servers, stale.whole, expiry)
                        : new Answer(found, whole && !found.isEmpty(), expiry));
        searches.remove(key);
        search.done.complete(null);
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

    public Executor worker() {
        return worker;
    }

    @Override
    public void close() {
        worker.shutdownNow();
        if (dns != null) {
            NioClient.close();
        }
    }

    private static final class Search {
        private final Destination destination;
        private final CompletableFuture<Void> done = new CompletableFuture<>();

        Search(Destination destination) {
            this.destination = destination;
        }
    }

    private static final class Answer {
        private final List<SipServer> servers;
        private final long expiry;

        private final boolean whole;

        Answer(List<SipServer> servers, boolean whole, long expiry) {
            this.whole = whole;
            this.servers = servers;
            this.expiry = expiry;
        }
    }
}
