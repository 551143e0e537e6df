package org.mayday.profiles.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mayday.ims.Plmn;
import org.mayday.profiles.rows.EmergencyNumber;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Rows;

/** What dialled digits mean: first a local row, then the row of the caller's own network, then any other. */
final class EmergencyNumbers {
    private final Map<String, List<EmergencyNumber>> byDigits = new HashMap<>();

    /** TS 22.101 10.1.1: every handset takes 112 and 911 for emergency numbers, so they count while none is listed. */
    EmergencyNumbers(Rows<EmergencyNumber> rows) {
        List<EmergencyNumber> all = new ArrayList<>(rows.all());
        if (all.isEmpty()) {
            RowReader<EmergencyNumber> reader = new RowReader<>(EmergencyNumber.TABLE);
            Stream.of("112", "911")
                    .forEach(digits -> all.add(reader.read(0, digits, Arrays.asList(digits, "", "", ""))));
        }
        all.forEach(row -> byDigits.computeIfAbsent(row.number(), first -> new ArrayList<>())
                .add(row));
    }

    Optional<EmergencyNumber> find(String digits, List<Plmn> networks) {
        return byDigits.getOrDefault(digits, Collections.emptyList()).stream()
                .min(Comparator.comparingInt(row -> rank(row, networks)));
    }

    private static int rank(EmergencyNumber row, List<Plmn> networks) {
        return row.plmn()
                .map(plmn -> networks.contains(plmn) ? networks.indexOf(plmn) : networks.size())
                .orElse(-1);
    }
}
