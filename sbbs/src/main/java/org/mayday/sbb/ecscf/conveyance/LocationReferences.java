package org.mayday.sbb.ecscf.conveyance;

import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.mayday.ims.sip.SipRequest;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.location.type.LocationReference;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.ecscf.location.KnownLocation;
import org.mayday.sbb.pipeline.Call;

/** Keeps what the node's location URIs stand for. Only a call whose PSAP was given one has one. */
public final class LocationReferences {
    private static final long AFTER_END_MILLIS = TimeUnit.MINUTES.toMillis(30);

    /** For a call whose end the node never sees. Each request that may move the caller begins it anew. */
    private static final long LONGEST_MILLIS = TimeUnit.HOURS.toMillis(6) + AFTER_END_MILLIS;

    private final Store store;
    private final Optional<String> url;

    public LocationReferences(Store store, Optional<String> url) {
        this.store = store;
        this.url = url;
    }

    /** The call's URI, which is the same for each of its PSAPs. None without {@code held.url}. */
    Optional<String> open(Call<SipRequest> call, Snapshot snapshot) {
        String dialog = call.dialog().name();
        KnownLocation known = KnownLocation.of(call);
        if (url.isPresent() && !has(call.dialog())) {
            // Of a UUID, 122 bits are random.
            String secret = UUID.randomUUID().toString().replace("-", "");
            LocationReference fresh = new LocationReference(
                    secret,
                    call.message().callId(),
                    known.placeName(),
                    PlaceDocument.ofAll(known, snapshot),
                    System.currentTimeMillis() + LONGEST_MILLIS);
            store.update(LocationReference.KIND, dialog, none -> Optional.of(fresh));
        }
        return url.flatMap(
                base -> store.get(LocationReference.KIND, dialog).map(reference -> base + reference.path(dialog)));
    }

    boolean has(Dialog dialog) {
        return url.isPresent()
                && store.get(LocationReference.KIND, dialog.name()).isPresent();
    }

    /** A message that names the same place again, or an unknown one, leaves the last known location as it is. */
    void follow(Dialog dialog, KnownLocation now, Snapshot snapshot) {
        change(dialog, old -> {
            boolean moved = !now.placeName().isEmpty() && !now.placeName().equals(old.place);
            boolean news = moved || now.own().isPresent();
            long expiry = System.currentTimeMillis() + LONGEST_MILLIS;
            return new LocationReference(
                    old.secret,
                    old.callId,
                    news ? now.placeName() : old.place,
                    news ? PlaceDocument.ofAll(now, snapshot) : old.location,
                    expiry);
        });
    }

    void end(Dialog dialog) {
        long expiry = System.currentTimeMillis() + AFTER_END_MILLIS;
        change(
                dialog,
                old -> new LocationReference(
                        old.secret, old.callId, old.place, old.location, Math.min(old.expiry, expiry)));
    }

    private void change(Dialog dialog, UnaryOperator<LocationReference> change) {
        if (has(dialog)) {
            store.update(LocationReference.KIND, dialog.name(), old -> old.map(change));
        }
    }
}
