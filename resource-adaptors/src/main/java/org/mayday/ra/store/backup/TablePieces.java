package org.mayday.ra.store.backup;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.mayday.ims.SizedOctets;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;
import org.mayday.settings.SecretKeys;

/**
 * Profile tables in a backup, and in a restored store. They belong to the SLEE, so only a running node can write them.
 * Each piece is deflated, and names its table and columns.
 */
public final class TablePieces {
    private static final int CHARACTERS = 1 << 20;

    private TablePieces() {}

    /** Takes each piece. */
    interface Sink {
        void accept(byte[] piece) throws IOException;
    }

    /** A table without rows gives one piece too. */
    static void write(Rows<?> rows, SecretKeys keys, Sink sink) throws IOException {
        Table<?> table = rows.table();
        Iterator<? extends Row> each = rows.all().iterator();
        do {
            ByteArrayOutputStream piece = new ByteArrayOutputStream();
            try (DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(piece)))) {
                out.writeUTF(table.name());
                out.writeUTF(table.columns().stream().map(Column::name).collect(Collectors.joining(",")));
                while (each.hasNext() && out.size() < CHARACTERS) {
                    Row row = each.next();
                    out.writeUTF(row.name());
                    for (String text : table.mapSecrets(row.texts(), keys::seal)) {
                        SizedOctets.write(text.getBytes(StandardCharsets.UTF_8), out);
                    }
                }
                out.writeUTF("");
            }
            sink.accept(piece.toByteArray());
        } while (each.hasNext());
    }

    /** Throws {@link BackupException} if this release lacks the piece's table, or one of its columns. */
    static void check(byte[] piece) {
        try (DataInputStream in = open(piece)) {
            placesOf(table(in.readUTF()), in.readUTF());
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    /** The tables that the pieces hold. */
    public static List<Rows<?>> read(List<byte[]> pieces, SecretKeys keys) {
        Map<Table<?>, Gathered<?>> tables = new LinkedHashMap<>();
        for (byte[] piece : pieces) {
            try (DataInputStream in = open(piece)) {
                tables.computeIfAbsent(table(in.readUTF()), table -> new Gathered<>(table))
                        .read(in, keys);
            } catch (IOException damaged) {
                throw new UncheckedIOException("the restored tables are damaged", damaged);
            }
        }
        return tables.values().stream().map(Gathered::whole).collect(Collectors.toList());
    }

    private static DataInputStream open(byte[] piece) {
        return new DataInputStream(new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(piece))));
    }

    private static Table<?> table(String name) {
        return Tables.named(name).orElseThrow(() -> BackupException.tooNew("the table " + name));
    }

    private static int[] placesOf(Table<?> table, String columns) {
        int[] places =
                Stream.of(columns.split(",", -1)).mapToInt(table::indexOf).toArray();
        if (IntStream.of(places).anyMatch(place -> place < 0)) {
            throw BackupException.tooNew("a column of " + table);
        }
        return places;
    }

    private static final class Gathered<R extends Row> {
        private final Table<R> table;
        private final RowReader<R> reader;
        private final List<R> rows = new ArrayList<>();

        Gathered(Table<R> table) {
            this.table = table;
            reader = new RowReader<>(table);
        }

        /** A column that is newer than the backup takes its default. */
        void read(DataInputStream in, SecretKeys keys) throws IOException {
            int[] places = placesOf(table, in.readUTF());
            for (String name = in.readUTF(); !name.isEmpty(); name = in.readUTF()) {
                List<String> texts =
                        new ArrayList<>(Collections.nCopies(table.columns().size(), ""));
                for (int place : places) {
                    texts.set(place, new String(SizedOctets.read(in), StandardCharsets.UTF_8));
                }
                rows.add(reader.read(0, name, table.mapSecrets(texts, keys::open)));
            }
        }

        Rows<R> whole() {
            return Rows.of(table, rows);
        }
    }
}
