package org.mayday.profiles.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;
import org.mayday.ims.auth.AkaVector;
import org.mayday.ims.auth.Milenage;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.hss.AuthData;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.MultimediaAuth;
import org.mayday.ims.hss.Resynchronisation;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.profiles.rows.Subscriber;

/** The {@code subscribers} table in the part of an HSS (TS 29.228 6.1.2, 6.3). */
public final class TableHss {
    /** TS 33.102 C.3: the five lowest bits are an index, and a USIM compares only the bits above them. */
    private static final long SQN_STEP = 32;

    /** Remembers the highest sequence number that each USIM was sent. */
    public interface SequenceNumbers {
        /** Changes the number atomically, from 0 if there is none yet, and returns the new one. */
        long advance(String usim, LongUnaryOperator change);
    }

    private final Snapshot snapshot;
    private final SequenceNumbers sequenceNumbers;

    public TableHss(Snapshot snapshot, SequenceNumbers sequenceNumbers) {
        this.snapshot = snapshot;
        this.sequenceNumbers = sequenceNumbers;
    }

    public HssAnswer answer(HssRequest request) {
        Optional<Subscriber> found = snapshot.rows(Subscriber.TABLE).find(request.privateIdentity());
        if (!found.isPresent()) {
            return HssAnswer.failure(HssAnswer.Result.USER_UNKNOWN, "subscribers has no row of this name");
        }
        Subscriber subscriber = found.get();
        if (!subscriber.has(request.publicIdentity())) {
            return HssAnswer.failure(
                    HssAnswer.Result.IDENTITIES_DONT_MATCH, "the public identity is not this subscriber's");
        }
        if (request instanceof MultimediaAuth) {
            return authenticate(subscriber, (MultimediaAuth) request);
        }
        boolean fetches = ((ServerAssignment) request).type().fetchesProfile();
        return fetches ? HssAnswer.of(SubscriberDocument.profileOf(subscriber)) : HssAnswer.success();
    }

    private HssAnswer authenticate(Subscriber subscriber, MultimediaAuth request) {
        if (!request.scheme().covers(subscriber.auth())) {
            return HssAnswer.failure(
                    HssAnswer.Result.SCHEME_UNSUPPORTED, "the subscriber's auth is " + subscriber.auth());
        }
        switch (subscriber.auth()) {
            case AKA:
                return vector(subscriber, request.resynchronisation());
            case GIBA:
                return HssAnswer.of(new AuthData.Bearer(listOf(subscriber.address())));
            case NASS:
                return HssAnswer.of(new AuthData.Lines(listOf(subscriber.line())));
            default:
                String realm = snapshot.network().domain();
                return HssAnswer.of(new AuthData.Password(realm, subscriber.ha1(realm)));
        }
    }

    /** The number only ever rises, whatever the table or the USIM says, so that none is used twice. */
    private HssAnswer vector(Subscriber subscriber, Optional<Resynchronisation> resynchronisation) {
        Milenage milenage = subscriber.milenage();
        OptionalLong atUsim = resynchronisation.map(each -> each.sqn(milenage)).orElse(OptionalLong.of(0));
        if (!atUsim.isPresent()) {
            return HssAnswer.failure(HssAnswer.Result.REFUSED, "the AUTS is not from this subscriber's USIM");
        }
        long used = Math.max(subscriber.usedSqn(), atUsim.getAsLong());
        // New keys mean a new USIM, which counts afresh.
        String usim = subscriber.name() + ' ' + Octets.hex(milenage.f5(new byte[16]));
        long sqn = sequenceNumbers.advance(usim, last -> (Math.max(last, used) / SQN_STEP + 1) * SQN_STEP);
        if (sqn > Milenage.MAX_SQN) {
            return HssAnswer.failure(HssAnswer.Result.REFUSED, "the USIM's sequence numbers are used up");
        }
        return HssAnswer.of(new AuthData.Aka(AkaVector.generate(milenage, sqn, subscriber.amf())));
    }

    private static <T> List<T> listOf(Optional<T> value) {
        return value.map(Collections::singletonList).orElse(Collections.emptyList());
    }
}
