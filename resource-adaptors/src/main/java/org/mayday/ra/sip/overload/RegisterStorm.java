package org.mayday.ra.sip.overload;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.mayday.ims.Role;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;

/**
 * In a storm, lets new registrations in evenly, at the rate that the node's own S-CSCF will take. Otherwise a second's
 * worth would come at once, and their answers to the challenges would find the node busy.
 */
public final class RegisterStorm {
    /** It is a storm once so many more than the limit come in a second. */
    static final int EXCESS = 200;

    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
    private static final long BURST_NANOS = SECOND / 20;

    private final Supplier<Snapshot> tables;
    private final LongSupplier clock;
    private long secondBegan;
    private long arrivals;
    private long stormEnds;
    private long nextTurn;

    public RegisterStorm(Supplier<Snapshot> tables, LongSupplier clock) {
        this.tables = tables;
        this.clock = clock;
        secondBegan = clock.getAsLong();
        stormEnds = secondBegan;
        nextTurn = secondBegan;
    }

    /** For a node that has an S-CSCF. */
    public boolean refuses(SipRequest request, Role arrivedAt) {
        if (!request.is("REGISTER")
                || EmergencyTraffic.registersForEmergency(request)
                || Shedding.answersChallenge(request)) {
            return false;
        }
        Snapshot snapshot = tables.get();
        int limit = snapshot.scscf().registersPerSecond();
        return limit > 0 && (arrivedAt == Role.SCSCF || staysHere(request, snapshot)) && !admits(limit);
    }

    private static boolean staysHere(SipRequest register, Snapshot snapshot) {
        return snapshot.nextHops(HopRole.ICSCF).isEmpty()
                && SipUri.parse(register.uri())
                        .filter(registrar ->
                                snapshot.isHomeDomain(registrar.hostPort().host()))
                        .isPresent();
    }

    private synchronized boolean admits(int limit) {
        long now = clock.getAsLong();
        if (now - secondBegan >= SECOND) {
            secondBegan = now;
            arrivals = 0;
        }
        if (++arrivals > (long) limit + EXCESS) {
            stormEnds = secondBegan + 2 * SECOND;
        }
        if (now - stormEnds >= 0) {
            return true;
        }
        if (nextTurn - now > 0) {
            return false;
        }
        nextTurn = (now - nextTurn > BURST_NANOS ? now - BURST_NANOS : nextTurn) + SECOND / limit;
        return true;
    }
}
