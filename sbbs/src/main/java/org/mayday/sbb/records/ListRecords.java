package org.mayday.sbb.records;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.mayday.ra.store.type.Merge;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.Store;

/**
 * A kind whose values are short lists, each kept until its last element expires.
 *
 * @param <T> the element
 */
public final class ListRecords<T> implements RecordKind<List<T>> {
    private static final int FORMAT = 1;

    /** Writes one element. */
    public interface Writer<T> {
        void write(T element, DataOutput out) throws IOException;
    }

    /** Reads one element. */
    public interface Reader<T> {
        T read(DataInput in) throws IOException;
    }

    private final String name;
    private final Writer<T> writer;
    private final Reader<T> reader;
    private final ToLongFunction<T> expiry;
    private final Function<T, ?> identity;
    private final Comparator<T> age;

    /** {@code identity} and {@code age} are those of {@link Merge#lists}. */
    public ListRecords(
            String name,
            Writer<T> writer,
            Reader<T> reader,
            ToLongFunction<T> expiry,
            Function<T, ?> identity,
            Comparator<T> age) {
        this.name = name;
        this.writer = writer;
        this.reader = reader;
        this.expiry = expiry;
        this.identity = identity;
        this.age = age;
    }

    public static void writeTexts(List<String> texts, DataOutput out) throws IOException {
        writeAll(texts, (text, same) -> same.writeUTF(text), out);
    }

    public static List<String> readTexts(DataInput in) throws IOException {
        return readAll(DataInput::readUTF, in);
    }

    /** The elements that have not expired, the oldest first. */
    public List<T> get(Store store, String key, long now) {
        Optional<List<T>> stored = store.get(this, key);
        return stored.isPresent() ? unexpired(stored, now) : Collections.emptyList();
    }

    /** Changes the list atomically. */
    public void change(Store store, String key, long now, Consumer<List<T>> change) {
        store.update(this, key, stored -> {
            List<T> elements = unexpired(stored, now);
            change.accept(elements);
            return elements.isEmpty() ? Optional.empty() : Optional.of(elements);
        });
    }

    private List<T> unexpired(Optional<List<T>> stored, long now) {
        List<T> elements = new ArrayList<>(stored.orElse(Collections.emptyList()));
        elements.removeIf(element -> expiry.applyAsLong(element) <= now);
        return elements;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void write(List<T> value, DataOutput out) throws IOException {
        out.writeByte(FORMAT);
        writeAll(value, writer, out);
    }

    @Override
    public List<T> read(DataInput in) throws IOException {
        if (in.readByte() != FORMAT) {
            throw new IOException("a record of " + name + " has an unknown format");
        }
        return readAll(reader, in);
    }

    @Override
    public long expiry(List<T> value) {
        return value.stream().mapToLong(expiry).max().orElse(0);
    }

    @Override
    public Optional<List<T>> merge(Optional<List<T>> base, Optional<List<T>> ours, Optional<List<T>> theirs) {
        List<T> none = Collections.emptyList();
        List<T> merged = Merge.lists(base.orElse(none), ours.orElse(none), theirs.orElse(none), identity, age);
        return merged.isEmpty() ? Optional.empty() : Optional.of(merged);
    }

    private static <T> void writeAll(List<T> elements, Writer<T> writer, DataOutput out) throws IOException {
        out.writeInt(elements.size());
        for (T element : elements) {
            writer.write(element, out);
        }
    }

    private static <T> List<T> readAll(Reader<T> reader, DataInput in) throws IOException {
        List<T> elements = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            elements.add(reader.read(in));
        }
        return elements;
    }
}
