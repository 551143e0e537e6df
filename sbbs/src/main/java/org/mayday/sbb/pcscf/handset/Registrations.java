package org.mayday.sbb.pcscf.handset;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ra.store.type.Merge;

/** The registrations of one IP association, the newest first. Emergency and normal ones never touch each other. */
public final class Registrations {
    public static final Registrations NONE = new Registrations(Collections.emptyList());

    /** More identities than a handset registers; the oldest gives way. */
    private static final int MOST_OF_A_KIND = 8;

    private final List<Registration> all;

    private Registrations(List<Registration> all) {
        this.all = all;
    }

    /** Without those that have expired. */
    public Registrations at(long now) {
        return without(registration -> registration.expiry() <= now);
    }

    /** The registration of that kind that has one of the preferred identities, or else the newest of the kind. */
    public Optional<Registration> find(boolean emergency, List<NameAddress> preferred) {
        List<Registration> ofKind = ofKind(emergency);
        for (Registration registration : ofKind) {
            if (preferred.stream().anyMatch(registration.identities()::includes)) {
                return Optional.of(registration);
            }
        }
        return ofKind.isEmpty() ? Optional.empty() : Optional.of(ofKind.get(0));
    }

    public Optional<Registration> find(Predicate<Registration> wanted) {
        return all.stream().filter(wanted).findFirst();
    }

    /** 5.2.2.3: it takes the place of an earlier one of its identity, and of any that another user had here. */
    public Registrations with(Registration fresh) {
        List<Registration> changed = new ArrayList<>(without(old -> replaces(fresh, old)).all);
        changed.add(0, fresh);
        List<Registration> ofKind = new Registrations(changed).ofKind(fresh.isEmergency());
        if (ofKind.size() > MOST_OF_A_KIND) {
            changed.remove(ofKind.get(MOST_OF_A_KIND));
        }
        return new Registrations(changed);
    }

    private static boolean replaces(Registration fresh, Registration old) {
        boolean otherUser = !old.privateIdentity().equals(fresh.privateIdentity());
        boolean sameIdentity = PublicIdentities.same(old.addressOfRecord(), fresh.addressOfRecord());
        return old.isEmergency() == fresh.isEmergency() && (fresh.isEmergency() || otherUser || sameIdentity);
    }

    public Registrations without(Predicate<Registration> unwanted) {
        if (all.isEmpty()) {
            return this;
        }
        List<Registration> kept = new ArrayList<>(all);
        kept.removeIf(unwanted);
        return new Registrations(kept);
    }

    /** Changes the registration that has that subscription; an empty result ends it. */
    public Registrations changeSubscribed(String callId, Function<Registration, Optional<Registration>> change) {
        List<Registration> changed = new ArrayList<>();
        for (Registration registration : all) {
            boolean meant = registration.subscription().callId().equals(callId);
            (meant ? change.apply(registration) : Optional.of(registration)).ifPresent(changed::add);
        }
        return new Registrations(changed);
    }

    /** Joins these with another node's, which were both made from the base. */
    Registrations mergedWith(Registrations theirs, Registrations base) {
        List<Registration> merged = Merge.lists(
                base.all,
                all,
                theirs.all,
                each -> each.isEmergency() + each.addressOfRecord(),
                Comparator.comparingLong(Registration::expiry)
                        .thenComparingLong(each -> each.subscription().expiry()));
        // The rules for one registration taking another's place hold here too.
        merged.sort(Comparator.comparingLong(Registration::expiry));
        Registrations joined = NONE;
        for (Registration registration : merged) {
            joined = joined.with(registration);
        }
        return joined;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    long lastExpiry() {
        return all.stream().mapToLong(Registration::expiry).max().orElse(0);
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeByte(all.size());
        for (Registration registration : all) {
            registration.writeTo(out);
        }
    }

    public static Registrations readFrom(DataInput in) throws IOException {
        List<Registration> all = new ArrayList<>();
        for (int left = in.readUnsignedByte(); left > 0; left--) {
            all.add(Registration.readFrom(in));
        }
        return new Registrations(all);
    }

    private List<Registration> ofKind(boolean emergency) {
        return without(registration -> registration.isEmergency() != emergency).all;
    }
}
