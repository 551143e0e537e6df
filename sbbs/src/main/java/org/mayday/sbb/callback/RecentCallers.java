package org.mayday.sbb.callback;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mayday.ims.Role;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.Store;

/** The stored callers of the last {@code callbackMinutes}: each by its number, and the last one of each trunk. */
final class RecentCallers implements RecordKind<RecentCaller> {
    private static final int FORMAT = 1;

    private final Store store;
    private final long oldest;

    RecentCallers(Store store, Snapshot snapshot) {
        this.store = store;
        oldest = System.currentTimeMillis()
                - TimeUnit.MINUTES.toMillis(snapshot.pcscf().callbackMinutes());
    }

    void add(RecentCaller caller) {
        store.update(this, numberKey(caller.role(), caller.number), earlier -> Optional.of(caller));
    }

    /** A call that has come back to the E-CSCF from an EATF or an S-CSCF has left its flow with the P-CSCF. */
    void addToTrunk(String trunk, RecentCaller caller) {
        RecentCaller known =
                caller.flow != null ? caller : ofNumber(caller.number).orElse(caller);
        store.update(this, "trunk " + trunk, earlier -> Optional.of(known));
    }

    Optional<RecentCaller> ofNumber(String number) {
        Optional<RecentCaller> withFlow = get(numberKey(Role.PCSCF, number));
        return withFlow.isPresent() ? withFlow : get(numberKey(Role.ECSCF, number));
    }

    Optional<RecentCaller> ofTrunk(String trunk) {
        return get("trunk " + trunk);
    }

    /** A desk may dial a number with or without its plus. */
    static String withoutPlus(String number) {
        return number.startsWith("+") ? number.substring(1) : number;
    }

    private static String numberKey(Role role, String number) {
        return role.name() + ' ' + withoutPlus(number);
    }

    private Optional<RecentCaller> get(String key) {
        return store.get(this, key).filter(caller -> caller.time > oldest);
    }

    @Override
    public String name() {
        return "callbacks";
    }

    @Override
    public void write(RecentCaller value, DataOutput out) throws IOException {
        out.writeByte(FORMAT);
        value.writeTo(out);
    }

    @Override
    public RecentCaller read(DataInput in) throws IOException {
        if (in.readByte() != FORMAT) {
            throw new IOException("a record of callbacks has an unknown format");
        }
        return new RecentCaller(in);
    }

    @Override
    public long expiry(RecentCaller value) {
        return value.expiry;
    }

    @Override
    public Optional<RecentCaller> merge(
            Optional<RecentCaller> base, Optional<RecentCaller> ours, Optional<RecentCaller> theirs) {
        return Stream.of(ours, theirs)
                .filter(Optional::isPresent)
                .map(Optional::get)
                .max(Comparator.comparingLong(caller -> caller.time));
    }
}
