package org.mayday.sbb.pcscf.handset;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mayday.ra.store.type.RecordKind;
import org.mayday.ra.store.type.Store;

/** Where the store keeps the P-CSCF's registrations, by IP association. */
public final class RegistrationStore implements RecordKind<Registrations> {
    private final Store store;

    public RegistrationStore(Store store) {
        this.store = store;
    }

    public Registrations of(Association association) {
        return current(store.get(this, association.key()));
    }

    public void change(Association association, UnaryOperator<Registrations> change) {
        store.update(this, association.key(), stored -> {
            Registrations changed = change.apply(current(stored));
            return changed.isEmpty() ? Optional.empty() : Optional.of(changed);
        });
    }

    private static Registrations current(Optional<Registrations> stored) {
        return stored.orElse(Registrations.NONE).at(System.currentTimeMillis());
    }

    @Override
    public String name() {
        return "pcscf";
    }

    @Override
    public void write(Registrations value, DataOutput out) throws IOException {
        value.writeTo(out);
    }

    @Override
    public Registrations read(DataInput in) throws IOException {
        return Registrations.readFrom(in);
    }

    @Override
    public long expiry(Registrations value) {
        return value.lastExpiry();
    }

    @Override
    public Optional<Registrations> merge(
            Optional<Registrations> base, Optional<Registrations> ours, Optional<Registrations> theirs) {
        return Optional.of(current(ours).mergedWith(current(theirs), current(base)))
                .filter(merged -> !merged.isEmpty());
    }
}
