package org.mayday.ra.sip.dns;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Transport;
import org.xbill.DNS.AAAARecord;
import org.xbill.DNS.ARecord;
import org.xbill.DNS.NAPTRRecord;
import org.xbill.DNS.Name;
import org.xbill.DNS.Record;
import org.xbill.DNS.SRVRecord;
import org.xbill.DNS.TextParseException;
import org.xbill.DNS.Type;
import org.xbill.DNS.lookup.LookupSession;
import org.xbill.DNS.lookup.NoSuchDomainException;
import org.xbill.DNS.lookup.NoSuchRRSetException;

/** One run of RFC 3263 4: NAPTR, then SRV, then A and AAAA, as far as the URI leaves them open. */
final class DnsSearch {
    /** Sets the SRV priorities of one transport apart from those of the next. */
    private static final int PRIORITIES_PER_SERVICE = 1 << 16;

    /** Of one answer. Each NAPTR and SRV record leads to further queries. */
    private static final int MOST_RECORDS = 16;

    private static final int MOST_SERVICES = 3;

    private final LookupSession dns;
    private final Destination destination;
    private final AtomicLong shortestTtl = new AtomicLong(Long.MAX_VALUE);

    private volatile boolean incomplete;

    DnsSearch(LookupSession dns, Destination destination) {
        this.dns = dns;
        this.destination = destination;
    }

    CompletableFuture<List<SipServer>> run() {
        HostPort target = destination.hostPort();
        Transport transport = destination.transport().orElse(Transport.UDP);
        if (target.port() != HostPort.NO_PORT) {
            return addresses(target.host(), transport, target.port(), 0, 0);
        }
        return services(target.host())
                .thenCompose(this::servers)
                .thenCompose(servers -> servers.isEmpty()
                        ? addresses(target.host(), transport, transport.defaultPort(), 0, 0)
                        : CompletableFuture.completedFuture(servers));
    }

    /** How long the result may be kept. */
    long ttlSeconds() {
        return shortestTtl.get();
    }

    /** Whether a name server has failed or stayed silent, so that the result may lack servers that exist. */
    boolean isIncomplete() {
        return incomplete;
    }

    /** The SRV names to ask for, best first. */
    private CompletableFuture<Map<String, Transport>> services(String host) {
        if (destination.transport().isPresent()) {
            return CompletableFuture.completedFuture(
                    usualServices(host, destination.transport().get()));
        }
        return query(host, Type.NAPTR, NAPTRRecord.class).thenApply(records -> {
            records.sort(Comparator.comparingInt(NAPTRRecord::getOrder).thenComparingInt(NAPTRRecord::getPreference));
            Map<String, Transport> services = new LinkedHashMap<>();
            for (NAPTRRecord record : records) {
                transportOf(record)
                        .filter(each -> services.size() < MOST_SERVICES)
                        .ifPresent(each -> services.put(record.getReplacement().toString(), each));
            }
            return services.isEmpty() ? usualServices(host, Transport.UDP, Transport.TCP) : services;
        });
    }

    private static Optional<Transport> transportOf(NAPTRRecord record) {
        switch (record.getService().toUpperCase(Locale.ROOT)) {
            case "SIP+D2U":
                return Optional.of(Transport.UDP);
            case "SIP+D2T":
                return Optional.of(Transport.TCP);
            case "SIPS+D2T":
                return Optional.of(Transport.TLS);
            default:
                return Optional.empty();
        }
    }

    private static Map<String, Transport> usualServices(String host, Transport... transports) {
        Map<String, Transport> services = new LinkedHashMap<>();
        for (Transport transport : transports) {
            String service = transport == Transport.TLS ? "_sips._tcp" : "_sip._" + transport;
            services.put(service.toLowerCase(Locale.ROOT) + '.' + host, transport);
        }
        return services;
    }

    private CompletableFuture<List<SipServer>> servers(Map<String, Transport> services) {
        List<CompletableFuture<List<SipServer>>> parts = new ArrayList<>();
        services.forEach((name, transport) -> {
            int rank = parts.size() * PRIORITIES_PER_SERVICE;
            parts.add(query(name, Type.SRV, SRVRecord.class).thenCompose(records -> targets(records, transport, rank)));
        });
        return joined(parts);
    }

    private CompletableFuture<List<SipServer>> targets(List<SRVRecord> records, Transport transport, int rank) {
        List<CompletableFuture<List<SipServer>>> parts = new ArrayList<>();
        records.sort(Comparator.comparingInt(SRVRecord::getPriority));
        for (SRVRecord record : records.subList(0, Math.min(records.size(), MOST_RECORDS))) {
            if (!record.getTarget().equals(Name.root)) {
                String host = record.getTarget().toString();
                parts.add(
                        addresses(host, transport, record.getPort(), rank + record.getPriority(), record.getWeight()));
            }
        }
        return joined(parts);
    }

    private CompletableFuture<List<SipServer>> addresses(
            String host, Transport transport, int port, int priority, int weight) {
        CompletableFuture<List<AAAARecord>> ipv6 = query(host, Type.AAAA, AAAARecord.class);
        return query(host, Type.A, ARecord.class).thenCombine(ipv6, (four, six) -> {
            Stream<InetAddress> all = Stream.concat(
                    four.stream().limit(MOST_RECORDS).map(ARecord::getAddress),
                    six.stream().limit(MOST_RECORDS).map(AAAARecord::getAddress));
            return all.map(address -> new SipServer(transport, new InetSocketAddress(address, port), priority, weight))
                    .collect(Collectors.toList());
        });
    }

    /** A name that does not exist and a server that does not answer both give no records. */
    private <R extends Record> CompletableFuture<List<R>> query(String name, int type, Class<R> kind) {
        try {
            return dns.lookupAsync(Name.fromString(name, Name.root), type)
                    .handle((result, failure) ->
                            failure == null ? ofKind(result.getRecords(), kind) : this.<R>none(failure))
                    .toCompletableFuture();
        } catch (TextParseException notAName) {
            return CompletableFuture.completedFuture(new ArrayList<>());
        }
    }

    private <R extends Record> List<R> none(Throwable failure) {
        Throwable cause = failure instanceof CompletionException ? failure.getCause() : failure;
        if (!(cause instanceof NoSuchDomainException || cause instanceof NoSuchRRSetException)) {
            incomplete = true;
        }
        return new ArrayList<>();
    }

    private <R extends Record> List<R> ofKind(List<Record> records, Class<R> kind) {
        records.forEach(record -> shortestTtl.accumulateAndGet(record.getTTL(), Math::min));
        return records.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static CompletableFuture<List<SipServer>> joined(List<CompletableFuture<List<SipServer>>> parts) {
        CompletableFuture<List<SipServer>> all = CompletableFuture.completedFuture(new ArrayList<>());
        for (CompletableFuture<List<SipServer>> part : parts) {
            all = all.thenCombine(part, (before, more) -> {
                before.addAll(more);
                return before;
            });
        }
        return all;
    }
}
