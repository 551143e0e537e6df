package org.mayday.profiles.importing;

import java.text.Normalizer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.model.Coverage;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Table;

/** Makes areas, PSAPs and routes of GeoJSON features: NENA's PsapPolygon layer, or one with the tables' own columns. */
final class BoundaryImport {
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^!-~\\p{L}\\p{Nd}]+");

    private final Draft draft;
    private final Snapshot before;
    private final Coverage coverage;
    private final Instant now;
    private final Map<String, Area> areas = new HashMap<>();
    private final Map<String, Psap> psaps = new HashMap<>();
    private final Map<String, Route> routes = new HashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    BoundaryImport(Draft draft, Instant now) {
        this.draft = draft;
        this.now = now;
        before = draft.snapshot();
        coverage = new Coverage(before);
    }

    void read(InputFile file, TextFile text) {
        if (text.encodingGuessed()) {
            throw file.refusal("the file is not Unicode; save it as UTF-8, or name its charset");
        }
        GeoJson.read(file, text, feature -> {
            String label = "feature " + feature.number;
            try {
                String name = nameOf(feature);
                label += ", " + name;
                add(feature, name, file.name + ", " + label);
            } catch (BadValueException bad) {
                refuse(new Problem(file.name, 0, label, "", "", String.valueOf(bad.getMessage())));
            } catch (InvalidTableException bad) {
                Problem first = bad.problems().get(0);
                boolean shape = first.column().equals("wkt");
                refuse(new Problem(
                        file.name, 0, label, shape ? "" : first.column(), shape ? "" : first.value(), first.cause()));
            }
        });
        if (!problems.isEmpty()) {
            throw new InvalidTableException(problems);
        }
    }

    private static String nameOf(Feature feature) {
        String given = feature.text("NGUID", "name", "DsplayName", "id")
                .orElseThrow(() -> new BadValueException("it has no property NGUID, name or id"));
        return NOT_IN_A_NAME
                .matcher(Normalizer.normalize(given, Normalizer.Form.NFC))
                .replaceAll(" ")
                .trim();
    }

    private void refuse(Problem problem) {
        if (problems.size() < InvalidTableException.MAX_PROBLEMS) {
            problems.add(problem);
        }
    }

    private void add(Feature feature, String name, String label) {
        Optional<String> notInForce = feature.whyNotInForce(now);
        if (notInForce.isPresent()) {
            draft.leaveOut(label + ": " + notInForce.get());
            return;
        }
        Area area = row(Area.TABLE, name, feature.wkt());
        if (areas.putIfAbsent(area.name(), area) != null) {
            throw new BadValueException(
                    "an earlier feature has the same name; join the two in a MultiPolygon, or rename one");
        }
        Optional<String> named = feature.text("ServiceURI", "uri").map(uri -> psap(feature, area, uri));
        Optional<String> wanted = named.isPresent() ? named : feature.text("psaps", "psap");
        if (wanted.isPresent()) {
            route(area, feature.service(), wanted.get());
        } else if (!coverage.routeOf(feature.service(), area.name()).isPresent()) {
            draft.warn(label + " gets no route, as it has no property ServiceURI, uri or psaps");
        }
    }

    /** The name of the feature's PSAP. A list of PSAPs is separated by spaces, so the name has none. */
    private String psap(Feature feature, Area area, String uri) {
        String name = Normalizer.normalize(feature.text("DsplayName", "psap").orElse(area.name()), Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{Nd}_.]+", "-")
                .replaceAll("^-|-$", "");
        Optional<Psap> stored = before.psap(name);
        Psap psap = withUri(stored, name, uri);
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
        if (!stored.filter(route -> route.psaps().get(0).equals(wanted)).isPresent()) {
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

    /** A stored PSAP keeps its other columns. */
    private static Psap withUri(Optional<Psap> stored, String name, String uri) {
        List<Column<?>> columns = Psap.TABLE.columns();
        List<String> texts = new ArrayList<>(stored.map(Psap::texts).orElse(Collections.nCopies(columns.size(), "")));
        texts.set(columns.indexOf(Psap.URI), uri);
        return new RowReader<>(Psap.TABLE).read(0, name, texts);
    }

    private static <R extends Row> R row(Table<R> table, String name, String... texts) {
        return new RowReader<>(table).read(0, name, Arrays.asList(texts));
    }
}
