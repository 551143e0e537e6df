package org.mayday.profiles.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mayday.ims.Position;
import org.mayday.ims.RadioId;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.model.Coverage;
import org.mayday.profiles.rows.Match;
import org.mayday.profiles.rows.Route;
import org.mayday.profiles.table.ColumnSyntax;
import org.mayday.profiles.table.RowReader;

/** Gives each cell of a list the routes of the area that it lies in. */
final class CellImport {
    /** The names of the routes that are made here, by which they are told from the operator's own. */
    private static final Pattern MADE = Pattern.compile("(?:ecgi|ncgi|cgi)-\\d{3}-[\\d-]+(?:/sos\\..+|/test\\..+)?");

    private static final int ROUTES_PER_CHECK = 10_000;

    private final Draft draft;
    private final Coverage coverage;

    private final RowReader<Route> reader = new RowReader<>(Route.TABLE);
    private final List<Route> routes = new ArrayList<>();
    private final Map<RadioId, List<Route>> listed = new HashMap<>();

    private int inside;
    private int insideIfSwapped;

    CellImport(Draft draft) {
        this.draft = draft;
        coverage = new Coverage(draft.snapshot());
    }

    static String routeName(String place, ServiceUrn service) {
        return service.equals(ServiceUrn.SOS)
                ? place
                : place + "/" + service.toString().substring("urn:service:".length());
    }

    void read(InputFile file, CellList list) {
        if (draft.snapshot().rows(Route.TABLE).all().stream().noneMatch(route -> route.match() == Match.AREA)) {
            if (draft.problems().total() > 0) {
                return;
            }
            throw file.refusal(
                    "no route is for an area, so no cell can get one; import the boundaries first, or with it");
        }
        inside = 0;
        insideIfSwapped = 0;
        CellList.OwnCells each = (number, row, cell) -> {
            if (routes.size() > CsvImport.MAX_ROWS) {
                throw TableTooLargeException.rows();
            }
            place(cell, row.position())
                    .ifPresent(
                            cause -> draft.leaveOut(file.name + ", row " + number + ", cell " + cell + ": " + cause));
        };
        list.forEachCell(draft, each, (number, row) -> {});
        if (insideIfSwapped > inside) {
            throw file.refusal("latitude and longitude seem swapped: " + inside + " cells lie in an area, and "
                    + insideIfSwapped + " others would if they were exchanged");
        }
    }

    /** Returns why the cell gets no route, or not all of them. */
    private Optional<String> place(RadioId cell, Optional<Position> position) {
        if (!position.isPresent()) {
            return Optional.of("it has no position");
        }
        List<Route> byArea = coverage.routesAt(position.get());
        if (byArea.isEmpty()) {
            CellRow.swapped(position.get().latitude(), position.get().longitude())
                    .filter(other -> !coverage.routesAt(other).isEmpty())
                    .ifPresent(other -> insideIfSwapped++);
            return Optional.of("its position " + position.get() + " is outside every area that has a route");
        }
        inside++;
        List<Route> earlier = listed.putIfAbsent(cell, byArea);
        if (earlier != null) {
            return earlier.equals(byArea)
                    ? Optional.empty()
                    : Optional.of("an earlier row puts it in another area, and counts");
        }
        Optional<String> kept = Optional.empty();
        for (Route area : byArea) {
            Optional<Route> own = coverage.routeOf(area.service(), cell).filter(route -> !isMade(route));
            if (own.isPresent()) {
                kept = Optional.of("it keeps its own route " + own.get());
            } else {
                String match = cell.kind().name().toLowerCase(Locale.ROOT);
                List<String> texts = Arrays.asList(
                        area.service().toString(),
                        match,
                        cell.toString(),
                        ColumnSyntax.listOf(area.psaps()),
                        area.ring().toString());
                routes.add(reader.read(0, routeName(match + "-" + cell, area.service()), texts));
                if (routes.size() % ROUTES_PER_CHECK == 0) {
                    // How many there will be shows only at the end. What is left to take is for storing them.
                    HeapLimit.require(HeapLimit.forRows(routes.size(), 0));
                }
            }
        }
        return kept;
    }

    /** A listed cell has only the routes of the area that it is in now. */
    void finish(boolean prune) {
        draft.edit(
                Route.TABLE,
                routes,
                route -> isMade(route)
                        && (prune || route.cell().filter(listed::containsKey).isPresent()));
    }

    private static boolean isMade(Route route) {
        return MADE.matcher(route.name()).matches();
    }
}
