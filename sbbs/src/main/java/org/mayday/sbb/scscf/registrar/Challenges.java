package org.mayday.sbb.scscf.registrar;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.mayday.ims.sip.Credentials;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.records.ListRecords;

/** The open challenges of each user. Those of emergency registrations are kept apart, so that no other displaces them. */
public final class Challenges {
    private static final int MOST = 8;
    private static final ListRecords<Challenge> KIND = new ListRecords<>(
            "scscf-challenges",
            Challenge::writeTo,
            Challenge::readFrom,
            Challenge::expiry,
            Challenge::nonce,
            Comparator.comparingLong(Challenge::count));

    private final Store store;
    private final long now;

    Challenges(Store store, long now) {
        this.store = store;
        this.now = now;
    }

    public void add(Register register, Challenge challenge) {
        KIND.change(store, keyOf(register), now, open -> {
            open.add(challenge);
            open.subList(0, Math.max(open.size() - MOST, 0)).clear();
        });
    }

    /** The challenge whose nonce the request quotes. */
    public Optional<Challenge> quotedBy(Register register) {
        String nonce = register.credential("nonce").orElse("");
        return KIND.get(store, keyOf(register), now).stream()
                .filter(each -> each.nonce().equals(nonce))
                .findFirst();
    }

    public void close(Register register, Challenge challenge) {
        KIND.change(
                store,
                keyOf(register),
                now,
                open -> open.removeIf(each -> each.nonce().equals(challenge.nonce())));
    }

    /** Counts a right answer; false if it was counted before. This is one step, as two copies may come at once. */
    public boolean spend(Register register, Challenge challenge, Credentials credentials) {
        AtomicBoolean fresh = new AtomicBoolean();
        KIND.change(store, keyOf(register), now, open -> {
            fresh.set(open.removeIf(each -> each.nonce().equals(challenge.nonce()) && each.isFresh(credentials)));
            challenge.after(credentials).filter(next -> fresh.get()).ifPresent(open::add);
        });
        return fresh.get();
    }

    public void closeAll(String privateIdentity) {
        KIND.change(store, key(privateIdentity, false), now, List::clear);
        KIND.change(store, key(privateIdentity, true), now, List::clear);
    }

    private static String keyOf(Register register) {
        return key(register.privateIdentity(), register.isEmergency());
    }

    private static String key(String privateIdentity, boolean emergency) {
        return (emergency ? "sos/" : "normal/") + privateIdentity;
    }
}
