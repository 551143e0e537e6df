package org.mayday.profiles.importing;

import java.text.Normalizer;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.maps.CoordinateSystem;
import org.mayday.profiles.maps.Feature;
import org.mayday.profiles.maps.Layer;
import org.mayday.profiles.maps.Repair;
import org.mayday.profiles.maps.Shape;
import org.mayday.profiles.model.Coverage;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Table;

/** Makes areas, PSAPs and routes of a map's features: NENA's PsapPolygon layer, or one with the tables' own columns. */
final class BoundaryImport {

    private static final int MOST_PROPERTIES = 1000;

    private final Draft draft;
    private final Snapshot before;
    private final Coverage coverage;
    private final Instant now;
    private final Map<String, Area> areas = new HashMap<>();
    private final Map<String, Psap> psaps = new HashMap<>();
    private final Map<String, Route> routes = new HashMap<>();
    private final ImportOptions options;

    BoundaryImport(Draft draft, ImportOptions options, Instant now) {
        this.options = options;
        this.draft = draft;
        this.now = now;
        before = draft.snapshot();
        coverage = new Coverage(before);
    }

    /** Throws {@link BadValueException} for a fault of the file as a whole. */
    void read(String file, Layer layer) {
        CoordinateSystem system = CoordinateSystem.of(
                (options.crs.isPresent() ? options.crs : layer.system())
                        .orElseThrow(
                                () -> new BadValueException(
                                        "the file does not say its coordinate system, as a Shapefile does in its .prj; name it with --crs EPSG:CODE")));
        if (!system.isWgs84()) {
            draft.warn(file + ": transformed from " + system + " to WGS 84");
        }
        AtomicInteger count = new AtomicInteger();
        Set<String> properties = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        layer.forEach(feature -> {
            if (properties.size() < MOST_PROPERTIES) {
                properties.addAll(feature.propertyNames());
            }
            read(file, count.incrementAndGet(), feature, system);
        });
        if (count.get() == 0) {
            throw new BadValueException("the file has no features with polygons");
        }
        for (BoundaryField field : BoundaryField.values()) {
            String named = options.columns.get(field.toString());
            if (named != null && !properties.contains(named)) {
                throw new BadValueException(
                        "cannot take the property " + named + " for " + field + ": the file has " + properties);
            }
        }
    }

    private void read(String file, int number, Feature feature, CoordinateSystem system) {
        BoundaryProperties properties = new BoundaryProperties(feature, options.columns);
        String label = "feature " + number;
        try {
            String name = properties.name();
            label += ", " + name;
            add(properties, () -> system.toWgs84(feature.shape()), name, file + ", " + label);
        } catch (BadValueException bad) {
            draft.problems().add(new Problem(file, 0, label, "", "", String.valueOf(bad.getMessage())));
        } catch (InvalidTableException bad) {
            Problem first = bad.problems().get(0);
            boolean shape = first.column().equals("wkt");
            draft.problems()
                    .add(new Problem(
                            file, 0, label, shape ? "" : first.column(), shape ? "" : first.value(), first.cause()));
        }
    }

    private void add(BoundaryProperties feature, Supplier<Shape> shape, String name, String label) {
        Optional<String> notInForce = feature.whyNotInForce(now);
        if (notInForce.isPresent()) {
            draft.leaveOut(label + ": " + notInForce.get());
            return;
        }
        Shape valid = Repair.of(shape.get(), fault -> draft.warn(label + " was repaired: " + fault));
        Area area = row(Area.TABLE, name, valid.wkt());
        if (areas.putIfAbsent(area.name(), area) != null) {
            throw new BadValueException(
                    "an earlier feature has the same name; join the two in a MultiPolygon, or rename one");
        }
        Optional<String> named = feature.text(BoundaryField.URI).map(uri -> listOf(psap(feature, area, uri)));
        Optional<String> wanted = named.isPresent()
                ? named
                : feature.text(BoundaryField.PSAPS)
                        .map(names -> before.psap(names).isPresent() ? listOf(names) : names);
        if (wanted.isPresent()) {
            route(area, feature.service(), wanted.get());
        } else if (!coverage.routeOf(feature.service(), area.name()).isPresent()) {
            draft.warn(label + " gets no route, as it has no property ServiceURI, uri or psaps");
        }
    }

    private static String listOf(String psap) {
        return ColumnSyntax.listOf(Collections.singletonList(psap));
    }

    /** The name of the feature's PSAP. A new one gets hyphens for its spaces, so that a route needs no quotes. */
    private String psap(BoundaryProperties feature, Area area, String uri) {
        String name = Normalizer.normalize(feature.text(BoundaryField.PSAP).orElse(area.name()), Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{Nd}_.]+", "-")
                .replaceAll("^-|-$", "");
        Optional<Psap> stored = before.psap(name);
        Psap psap = new RowReader<>(Psap.TABLE).with(stored, name, Collections.singletonMap("uri", uri));
        Optional<Psap> alias = before.psaps().stream()
                .filter(known -> known.uri().equals(psap.uri()))
                .findFirst();
        if (!stored.isPresent() && alias.isPresent()) {
            return alias.get().name();
        }
        Psap earlier = psaps.putIfAbsent(psap.name(), psap);
        if (earlier != null && !earlier.uri().equals(psap.uri())) {
            throw new BadValueException("an earlier feature gives the PSAP " + name + " another URI, " + earlier.uri());
        }
        return psap.name();
    }

    /** A route that already begins with the file's PSAP keeps the further ones that the operator gave it. */
    private void route(Area area, ServiceUrn service, String wanted) {
        Optional<Route> stored = coverage.routeOf(service, area.name());
        if (!stored.filter(route -> listOf(route.psaps().get(0)).equals(wanted)).isPresent()) {
            String name = stored.map(Route::name).orElse(CellImport.routeName("area-" + area.name(), service));
            String ring = stored.map(route -> route.ring().toString()).orElse("");
            routes.put(
                    name, row(Route.TABLE, name, service.toString(), Match.AREA.toString(), area.name(), wanted, ring));
        }
    }

    void finish(boolean prune) {
        List<Area> others = before.rows(Area.TABLE).all().stream()
                .filter(area -> !areas.containsKey(area.name()))
                .collect(Collectors.toList());
        if (!prune && !others.isEmpty()) {
            draft.warn("Stored areas that the files lack, or have out of force, stay unless you prune: " + others.size()
                    + ", such as " + others.get(0));
        }
        if (!areas.isEmpty()) {
            Extent extent = Extent.of(areas.values());
            draft.warn("The boundaries cover " + extent + "; make sure that this is the right part of the globe");
            if (extent.fitsOnlySwapped(Extent.of(before.rows(Area.TABLE).all()))) {
                draft.warn(
                        "Latitude and longitude seem swapped: only swapped would the boundaries meet the stored areas. Longitude comes first");
            }
        }
        draft.edit(Psap.TABLE, psaps.values(), psap -> false);
        draft.edit(Area.TABLE, areas.values(), area -> prune);
        draft.edit(
                Route.TABLE,
                routes.values(),
                route -> prune && route.match() == Match.AREA && !areas.containsKey(route.value()));
    }

    private static <R extends Row> R row(Table<R> table, String name, String... texts) {
        return new RowReader<>(table).read(0, name, Arrays.asList(texts));
    }
}
