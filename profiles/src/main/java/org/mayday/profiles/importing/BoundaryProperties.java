package org.mayday.profiles.importing;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.ServiceUrn;
import org.mayday.profiles.maps.Feature;
import org.mayday.profiles.table.BadValueException;

/** What the properties of a feature say. Its methods throw {@link BadValueException} for what cannot be read. */
final class BoundaryProperties {
    private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^!-~\\p{L}\\p{Nd}]+");

    /** NENA-STA-006 names the service of a boundary so, and its earlier version with {@code nena}. */
    private static final Pattern NENA_SERVICE =
            Pattern.compile("urn:(?:emergency|nena):service:(?:sos|responder)(\\..+)?");

    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})[-/](\\d\\d)[-/](\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?) ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");

    private final Feature feature;
    private final Map<String, String> named;

    BoundaryProperties(Feature feature, Map<String, String> named) {
        this.feature = feature;
        this.named = named;
    }

    Optional<String> text(BoundaryField field) {
        for (String title : titles(field)) {
            Optional<String> text = feature.text(title);
            if (text.isPresent()) {
                return text;
            }
        }
        return Optional.empty();
    }

    private List<String> titles(BoundaryField field) {
        String own = named.get(field.toString());
        return own == null ? field.titles() : Collections.singletonList(own);
    }

    String name() {
        String given = text(BoundaryField.NAME)
                .orElseThrow(() ->
                        new BadValueException("it has no property " + String.join(" or ", titles(BoundaryField.NAME))
                                + "; choose one of " + feature.propertyNames() + " with --column name=PROPERTY"));
        return NOT_IN_A_NAME
                .matcher(Normalizer.normalize(given, Normalizer.Form.NFC))
                .replaceAll(" ")
                .trim();
    }

    ServiceUrn service() {
        String given = text(BoundaryField.SERVICE).orElse(ServiceUrn.SOS.toString());
        Matcher nena = NENA_SERVICE.matcher(given.toLowerCase(Locale.ROOT));
        String urn = nena.matches() ? ServiceUrn.SOS + subService(Objects.toString(nena.group(1), "")) : given;
        return ServiceUrn.parse(urn)
                .filter(service -> service.isEmergency() || service.isTest())
                .orElseThrow(() -> new BadValueException(
                        "the service " + given + " is none that a caller can ask for, such as urn:service:sos"));
    }

    /** RFC 5031's name for one of NENA's responders. */
    private static String subService(String nena) {
        return nena.replaceFirst("^\\.psap$", "")
                .replaceFirst("^\\.ems(?=\\.|$)", ".ambulance")
                .replaceFirst("^\\.poison_control$", ".poison")
                .replaceFirst("^\\.mountain_rescue$", ".mountain")
                .replaceFirst("^\\.coast_guard$", ".marine");
    }

    /** Why the feature does not hold at that time, if so. */
    Optional<String> whyNotInForce(Instant now) {
        Optional<String> early =
                time(BoundaryField.EFFECTIVE).filter(now::isBefore).map(time -> "it takes effect on " + time);
        return early.isPresent()
                ? early
                : time(BoundaryField.EXPIRE).filter(time -> !now.isBefore(time)).map(time -> "it expired on " + time);
    }

    private Optional<Instant> time(BoundaryField field) {
        return text(field).map(text -> {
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
                        titles(field).get(0) + " is '" + text + "'; expected a time such as 2026-03-01T00:00:00Z");
            }
        });
    }
}
