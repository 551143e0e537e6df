package org.mayday.profiles.importing;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.table.BadValueException;

/** One feature of a GeoJSON file. Its methods throw {@link BadValueException} for what cannot be read. */
final class Feature {
    /** NENA-STA-006 names the service of a PSAP's boundary so, and its earlier version with {@code nena}. */
    private static final Pattern NENA_SERVICE = Pattern.compile("(?i)urn:(?:emergency|nena):service:(sos(?:\\..+)?)");

    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})[-/](\\d\\d)[-/](\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?) ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");

    private static final char REPLACEMENT = 0xFFFD;

    final int number;
    private final Map<String, Object> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<?, ?> geometry;

    Feature(int number, @Nullable Object json) {
        this.number = number;
        Map<?, ?> feature = object(json);
        object(feature.get("properties"))
                .forEach((key, value) -> properties.put(String.valueOf(key).trim(), value));
        properties.putIfAbsent("id", feature.get("id"));
        geometry = object(feature.get("geometry"));
    }

    static Map<?, ?> object(@Nullable Object json) {
        return json instanceof Map ? (Map<?, ?>) json : Collections.emptyMap();
    }

    /** The first of these properties that has a value. */
    Optional<String> text(String... names) {
        return Stream.of(names)
                .map(properties::get)
                .filter(Objects::nonNull)
                .map(value -> value instanceof List
                        ? ((List<?>) value).stream().map(String::valueOf).collect(Collectors.joining(" "))
                        : value.toString())
                .map(String::trim)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .map(Feature::undamaged);
    }

    private static String undamaged(String text) {
        if (text.indexOf(REPLACEMENT) >= 0) {
            throw new BadValueException("'" + text + "' holds a byte that is no character in the file's encoding");
        }
        return text;
    }

    ServiceUrn service() {
        String given = text("ServiceURN", "service").orElse(ServiceUrn.SOS.toString());
        Matcher nena = NENA_SERVICE.matcher(given);
        String urn = nena.matches() ? "urn:service:" + nena.group(1).replaceFirst("(?i)^sos\\.psap$", "sos") : given;
        return ServiceUrn.parse(urn)
                .filter(service -> service.isEmergency() || service.isTest())
                .orElseThrow(() -> new BadValueException(
                        "the service " + given + " is none that a caller can ask for, such as urn:service:sos"));
    }

    /** Why the feature does not hold at that time, if so. */
    Optional<String> whyNotInForce(Instant now) {
        Optional<String> early = time("Effective").filter(now::isBefore).map(time -> "it takes effect on " + time);
        return early.isPresent()
                ? early
                : time("Expire").filter(time -> !now.isBefore(time)).map(time -> "it expired on " + time);
    }

    private Optional<Instant> time(String property) {
        return text(property).map(text -> {
            // ArcGIS writes milliseconds since 1970.
            if (text.matches("\\d{12,15}")) {
                return Instant.ofEpochMilli(Long.parseLong(text));
            }
            Matcher parts = TIME.matcher(text);
            try {
                String day = parts.matches() ? parts.group(1) + "-" + parts.group(2) + "-" + parts.group(3) : "";
                return LocalDate.parse(day)
                        .atTime(LocalTime.parse(Objects.toString(parts.group(4), "00:00")))
                        .toInstant(ZoneOffset.of(Objects.toString(parts.group(5), "Z")));
            } catch (DateTimeException malformed) {
                throw new BadValueException(
                        property + " is '" + text + "'; expected a time such as 2026-03-01T00:00:00Z");
            }
        });
    }

    String wkt() {
        String type = Objects.toString(geometry.get("type"), "no geometry");
        boolean multiple = type.equals("MultiPolygon");
        if (!multiple && !type.equals("Polygon")) {
            throw new BadValueException(
                    "expected a Polygon or MultiPolygon, but it has " + (geometry.isEmpty() ? type : "a " + type));
        }
        StringBuilder wkt = new StringBuilder(multiple ? "MULTIPOLYGON " : "POLYGON ");
        append(geometry.get("coordinates"), multiple ? 3 : 2, wkt);
        return wkt.toString();
    }

    private static void append(@Nullable Object json, int depth, StringBuilder wkt) {
        List<?> items = json instanceof List ? (List<?>) json : Collections.emptyList();
        if (items.isEmpty()
                || (depth == 0
                        && !(items.size() >= 2 && items.get(0) instanceof Number && items.get(1) instanceof Number))) {
            throw new BadValueException("its coordinates are not rings of [longitude, latitude] numbers");
        }
        if (depth == 0) {
            wkt.append(degrees(items.get(0))).append(' ').append(degrees(items.get(1)));
            return;
        }
        for (int i = 0; i < items.size(); i++) {
            append(items.get(i), depth - 1, wkt.append(i == 0 ? "(" : ", "));
        }
        wkt.append(')');
    }

    /** One text for 7 and 7.0, so that a file saved by another program is no change. */
    private static String degrees(Object number) {
        String text = Double.toString(((Number) number).doubleValue());
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
