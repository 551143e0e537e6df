package org.mayday.profiles.change;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.SizedOctets;
import org.mayday.profiles.model.Tables;
import org.mayday.profiles.table.Column;
import org.mayday.profiles.table.Row;
import org.mayday.profiles.table.RowReader;
import org.mayday.profiles.table.Rows;
import org.mayday.profiles.table.Table;

/**
 * What takes a change back: each row as it was, and a checksum of what it became. It holds secrets, so it is stored
 * beside the tables and never shown.
 */
public final class Undo {
    private static final int FORMAT = 1;
    private static final int BUFFER = 1 << 16;

    private Undo() {}

    /** A row is no longer as the change left it. */
    public static final class OvertakenException extends RuntimeException {
        private static final long serialVersionUID = 1;

        OvertakenException(String cause) {
            super(cause);
        }
    }

    public static byte[] of(List<TableChange> changes) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, deflater), BUFFER))) {
            out.writeInt(FORMAT);
            out.writeInt(changes.size());
            for (TableChange change : changes) {
                out.writeUTF(change.table().name());
                List<String> columns = namesOf(change.table());
                out.writeUTF(String.join(",", columns));
                out.writeInt(change.rows().size());
                for (RowChange row : change.rows()) {
                    write(row, columns, out);
                }
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static void write(RowChange row, List<String> columns, DataOutputStream out) throws IOException {
        out.writeUTF(row.name());
        out.writeLong(checksum(row.after, columns));
        out.writeBoolean(row.before != null);
        if (row.before != null) {
            for (String text : row.before.texts()) {
                byte[] encoded = text.getBytes(UTF_8);
                SizedOctets.write(encoded, out);
            }
        }
    }

    /**
     * Takes the change back in the draft. Later changes of other rows stay.
     *
     * @throws OvertakenException if a later change has touched one of its rows
     */
    public static void apply(byte[] undo, Draft draft) {
        try (DataInputStream in = open(undo)) {
            if (in.readInt() != FORMAT) {
                throw new OvertakenException("another release made this change");
            }
            for (int tables = in.readInt(); tables > 0; tables--) {
                Optional<Table<?>> table = Tables.named(in.readUTF());
                List<String> columns = Arrays.asList(in.readUTF().split(",", -1));
                if (!table.isPresent() || !namesOf(table.get()).containsAll(columns)) {
                    throw new OvertakenException("a release with other tables or columns made this change");
                }
                restore(table.get(), columns, in, draft);
            }
        } catch (IOException damaged) {
            throw new OvertakenException("what was kept of this change is damaged");
        }
    }

    /** Names the rows of the change, as far as this release can read it. */
    public static void names(byte[] undo, BiConsumer<Table<?>, String> reader) {
        try (DataInputStream in = open(undo)) {
            for (int tables = in.readInt() == FORMAT ? in.readInt() : 0; tables > 0; tables--) {
                Optional<Table<?>> table = Tables.named(in.readUTF());
                int columns = in.readUTF().split(",", -1).length;
                for (int rows = in.readInt(); rows > 0; rows--) {
                    String name = in.readUTF();
                    table.ifPresent(known -> reader.accept(known, name));
                    in.readLong();
                    readTexts(in.readBoolean() ? columns : 0, in);
                }
            }
        } catch (IOException discarded) {
            // Its node has just taken the entry out again, as the change failed.
        }
    }

    private static DataInputStream open(byte[] undo) {
        return new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(undo)), BUFFER));
    }

    /** A column that has been added since keeps its value. */
    private static <R extends Row> void restore(Table<R> table, List<String> columns, DataInputStream in, Draft draft)
            throws IOException {
        Rows<R> current = draft.snapshot().rows(table);
        RowReader<R> reader = new RowReader<>(table);
        List<R> restored = new ArrayList<>();
        Set<String> added = new HashSet<>();
        for (int rows = in.readInt(); rows > 0; rows--) {
            String name = in.readUTF();
            if (in.readLong() != checksum(current.find(name).orElse(null), columns)) {
                throw new OvertakenException(
                        "the row " + name + " of " + table + " has changed since; roll the later change back first");
            }
            if (in.readBoolean()) {
                Iterator<String> texts = readTexts(columns.size(), in).iterator();
                Map<String, String> cells = new HashMap<>();
                columns.forEach(column -> cells.put(column, texts.next()));
                restored.add(reader.with(current.find(name), name, cells));
            } else {
                added.add(name);
            }
        }
        draft.edit(table, restored, row -> added.contains(row.name()));
    }

    private static List<String> readTexts(int count, DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>(count);
        while (texts.size() < count) {
            byte[] encoded = SizedOctets.read(in);
            texts.add(new String(encoded, UTF_8));
        }
        return texts;
    }

    /** No row has the checksum of a missing one. */
    private static long checksum(@Nullable Row row, List<String> columns) {
        if (row == null) {
            return -1;
        }
        CRC32 sum = new CRC32();
        List<String> texts = new ArrayList<>(columns.size());
        columns.forEach(column -> texts.add(row.texts().get(row.table().indexOf(column))));
        sum.update(String.join("\n", texts).getBytes(UTF_8));
        return sum.getValue();
    }

    private static List<String> namesOf(Table<?> table) {
        return table.columns().stream().map(Column::name).collect(Collectors.toList());
    }
}
