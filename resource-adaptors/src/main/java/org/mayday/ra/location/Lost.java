package org.mayday.ra.location;

import java.net.URI;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.LocationObject;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.xml.Xml;
import org.mayday.ra.common.RecentValues;
import org.mayday.ra.location.type.LostAnswer;

/** RFC 5222: asks LoST servers which PSAP serves a location, and keeps each mapping for as long as it may. */
final class Lost {
    private static final String MEDIA_TYPE = "application/lost+xml";
    private static final String NAMESPACE = "urn:ietf:params:xml:ns:lost1";
    private static final int MOST_MAPPINGS = 10_000;
    private static final int MOST_URIS = 16;
    /** A caller chooses how long its address is, and so must not choose how much is kept. */
    private static final int LONGEST_KEPT = 2000;

    /** Also for NO-EXPIRATION: boundaries do move. */
    private static final long LONGEST_MILLIS = TimeUnit.DAYS.toMillis(1);

    private final XmlPoster http;
    private final LongSupplier clock;
    private final RecentValues<String, Mapping> mappings = new RecentValues<>(MOST_MAPPINGS);

    /** The clock gives milliseconds since 1970. */
    Lost(XmlPoster http, LongSupplier clock) {
        this.http = http;
        this.clock = clock;
    }

    /** The position is asked about first. Unless that finds the PSAP, the address is too, in the time that is left. */
    CompletableFuture<LostAnswer> findService(List<URI> servers, ServiceUrn service, PidfLo location, long waitMillis) {
        long deadline = clock.getAsLong() + waitMillis;
        Optional<String> civic =
                location.address().map(address -> query(service, "civic", LocationObject.civicAddress(address)));
        if (!location.position().isPresent()) {
            return ask(servers, civic.orElseThrow(IllegalArgumentException::new), deadline);
        }
        String point = "<Point xmlns=\"" + PidfLo.GML + "\" srsName=\"urn:ogc:def:crs:EPSG::4326\"><pos>"
                + location.position().get() + "</pos></Point>";
        return ask(servers, query(service, "geodetic-2d", point), deadline)
                .thenCompose(first -> isExact(first) || !civic.isPresent()
                        ? CompletableFuture.completedFuture(first)
                        : ask(servers, civic.get(), deadline)
                                .thenApply(second ->
                                        isExact(second) || (first.uris().isEmpty() && second.isDefault())
                                                ? second
                                                : first));
    }

    private static boolean isExact(LostAnswer answer) {
        return !answer.uris().isEmpty() && !answer.isDefault();
    }

    private CompletableFuture<LostAnswer> ask(List<URI> servers, String query, long deadline) {
        String key = new TreeSet<>(servers) + query;
        Mapping known = mappings.get(key);
        if (known != null && known.expiry > clock.getAsLong()) {
            return CompletableFuture.completedFuture(LostAnswer.found(known.uris));
        }
        return new Question(key, query, servers, deadline).askNext("no server is listed");
    }

    private static String query(ServiceUrn service, String profile, String location) {
        return Xml.DECLARATION + "<findService xmlns=\"" + NAMESPACE
                + "\" recursive=\"true\"><location id=\"caller\" profile=\"" + profile + "\">" + location
                + "</location>" + Xml.element("service", service.toString()) + "</findService>\n";
    }

    /** 5.2. */
    private long expiryOf(Xml mapping) {
        long latest = clock.getAsLong() + LONGEST_MILLIS;
        if (mapping.attribute("expires").equals("NO-EXPIRATION")) {
            return latest;
        }
        try {
            return Math.min(
                    OffsetDateTime.parse(mapping.attribute("expires"))
                            .toInstant()
                            .toEpochMilli(),
                    latest);
        } catch (DateTimeParseException | ArithmeticException noCache) {
            return 0;
        }
    }

    /** One query on its way through the servers. */
    private final class Question {
        private final String key;
        private final String query;
        private final List<URI> unasked;
        private final long deadline;

        Question(String key, String query, List<URI> servers, long deadline) {
            this.key = key;
            this.query = query;
            this.unasked = new ArrayList<>(servers);
            this.deadline = deadline;
        }

        /** The servers that are left share the time that is left. */
        CompletableFuture<LostAnswer> askNext(String lastProblem) {
            long left = deadline - clock.getAsLong();
            if (unasked.isEmpty() || left <= 0) {
                return CompletableFuture.completedFuture(LostAnswer.failed(lastProblem));
            }
            long share = left / unasked.size();
            return http.post(unasked.remove(0), MEDIA_TYPE, query, share)
                    .thenApply(this::read)
                    .exceptionally(failure -> LostAnswer.failed(XmlPoster.problemOf(failure)))
                    .thenCompose(answer -> answer.uris().isEmpty()
                            ? askNext(answer.problem())
                            : CompletableFuture.completedFuture(answer));
        }

        /** Errors and redirects come inside an HTTP 200. */
        private LostAnswer read(Xml document) {
            if (document.is(NAMESPACE, "errors")) {
                return LostAnswer.failed("the server answered "
                        + document.children().stream()
                                .map(Xml::name)
                                .findFirst()
                                .orElse("an error"));
            }
            if (document.is(NAMESPACE, "redirect")) {
                return redirect(document.attribute("target"));
            }
            for (Xml mapping : document.all(NAMESPACE, "mapping")) {
                List<String> uris = mapping.all(NAMESPACE, "uri").stream()
                        .map(Xml::text)
                        .filter(uri -> NameAddress.isUri(uri)
                                && (SipUri.parse(uri).isPresent()
                                        || NameAddress.of(uri).isTel()))
                        .limit(MOST_URIS)
                        .collect(Collectors.toList());
                if (!uris.isEmpty()
                        && document.first(NAMESPACE, "defaultMappingReturned").isPresent()) {
                    return LostAnswer.defaultMapping(uris);
                }
                if (!uris.isEmpty()) {
                    if (query.length() + String.join("", uris).length() <= LONGEST_KEPT) {
                        mappings.put(key, new Mapping(uris, expiryOf(mapping)));
                    }
                    return LostAnswer.found(uris);
                }
            }
            return LostAnswer.failed("the server named no SIP or tel URI");
        }

        /** 13.3. A caller's location goes only to servers that the operator lists, so only they are followed to. */
        private LostAnswer redirect(String target) {
            unasked.sort(Comparator.comparing(server -> !target.equalsIgnoreCase(server.getHost())));
            return LostAnswer.failed("the server redirected to " + target + ", which next-hops does not list");
        }
    }

    private static final class Mapping {
        private final List<String> uris;
        private final long expiry;

        Mapping(List<String> uris, long expiry) {
            this.uris = uris;
            this.expiry = expiry;
        }
    }
}
