package org.mayday.profiles.model;

import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import org.mayday.ims.Plmn;
import org.mayday.ims.Position;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.routing.AreaIndex;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.routing.NextHops;
import org.mayday.profiles.routing.PlaceIndex;
import org.mayday.profiles.routing.PsapChoice;
import org.mayday.profiles.routing.PsapSearch;
import org.mayday.profiles.routing.RouteIndex;
import org.mayday.profiles.rows.AccessNetwork;
import org.mayday.profiles.rows.AccessType;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.EcscfPolicy;
import org.mayday.profiles.rows.EmergencyNumber;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.rows.NextHop;
import org.mayday.profiles.rows.Partner;
import org.mayday.profiles.rows.PcscfPolicy;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.rows.ScscfPolicy;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.profiles.rows.Trunk;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;

/** All profile tables at one moment, immutable and indexed. It is what calls read. */
public final class Snapshot {
    /** Empty tables, and so the default of every setting. */
    public static final Snapshot EMPTY = new Snapshot(
            Collections.emptyMap(),
            new RouteIndex(Rows.none(Route.TABLE)),
            new AreaIndex(Rows.none(Area.TABLE)),
            new PlaceIndex(Rows.none(Place.TABLE)),
            new SubscriberIndex(Rows.none(Subscriber.TABLE)));

    private final Map<Table<?>, Rows<?>> tables;
    private final RouteIndex routes;
    private final AreaIndex areas;
    private final PlaceIndex places;
    private final SubscriberIndex subscribers;
    private final Network network;
    private final PcscfPolicy pcscf;
    private final EcscfPolicy ecscf;
    private final ScscfPolicy scscf;
    private final NextHops nextHops;
    private final List<Psap> phones;
    private final EmergencyNumbers numbers;
    private final Map<Plmn, Partner> partners = new HashMap<>();

    private Snapshot(
            Map<Table<?>, Rows<?>> tables,
            RouteIndex routes,
            AreaIndex areas,
            PlaceIndex places,
            SubscriberIndex subscribers) {
        this.places = places;
        this.tables = tables;
        this.routes = routes;
        this.areas = areas;
        this.subscribers = subscribers;
        network = rows(tables, Network.TABLE).single();
        pcscf = rows(tables, PcscfPolicy.TABLE).single();
        ecscf = rows(tables, EcscfPolicy.TABLE).single();
        scscf = rows(tables, ScscfPolicy.TABLE).single();
        nextHops = new NextHops(rows(tables, NextHop.TABLE));
        phones = rows(tables, Psap.TABLE).all().stream()
                .filter(psap -> psap.kind() == Psap.Kind.PHONE && !psap.trunk().isPresent())
                .collect(Collectors.toList());
        numbers = new EmergencyNumbers(rows(tables, EmergencyNumber.TABLE));
        rows(tables, Partner.TABLE).all().forEach(partner -> partners.putIfAbsent(partner.plmn(), partner));
    }

    /** A snapshot with one table replaced. It is not checked against the others: see {@link Integrity}. */
    public Snapshot with(Rows<?> rows) {
        Map<Table<?>, Rows<?>> changed = new HashMap<>(tables);
        changed.put(rows.table(), rows);
        return new Snapshot(
                changed,
                rows.table().equals(Route.TABLE) ? new RouteIndex(rows(changed, Route.TABLE)) : routes,
                rows.table().equals(Area.TABLE) ? new AreaIndex(rows(changed, Area.TABLE)) : areas,
                rows.table().equals(Place.TABLE) ? new PlaceIndex(rows(changed, Place.TABLE)) : places,
                rows.table().equals(Subscriber.TABLE)
                        ? new SubscriberIndex(rows(changed, Subscriber.TABLE))
                        : subscribers);
    }

    /**
     * A snapshot with one table replaced by CSV text, and checked as an import is.
     *
     * @throws InvalidTableException if the table is refused
     */
    public Snapshot withCsv(String table, String csv) {
        Table<?> known = Tables.named(table).orElseThrow(() -> new IllegalArgumentException("no table " + table));
        Snapshot changed =
                with(new CsvImport<>(rows(known), new TextFile(csv.getBytes(StandardCharsets.UTF_8))).read());
        Integrity.check(changed, known);
        return changed;
    }

    public <R extends Row> Rows<R> rows(Table<R> table) {
        return rows(tables, table);
    }

    @SuppressWarnings("unchecked") // Rows are kept under their own table.
    private static <R extends Row> Rows<R> rows(Map<Table<?>, Rows<?>> tables, Table<R> table) {
        Rows<R> rows = (Rows<R>) tables.get(table);
        return rows == null ? Rows.none(table) : rows;
    }

    public Network network() {
        return network;
    }

    public PcscfPolicy pcscf() {
        return pcscf;
    }

    public EcscfPolicy ecscf() {
        return ecscf;
    }

    public ScscfPolicy scscf() {
        return scscf;
    }

    /** The row for these digits: a local one, else that of the first of the caller's networks that has one, else any. */
    public Optional<EmergencyNumber> emergencyNumber(String digits, List<Plmn> networks) {
        return numbers.find(digits, networks);
    }

    public Optional<EmergencyNumber> emergencyNumber(String digits) {
        return emergencyNumber(digits, Collections.emptyList());
    }

    /** Whether its users are this network's own: by {@code network}, or as it spells no PLMN and {@code subscribers} has them. */
    public boolean isHomeDomain(String domain) {
        return network.isHome(domain) || (Plmn.readingsOf(domain).isEmpty() && subscribers.hasDomain(domain));
    }

    /** The networks whose users may have that domain: the partner that names it, or else what the domain spells. */
    public List<Plmn> networksOf(String domain) {
        return partners.values().stream()
                .filter(partner -> partner.domain().equalsIgnoreCase(domain))
                .findFirst()
                .map(partner -> Collections.singletonList(partner.plmn()))
                .orElseGet(() -> Plmn.readingsOf(domain));
    }

    /** Whether a row of {@code subscribers} has the public identity, and does not bar it. */
    public boolean hasSubscriber(String identity) {
        return subscribers.has(identity);
    }

    public Optional<Partner> partner(Plmn plmn) {
        return Optional.ofNullable(partners.get(plmn));
    }

    /** In order of trying: by priority, and within one at random by weight, afresh for each call. */
    public List<NextHop> nextHops(HopRole role) {
        return nextHops.inOrder(role, ThreadLocalRandom.current());
    }

    /** By the smallest block that holds the address. */
    public AccessType accessTypeOf(InetAddress address) {
        return rows(AccessNetwork.TABLE).all().stream()
                .filter(row -> row.cidr().contains(address))
                .max(Comparator.comparingInt(row -> row.cidr().prefixLength()))
                .map(AccessNetwork::type)
                .orElse(AccessType.THREE_GPP);
    }

    public Collection<Psap> psaps() {
        return rows(Psap.TABLE).all();
    }

    public Optional<Psap> psap(String name) {
        return rows(Psap.TABLE).find(name);
    }

    public Optional<Trunk> trunk(String name) {
        return rows(Trunk.TABLE).find(name);
    }

    public Optional<Trunk> trunkOf(Psap psap) {
        return psap.trunk().flatMap(this::trunk);
    }

    /** The PSAPs that are phones of the site itself. */
    public List<Psap> phones() {
        return Collections.unmodifiableList(phones);
    }

    public boolean hasPhonesOrTrunks() {
        return !phones.isEmpty() || !rows(Trunk.TABLE).all().isEmpty();
    }

    /** Whether the PSAP is a phone that rings where it has registered at this node. */
    public boolean isRegisteredPhone(Psap psap) {
        return psap.kind() == Psap.Kind.PHONE && !psap.trunk().isPresent() && hasSubscriber(psap.uri());
    }

    /** Empty only if no route applies, not even a default one: a test service, for one, uses no route of {@code sos}. */
    public Optional<PsapChoice> choosePsap(ServiceUrn service, CallerLocation location) {
        return new PsapSearch(rows(Psap.TABLE), nextHops, routes, areas, service)
                .choose(location, places, ecscf, Instant.now());
    }

    public PlaceIndex placeIndex() {
        return places;
    }

    public boolean isInAnArea(Position position) {
        return !areas.holding(position).isEmpty();
    }

    /** Whether every emergency call has a route. */
    public boolean hasDefaultRoute() {
        return choosePsap(ServiceUrn.SOS, CallerLocation.UNKNOWN).isPresent();
    }

    /** Why the PSAP cannot be reached with these tables, if so. */
    Optional<String> obstacleTo(Psap psap) {
        return nextHops.obstacleTo(psap);
    }

    AreaIndex areaIndex() {
        return areas;
    }

    public RouteIndex routeIndex() {
        return routes;
    }
}
