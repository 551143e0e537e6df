package org.mayday.profiles.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mayday.ims.Imsi;
import org.mayday.ims.Msisdn;
import org.mayday.ims.Plmn;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Octets;
import org.mayday.profiles.change.Draft;
import org.mayday.profiles.csv.CsvImport;
import org.mayday.profiles.csv.HeapLimit;
import org.mayday.profiles.csv.TableTooLargeException;
import org.mayday.profiles.csv.TextFile;
import org.mayday.profiles.rows.Network;
import org.mayday.profiles.rows.Subscriber;
import org.mayday.profiles.table.BadValueException;
import org.mayday.profiles.table.InvalidTableException;
import org.mayday.profiles.table.Problem;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Rows;

/** Makes {@code aka} subscribers of SIMs. No problem quotes a cell, since a shifted row may have a key or a PIN in any. */
final class SimImport {
    private static final Pattern SEPARATORS = Pattern.compile("^0[xX]|[\\s\\p{Z}:-]");
    private static final int ROWS_PER_CHECK = 10_000;

    private final Draft draft;
    private final Network network;
    private final Rows<Subscriber> stored;
    private final RowReader<Subscriber> reader = new RowReader<>(Subscriber.TABLE);
    private final Map<String, Subscriber> subscribers = new HashMap<>();

    SimImport(Draft draft) {
        this.draft = draft;
        network = draft.snapshot().network();
        stored = draft.snapshot().rows(Subscriber.TABLE);
    }

    void read(InputFile file, TextFile text, ImportOptions options) {
        if (network.homePlmns().isEmpty()) {
            throw file.refusal("set homePlmns in the table network first: it gives each IMSI its home domain");
        }
        AtomicInteger rows = new AtomicInteger();
        SimList.forEach(
                file, text, options, (number, cells) -> add(rows.incrementAndGet(), cells), draft.problems()::add);
        if (rows.get() == 0) {
            throw file.refusal("the file lists no SIM");
        }
    }

    /** Subscribers that the files lack stay. */
    void finish() {
        draft.edit(Subscriber.TABLE, subscribers.values(), row -> false);
    }

    private void add(int count, Function<SimField, String> cells) {
        if (count > CsvImport.MAX_ROWS) {
            throw TableTooLargeException.rows();
        }
        if (count % ROWS_PER_CHECK == 0) {
            HeapLimit.require(HeapLimit.forRows(subscribers.size(), 0));
        }
        Imsi imsi = Imsi.parse(whole(cells, SimField.IMSI))
                .orElseThrow(() ->
                        new BadValueException("the IMSI is not 6 to 15 digits; a spreadsheet must keep it as text"));
        Plmn home = homeOf(imsi);
        String name = imsi + "@" + home.homeDomain();
        Optional<Subscriber> before = stored.find(name);
        Map<String, String> texts = keys(cells);
        List<String> numbers = publicIdentities(whole(cells, SimField.MSISDN));
        if (!numbers.isEmpty()) {
            texts.put("publicIds", String.join(" ", numbers));
            texts.put("barredIds", imsi.temporaryIdentity(home));
        } else if (!before.isPresent()) {
            texts.put("publicIds", imsi.temporaryIdentity(home));
        }
        try {
            if (subscribers.put(name, reader.with(before, name, texts)) != null) {
                throw new BadValueException("an earlier row has the same IMSI");
            }
        } catch (InvalidTableException bad) {
            Problem first = bad.problems().get(0);
            throw new BadValueException(first.column() + ": " + first.cause());
        }
    }

    /** A program that takes digits for a number may write them with a point. */
    private static String whole(Function<SimField, String> cells, SimField field) {
        return cells.apply(field).replaceFirst("\\.0$", "");
    }

    private Plmn homeOf(Imsi imsi) {
        List<Plmn> homes = network.homePlmns().stream().filter(imsi::belongsTo).collect(Collectors.toList());
        if (homes.size() > 1) {
            throw new BadValueException("the IMSI fits each of the homePlmns " + homes);
        }
        if (homes.isEmpty()) {
            throw new BadValueException("the IMSI belongs to none of the homePlmns " + network.homePlmns()
                    + "; a spreadsheet may have dropped its leading zeros");
        }
        return homes.get(0);
    }

    private List<String> publicIdentities(String cell) {
        List<String> identities = new ArrayList<>();
        for (String text : cell.isEmpty() ? new String[0] : cell.split(",", -1)) {
            Msisdn number = Msisdn.parse(text.replaceAll("[ ()-]", ""))
                    .filter(digits -> !digits.toString().startsWith("0"))
                    .orElseThrow(() -> new BadValueException(
                            "the MSISDN is no number with its country code, such as 15550100001"));
            identities.add("sip:+" + number + "@" + network.domain());
            identities.add(number.telUri());
        }
        return identities;
    }

    private static Map<String, String> keys(Function<SimField, String> cells) {
        byte[] k = key(cells, SimField.K).orElseThrow(() -> new BadValueException("the row has no Ki"));
        Optional<byte[]> given = key(cells, SimField.OPC);
        Optional<byte[]> computed = key(cells, SimField.OP).map(op -> Milenage.opc(k, op));
        if (given.isPresent() && computed.isPresent() && !Arrays.equals(given.get(), computed.get())) {
            throw new BadValueException("the row's OP and Ki do not give its OPC");
        }
        byte[] opc = (given.isPresent() ? given : computed)
                .orElseThrow(() -> new BadValueException("the row has neither OPC nor OP"));
        Map<String, String> texts = new HashMap<>();
        texts.put("auth", "aka");
        texts.put("k", Octets.hex(k));
        texts.put("opc", Octets.hex(opc));
        texts.put("amf", cells.apply(SimField.AMF));
        // Vendors write a sequence number as twelve hexadecimal digits, and Open5GS in decimal.
        texts.put("sqn", whole(cells, SimField.SQN).replaceFirst("^(?=0|.*[a-fA-F])\\p{XDigit}{12}$", "0x$0"));
        texts.values().removeIf(String::isEmpty);
        return texts;
    }

    private static Optional<byte[]> key(Function<SimField, String> cells, SimField field) {
        String digits = SEPARATORS.matcher(cells.apply(field)).replaceAll("");
        if (!digits.isEmpty() && !digits.matches("\\p{XDigit}{32}")) {
            throw new BadValueException(field + " is not 32 hexadecimal digits");
        }
        return digits.isEmpty() ? Optional.empty() : Optional.of(Octets.fromHex(digits));
    }
}
