package org.mayday.ims;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A street address, or the part of one that is known (RFC 5139). Addresses compare without letter case. */
public final class CivicAddress implements Serializable {
    private static final long serialVersionUID = 1;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cntrl}\\u00A0]+");

    /** The elements of the schema, in its order. */
    public enum Element {
        COUNTRY,
        A1,
        A2,
        A3,
        A4,
        A5,
        A6,
        PRM,
        PRD,
        RD,
        STS,
        POD,
        POM,
        RDSEC,
        RDBR,
        RDSUBBR,
        HNO,
        HNS,
        LMK,
        LOC,
        FLR,
        NAM,
        PC,
        BLD,
        UNIT,
        ROOM,
        SEAT,
        PLC,
        PCN,
        POBOX,
        ADDCODE;

        public static Optional<Element> parse(String name) {
            return Arrays.stream(values())
                    .filter(element -> element.name().equalsIgnoreCase(name.trim()))
                    .findFirst();
        }

        @Override
        public String toString() {
            return this == COUNTRY ? "country" : name();
        }
    }

    private final EnumMap<Element, String> values;
    private final EnumMap<Element, String> folded;

    private CivicAddress(EnumMap<Element, String> values, EnumMap<Element, String> folded) {
        this.values = values;
        this.folded = folded;
    }

    /** Leaves out blank elements; empty if no other is left. */
    public static Optional<CivicAddress> of(Map<Element, String> elements) {
        EnumMap<Element, String> values = new EnumMap<>(Element.class);
        EnumMap<Element, String> folded = new EnumMap<>(Element.class);
        elements.forEach((element, text) -> {
            String value = SPACES.matcher(text).replaceAll(" ").trim();
            if (!value.isEmpty()) {
                values.put(element, value);
                folded.put(element, fold(value));
            }
        });
        return values.isEmpty() ? Optional.empty() : Optional.of(new CivicAddress(values, folded));
    }

    /** Reads the form {@code country=DE;A1=Bayern}. */
    public static Optional<CivicAddress> parse(String text) {
        Map<Element, String> elements = new EnumMap<>(Element.class);
        for (String pair : text.split(";", -1)) {
            if (pair.trim().isEmpty()) {
                continue;
            }
            String[] parts = pair.split("=", 2);
            Optional<Element> element = Element.parse(parts[0]);
            boolean hasValue = parts.length == 2 && !parts[1].trim().isEmpty();
            if (!element.isPresent() || !hasValue || elements.put(element.get(), parts[1]) != null) {
                return Optional.empty();
            }
        }
        return of(elements);
    }

    public Set<Element> elements() {
        return Collections.unmodifiableSet(values.keySet());
    }

    public Optional<String> get(Element element) {
        return Optional.ofNullable(values.get(element));
    }

    /** The address cut down to these elements; empty unless it has them all. */
    public Optional<CivicAddress> limitedTo(Set<Element> wanted) {
        if (wanted.isEmpty() || !values.keySet().containsAll(wanted)) {
            return Optional.empty();
        }
        CivicAddress part = new CivicAddress(values.clone(), folded.clone());
        part.values.keySet().retainAll(wanted);
        part.folded.keySet().retainAll(wanted);
        return Optional.of(part);
    }

    /** By way of upper case, so that a sharp s equals the "SS" that capitals write for it. */
    private static String fold(String value) {
        return Normalizer.normalize(value, Normalizer.Form.NFC)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CivicAddress && folded.equals(((CivicAddress) other).folded);
    }

    @Override
    public int hashCode() {
        return folded.hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(";");
        values.forEach((element, value) -> text.add(element + "=" + value));
        return text.toString();
    }
}
