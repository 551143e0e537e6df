package org.mayday.sbb.scscf;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.function.LongUnaryOperator;
import org.mayday.ra.store.Shelf;

/** A shelf of single numbers. */
final class NumberShelf implements Shelf<Long> {
    private static final int FORMAT = 1;

    private final String name;
    private final LongUnaryOperator expiry;

    NumberShelf(String name, LongUnaryOperator expiry) {
        this.name = name;
        this.expiry = expiry;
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
}
