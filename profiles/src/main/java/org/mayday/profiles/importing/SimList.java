package org.mayday.profiles.importing;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.JsonValues;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;

/** A file of SIMs: a vendor's list with a header, a vendor's output file, or an export of Open5GS's subscribers. */
final class SimList {
    private static final Pattern OUTPUT_TITLES = Pattern.compile("(?i)\\s*var_out\\s*:(.*)");
    private static final Pattern TRANSPORT_KEY = Pattern.compile("(?i)\\s*transport_?key\\s*:\\s*0*[1-9].*");
    private static final Pattern OPEN5GS = Pattern.compile("(?s)(?=.*\"imsi\"\\s*:)(?=.*\"security\"\\s*:).*");
    private static final int LINES_SEARCHED = 200;
    private static final int CHARACTERS_SEARCHED = 20_000;

    private SimList() {}

    static boolean looksLike(TextFile text, ImportOptions options) {
        return isOpen5gs(text) || isOutputFile(text) || columns(text, options).isPresent();
    }

    /** Gives each SIM to the action, and each fault to {@code faulty}. */
    static void forEach(
            InputFile file,
            TextFile given,
            ImportOptions options,
            ListColumns.RowAction<SimField> action,
            Consumer<Problem> faulty) {
        if (isOpen5gs(given)) {
            readOpen5gs(file, given, action, faulty);
            return;
        }
        TextFile text = isOutputFile(given) ? toCsv(file, given) : given;
        ListColumns<SimField> columns = columns(text, options)
                .orElseThrow(() ->
                        file.refusal("found no header line; a list of SIMs needs the columns IMSI, Ki, and OPC or OP"));
        columns.check(file, SimField.values(), options.columns);
        if (!columns.has(SimField.K)) {
            throw encrypted(file);
        }
        columns.forEach(file, text, action, faulty);
    }

    private static Optional<ListColumns<SimField>> columns(TextFile text, ImportOptions options) {
        return ListColumns.find(text, (above, delimiter, cells) -> {
            ListColumns<SimField> found =
                    new ListColumns<>(above + 1, delimiter, cells, SimField.values(), options.columns);
            boolean keys = found.has(SimField.K)
                    || found.otherTitles().map(ListColumns::key).anyMatch("eki"::equals);
            return Optional.of(found).filter(any -> keys && found.has(SimField.IMSI));
        });
    }

    private static InvalidTableException encrypted(InputFile file) {
        return file.refusal("the keys are encrypted with a transport key; decrypt them first");
    }

    private static boolean isOutputFile(TextFile text) {
        return Stream.of(text.start(CHARACTERS_SEARCHED).split("\\R", LINES_SEARCHED))
                .anyMatch(line -> OUTPUT_TITLES.matcher(line).matches());
    }

    /** The line {@code var_out:} has the titles between slashes, and the rows have spaces. Each line keeps its number. */
    private static TextFile toCsv(InputFile file, TextFile text) {
        HeapLimit.require(5L * text.size());
        StringBuilder csv = new StringBuilder();
        boolean inRows = false;
        try (BufferedReader lines = text.open()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher titles = OUTPUT_TITLES.matcher(line);
                if (TRANSPORT_KEY.matcher(line).matches()) {
                    throw encrypted(file);
                } else if (titles.matches()) {
                    csv.append(titles.group(1).replace('/', ','));
                    inRows = true;
                } else if (inRows && !line.startsWith("*")) {
                    csv.append(line.trim().replaceAll("\\s+", ","));
                }
                csv.append('\n');
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return new TextFile(csv.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static boolean isOpen5gs(TextFile text) {
        int first = JsonValues.firstCharacter(text);
        String start = text.start(CHARACTERS_SEARCHED);
        return (first == '{' || first == '[') && OPEN5GS.matcher(start).matches();
    }

    /** mongoexport writes one document after another, or an array of them. */
    private static void readOpen5gs(
            InputFile file, TextFile text, ListColumns.RowAction<SimField> action, Consumer<Problem> faulty) {
        HeapLimit.require(5L * text.size());
        int number = 0;
        try (JsonParser json = JsonValues.parser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token != JsonToken.START_ARRAY && token != JsonToken.END_ARRAY) {
                    Map<?, ?> document = JsonValues.object(JsonValues.read(json));
                    try {
                        action.accept(++number, field -> cell(document, field));
                    } catch (BadValueException bad) {
                        faulty.accept(new Problem(file.name, number, "", "", "", String.valueOf(bad.getMessage())));
                    }
                }
            }
        } catch (JsonProcessingException malformed) {
            throw file.refusal(JsonValues.describe(malformed));
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    private static String cell(Map<?, ?> document, SimField field) {
        boolean identity = field == SimField.IMSI || field == SimField.MSISDN;
        Object value = (identity ? document : JsonValues.object(document.get("security"))).get(field.toString());
        if (value instanceof Map) {
            // Extended JSON wraps a number, as in {"$numberLong": "97"}.
            value = JsonValues.object(value).values().stream()
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        return value instanceof List
                ? JsonValues.list(value).stream().map(String::valueOf).collect(Collectors.joining(","))
                : JsonValues.text(value).trim();
    }
}
