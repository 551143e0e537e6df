package org.mayday.profiles.importing;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.mayday.ims.CivicAddress;
import org.mayday.ims.Position;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.rows.Place;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.RowReader;

/** Makes a place of each row of a list of cells, access points or subnets. It needs no area. */
final class PlaceImport {
    private static final int PLACES_PER_CHECK = 10_000;

    private final Draft draft;
    private final RowReader<Place> reader = new RowReader<>(Place.TABLE);
    private final Map<Object, Place> places = new LinkedHashMap<>();

    PlaceImport(Draft draft) {
        this.draft = draft;
    }

    /** Whether the text is such a list, and not the table itself. */
    static boolean isList(TextFile text, ImportOptions options) {
        return !ListColumns.<CellField>find(
                                text,
                                (above, delimiter, cells) -> Optional.of(new ListColumns<>(
                                                above, delimiter, cells, CellField.values(), Collections.emptyMap()))
                                        .filter(any -> cells.stream()
                                                .map(ListColumns::key)
                                                .anyMatch("match"::equals)))
                        .isPresent()
                && CellList.looksLikePlaces(text, options);
    }

    void read(InputFile file, CellList list) {
        list.forEachCell(
                draft,
                (number, row, cell) -> add(file, number, row, cell.kind().name(), cell.toString()),
                (number, row) -> {
                    boolean wlan = !row.text(PlaceField.WLAN).isEmpty();
                    add(
                            file,
                            number,
                            row,
                            wlan ? "WLAN" : "SUBNET",
                            row.text(wlan ? PlaceField.WLAN : PlaceField.SUBNET));
                });
    }

    private void add(InputFile file, int number, CellRow row, String kind, String value) {
        Optional<Position> position = row.position();
        String match = kind.toLowerCase(Locale.ROOT);
        String[] degrees = position.map(Position::toString).orElse(" ").split(" ", -1);
        String address = addressOf(row);
        String label = row.text(PlaceField.LABEL);
        if (!position.isPresent() && address.isEmpty() && label.isEmpty()) {
            draft.leaveOut(file.name + ", row " + number + ", " + value + ": it has no position, address or label");
            return;
        }
        Place place = read(
                match + '-' + value,
                Arrays.asList(
                        match,
                        value,
                        degrees[0],
                        degrees[1],
                        position.isPresent() ? radiusOf(row) : "",
                        address,
                        label));
        Place earlier = places.putIfAbsent(place.key(), place);
        if (earlier != null && !earlier.hasTextsOf(place)) {
            draft.leaveOut(
                    file.name + ", row " + number + ", " + value + ": an earlier row says otherwise, and counts");
        }
        if (places.size() % PLACES_PER_CHECK == 0) {
            HeapLimit.require(HeapLimit.forRows(places.size(), 0));
        }
    }

    private Place read(String name, List<String> texts) {
        try {
            return reader.read(0, name, texts);
        } catch (InvalidTableException invalid) {
            Problem problem = invalid.problems().get(0);
            throw new BadValueException(problem.column() + " is '" + problem.value() + "': " + problem.cause());
        }
    }

    /** Lists give fractions of a metre. With three digits after the mark, it may as well be a thousands separator. */
    private static String radiusOf(CellRow row) {
        String text = row.text(PlaceField.RADIUS);
        return text.matches("\\d{1,7}[.,](\\d{1,2}|\\d{4,20})")
                ? Long.toString(Math.round(Math.ceil(Double.parseDouble(text.replace(',', '.')))))
                : text;
    }

    private static String addressOf(CellRow row) {
        StringJoiner address = new StringJoiner(";");
        for (PlaceField field : PlaceField.values()) {
            String text = row.text(field);
            boolean whole = field == PlaceField.CIVIC
                    || (field == PlaceField.ADDRESS && CivicAddress.parse(text).isPresent());
            if (!text.isEmpty() && (whole || field.element != null)) {
                address.add(whole ? text : field.element + "=" + text.replace(';', ','));
            }
        }
        return address.toString();
    }

    /** A place that the operator has named keeps its row. Pruning removes those that were made from a list. */
    void finish(boolean prune) {
        for (Place stored : draft.snapshot().rows(Place.TABLE).all()) {
            if (!isMade(stored) && places.remove(stored.key()) != null) {
                draft.leaveOut(stored.texts().get(1) + " keeps its own place " + stored);
            }
        }
        draft.edit(
                Place.TABLE, places.values(), stored -> isMade(stored) && (prune || places.containsKey(stored.key())));
    }

    private static boolean isMade(Place place) {
        return place.name().equals(place.kind() + "-" + place.texts().get(1));
    }
}
