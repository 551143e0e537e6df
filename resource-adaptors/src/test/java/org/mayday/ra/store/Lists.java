package org.mayday.ra.store;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mayday.ra.store.type.Merge;
import org.mayday.ra.store.type.RecordKind;

/** A kind of lists of words, which merges them. The word "expired" has. */
final class Lists implements RecordKind<List<String>> {
    static final Lists KIND = new Lists();

    static void add(Records records, String key, String word) {
        records.update(
                KIND,
                key,
                old -> Optional.of(Stream.concat(old.orElse(List.of()).stream(), Stream.of(word))
                        .toList()));
    }

    static List<String> get(Records records, String key) {
        return records.get(KIND, key).orElse(List.of());
    }

    static StoredRecord record(String... words) {
        return StoredRecord.of(KIND, Optional.of(List.of(words)));
    }

    @Override
    public String name() {
        return "lists";
    }

    @Override
    public void write(List<String> value, DataOutput out) throws IOException {
        out.writeUTF(String.join(" ", value));
    }

    @Override
    public List<String> read(DataInput in) throws IOException {
        return List.of(in.readUTF().split(" "));
    }

    @Override
    public long expiry(List<String> value) {
        return value.contains("expired") ? 1 : Long.MAX_VALUE;
    }

    @Override
    public Optional<List<String>> merge(
            Optional<List<String>> base, Optional<List<String>> ours, Optional<List<String>> theirs) {
        List<String> merged = Merge.lists(
                base.orElse(List.of()),
                ours.orElse(List.of()),
                theirs.orElse(List.of()),
                word -> word,
                Comparator.naturalOrder());
        return Optional.of(merged).filter(words -> !words.isEmpty());
    }
}
