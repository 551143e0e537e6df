package org.mayday.sbb.records;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.LongUnaryOperator;
import org.mayday.ra.store.type.RecordKind;

/** A kind of single numbers. */
public final class NumberRecords implements RecordKind<Long> {
    private static final int FORMAT = 1;

    private final String name;
    private final LongUnaryOperator expiry;
    private final BinaryOperator<Long> winner;

    /** {@code winner} chooses between the numbers that two nodes have stored at the same time. */
    public NumberRecords(String name, LongUnaryOperator expiry, BinaryOperator<Long> winner) {
        this.name = name;
        this.expiry = expiry;
        this.winner = winner;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void write(Long value, DataOutput out) throws IOException {
        out.writeByte(FORMAT);
        out.writeLong(value);
    }

    @Override
    public Long read(DataInput in) throws IOException {
        if (in.readByte() != FORMAT) {
            throw new IOException("a record of " + name + " has an unknown format");
        }
        return in.readLong();
    }

    @Override
    public long expiry(Long value) {
        return expiry.applyAsLong(value);
    }

    @Override
    public Optional<Long> merge(Optional<Long> base, Optional<Long> ours, Optional<Long> theirs) {
        return ours.isPresent() ? ours.map(own -> winner.apply(own, theirs.orElse(own))) : theirs;
    }
}
