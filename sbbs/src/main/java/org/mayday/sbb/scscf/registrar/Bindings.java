package org.mayday.sbb.scscf.registrar;

import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.records.ListRecords;
import org.mayday.sbb.records.NumberRecords;

/** The location service: bindings by private user identity, with an index by public identity and one by expiry. */
public final class Bindings {
    /** How long an expired binding is kept for the node to notice, should it be down at the time. */
    private static final long GRACE_MILLIS = 86_400_000;

    private static final ListRecords<Binding> BY_USER = new ListRecords<>(
            "scscf",
            Binding::writeTo,
            Binding::new,
            binding -> binding.expiry() + GRACE_MILLIS,
            binding -> binding.id() + binding.isEmergency() + binding.publicIdentity(),
            Comparator.comparingLong(Binding::expiry));
    private static final ListRecords<Holder> BY_IDENTITY = new ListRecords<>(
            "scscf-identities",
            Holder::writeTo,
            in -> new Holder(in.readUTF(), in.readLong()),
            holder -> holder.expiry,
            holder -> holder.privateIdentity,
            Comparator.comparingLong(holder -> holder.expiry));
    private static final NumberRecords NEXT_EXPIRY =
            new NumberRecords("scscf-expiries", expiry -> expiry + GRACE_MILLIS, Math::min);

    private final Store store;
    private final long now;

    public Bindings(Store store, long now) {
        this.store = store;
        this.now = now;
    }

    /** The live bindings of a private user identity, the oldest first. */
    public List<Binding> ofUser(String privateIdentity) {
        List<Binding> bindings = BY_USER.get(store, privateIdentity, now);
        bindings.removeIf(binding -> binding.expiry() <= now);
        return bindings;
    }

    /** The live bindings of a public user identity, whoever made them. */
    public List<Binding> ofIdentity(String identity) {
        return BY_IDENTITY.get(store, PublicIdentity.canonical(identity), now).stream()
                .flatMap(holder -> ofUser(holder.privateIdentity).stream())
                .filter(binding -> binding.covers(identity))
                .collect(Collectors.toList());
    }

    /** Those that are no emergency bindings. */
    public List<Binding> normal(String identity) {
        List<Binding> bindings = ofIdentity(identity);
        bindings.removeIf(Binding::isEmergency);
        return bindings;
    }

    /** Some users of whom a binding has expired. */
    public List<String> usersWithExpiredBindings(int most) {
        return store.keysExpiringBy(NEXT_EXPIRY, now + GRACE_MILLIS, most);
    }

    /** Edits a user's live bindings atomically. The changes are the edit's, after those of bindings that had expired. */
    public List<Change> change(String privateIdentity, Function<List<Binding>, List<Change>> edit) {
        List<Change> changes = new ArrayList<>();
        List<Binding> result = new ArrayList<>();
        BY_USER.change(store, privateIdentity, now, bindings -> {
            changes.addAll(Change.remove(bindings, binding -> binding.expiry() <= now, Change.Cause.EXPIRED));
            changes.addAll(edit.apply(bindings));
            result.addAll(bindings);
        });
        store.update(
                NEXT_EXPIRY,
                privateIdentity,
                earlier -> result.stream().map(Binding::expiry).min(Long::compare));
        index(privateIdentity, result);
        return changes;
    }

    /** An entry may outlive its binding: readers check it. */
    private void index(String privateIdentity, List<Binding> bindings) {
        Map<String, Long> expiries = new HashMap<>();
        for (Binding binding : bindings) {
            for (PublicIdentity identity : binding.profile().identities()) {
                expiries.merge(PublicIdentity.canonical(identity.uri()), binding.expiry(), Math::max);
            }
        }
        expiries.forEach((identity, expiry) -> BY_IDENTITY.change(store, identity, now, holders -> {
            holders.removeIf(holder -> holder.privateIdentity.equals(privateIdentity));
            holders.add(new Holder(privateIdentity, expiry));
        }));
    }

    /** A user who has registered a public identity. */
    private static final class Holder {
        final String privateIdentity;
        final long expiry;

        Holder(String privateIdentity, long expiry) {
            this.privateIdentity = privateIdentity;
            this.expiry = expiry;
        }

        void writeTo(DataOutput out) throws IOException {
            out.writeUTF(privateIdentity);
            out.writeLong(expiry);
        }
    }
}
