package org.mayday.profiles.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.routing.CallerLocation;
import org.mayday.profiles.rows.AccessNetwork;
import org.mayday.profiles.rows.Area;
import org.mayday.profiles.rows.EmergencyNumber;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Partner;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.rows.Trunk;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;

/** The rules that span rows and tables. */
public final class Integrity {
    private Integrity() {}

    /**
     * Checks the rules that a change of one table can break.
     *
     * @throws InvalidTableException if one is broken
     */
    public static void check(Snapshot snapshot, Table<?> changed) {
        List<Problem> problems = problems(snapshot, changed);
        if (!problems.isEmpty()) {
            throw new InvalidTableException(problems);
        }
    }

    /** The first of {@link #allProblems}. */
    public static List<Problem> problems(Snapshot snapshot, Table<?> changed) {
        return allProblems(snapshot, changed)
                .limit(InvalidTableException.MAX_PROBLEMS)
                .collect(Collectors.toList());
    }

    public static Stream<Problem> allProblems(Snapshot snapshot, Table<?> changed) {
        Stream<Problem> problems = Stream.empty();
        if (changed.equals(Route.TABLE)) {
            problems = Stream.of(
                            missingPsaps(snapshot),
                            missingAreas(snapshot),
                            snapshot.routeIndex().conflicts().stream(),
                            missingDefault(snapshot))
                    .reduce(Stream.empty(), Stream::concat);
        } else if (changed.equals(Psap.TABLE)) {
            problems = Stream.concat(
                    missingPsaps(snapshot).map(dangling -> stillUsed(changed, dangling)), missingTrunks(snapshot));
        } else if (changed.equals(Trunk.TABLE)) {
            problems = missingTrunks(snapshot).map(dangling -> stillUsed(changed, dangling));
        } else if (changed.equals(Area.TABLE)) {
            problems = missingAreas(snapshot).map(dangling -> stillUsed(changed, dangling));
        } else if (changed.equals(Partner.TABLE)) {
            Rows<Partner> partners = snapshot.rows(Partner.TABLE);
            // Two rows of one PLMN have the same domain by default, which is one fault.
            problems = Stream.concat(
                    repeats(partners, Partner.PLMN, Partner::plmn, Partner::plmn),
                    repeats(
                            partners,
                            Partner.DOMAIN,
                            Partner::domain,
                            row -> row.domain().equals(row.plmn().homeDomain())
                                    ? row
                                    : row.domain().toLowerCase(Locale.ROOT)));
        } else if (changed.equals(Place.TABLE)) {
            problems = snapshot.placeIndex().conflicts().stream();
        } else if (changed.equals(AccessNetwork.TABLE)) {
            problems = repeats(
                    snapshot.rows(AccessNetwork.TABLE), AccessNetwork.CIDR, AccessNetwork::cidr, AccessNetwork::cidr);
        } else if (changed.equals(EmergencyNumber.TABLE)) {
            problems = repeats(
                    snapshot.rows(EmergencyNumber.TABLE),
                    EmergencyNumber.NUMBER,
                    EmergencyNumber::number,
                    row -> row.number() + " " + row.plmn());
        }
        return problems;
    }

    /** Whether there is a default route, and at least one of its PSAPs exists. */
    public static boolean hasLastResort(Snapshot snapshot) {
        return snapshot.choosePsap(ServiceUrn.SOS, CallerLocation.UNKNOWN)
                .flatMap(choice -> snapshot.rows(Route.TABLE).find(choice.route()))
                .filter(route -> route.psaps().stream()
                        .anyMatch(name -> snapshot.psap(name).isPresent()))
                .isPresent();
    }

    /** What is accepted but will not work as the operator may expect. */
    public static List<String> warnings(Snapshot snapshot) {
        List<String> warnings = new ArrayList<>();
        for (Psap psap : snapshot.psaps()) {
            snapshot.obstacleTo(psap).ifPresent(cause -> warnings.add("PSAP " + psap + " is skipped, as " + cause));
        }
        return warnings;
    }

    /** The names in one route that point at nothing, for a writer that changes a row at a time. */
    public static List<Problem> danglingNames(Route route, Predicate<String> isPsap, Predicate<String> isArea) {
        List<Problem> problems = new ArrayList<>();
        for (String psap : route.psaps()) {
            if (!isPsap.test(psap)) {
                String hint = psap.contains(",") || psap.contains(";") ? "; a list is separated by spaces" : "";
                if (isPsap.test(String.join(" ", route.psaps()))) {
                    hint = "; put a name that holds a space in double quotes";
                }
                problems.add(Problem.of(route, Route.PSAPS, psap, "psaps has no row of this name" + hint));
            }
        }
        if (route.match() == Match.AREA && !isArea.test(route.value())) {
            problems.add(Problem.of(route, Route.VALUE, route.value(), "areas has no row of this name"));
        }
        return problems;
    }

    /** The trunk of one PSAP, if it points at nothing. */
    public static List<Problem> danglingTrunk(Psap psap, Predicate<String> isTrunk) {
        return psap.trunk()
                .filter(isTrunk.negate())
                .map(name ->
                        Collections.singletonList(Problem.of(psap, Psap.TRUNK, name, "trunks has no row of this name")))
                .orElse(Collections.emptyList());
    }

    /** The same fault, told of the table that lost the row. */
    private static Problem stillUsed(Table<?> table, Problem dangling) {
        String user = dangling.table().equals(Psap.TABLE.name()) ? "PSAP " : "route ";
        String cause = "this row is missing, but the " + user + dangling.name() + " uses it; change " + dangling.table()
                + " first";
        return new Problem(table.name(), 0, "", "name", dangling.value(), cause);
    }

    private static Stream<Problem> missingPsaps(Snapshot snapshot) {
        Predicate<String> isPsap = name -> snapshot.psap(name).isPresent();
        if (snapshot.routeIndex().psapsUsed().stream().allMatch(isPsap)) {
            return Stream.empty();
        }
        return snapshot.rows(Route.TABLE).all().stream()
                .flatMap(route -> danglingNames(route, isPsap, area -> true).stream());
    }

    private static Stream<Problem> missingTrunks(Snapshot snapshot) {
        return snapshot.psaps().stream()
                .flatMap(
                        psap -> danglingTrunk(psap, name -> snapshot.trunk(name).isPresent()).stream());
    }

    private static Stream<Problem> missingAreas(Snapshot snapshot) {
        Predicate<String> isArea = name -> snapshot.rows(Area.TABLE).find(name).isPresent();
        return snapshot.rows(Route.TABLE).all().stream()
                .filter(route -> route.match() == Match.AREA)
                .flatMap(route -> danglingNames(route, psap -> true, isArea).stream());
    }

    private static Stream<Problem> missingDefault(Snapshot snapshot) {
        String cause = "there is no default route: one row needs the match default and the service " + ServiceUrn.SOS;
        return snapshot.hasDefaultRoute() ? Stream.empty() : Stream.of(Problem.of(Route.TABLE, cause));
    }

    private static <R extends Row> Stream<Problem> repeats(
            Rows<R> rows, Column<?> column, Function<R, Object> shown, Function<R, Object> key) {
        Map<Object, R> seen = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (R row : rows.all()) {
            R first = seen.putIfAbsent(key.apply(row), row);
            if (first != null) {
                problems.add(Problem.of(row, column, shown.apply(row).toString(), "the row " + first + " has it too"));
            }
        }
        return problems.stream();
    }
}
