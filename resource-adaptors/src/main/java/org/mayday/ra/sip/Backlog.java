package org.mayday.ra.sip;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * How far the SLEE is behind the sockets. A SLEE does not show its queue, so markers are sent through it. A level needs
 * both length and age: neither a short burst nor a pause alone is overload.
 */
final class Backlog {
    enum Level {
        /** Ordinary requests are refused. */
        BUSY(256, 100),
        /** New emergency requests are refused too, so that the calls already taken can be completed. */
        OVERLOADED(2048, 2000);

        private final int messages;
        private final long nanos;

        Level(int messages, long millis) {
            this.messages = messages;
            this.nanos = TimeUnit.MILLISECONDS.toNanos(millis);
        }
    }

    /** So many times a level's messages reach it at once, or a fast flood would be let in for all of the level's time. */
    private static final long SURGE = 4;

    private static final int MESSAGES_PER_MARKER = 32;
    /** What a parsed message takes beside its text. */
    private static final int OCTETS_PER_MESSAGE = 1500;

    private final LongSupplier clock;
    private final Consumer<Marker> slee;
    private final Deque<Marker> underWay = new ArrayDeque<>();
    private final long mostOctets;
    private long count;
    private long octets;

    Backlog(LongSupplier clock, Consumer<Marker> slee, long mostOctets) {
        this.mostOctets = mostOctets;
        this.clock = clock;
        this.slee = slee;
    }

    /** A message was handed to the SLEE. */
    void grew(int length) {
        Marker marker;
        synchronized (this) {
            octets += OCTETS_PER_MESSAGE + length;
            if (++count % MESSAGES_PER_MARKER != 0) {
                return;
            }
            marker = new Marker(count, octets, clock.getAsLong());
            underWay.add(marker);
        }
        slee.accept(marker);
    }

    synchronized void passed(Marker marker) {
        while (!underWay.isEmpty() && underWay.element().position <= marker.position) {
            underWay.remove();
        }
    }

    synchronized boolean is(Level level) {
        Marker oldest = underWay.peek();
        if (oldest == null) {
            return false;
        }
        long waiting = count - oldest.position;
        boolean old = clock.getAsLong() - oldest.firedAt >= level.nanos;
        return waiting >= (old ? level.messages : SURGE * level.messages);
    }

    /** Whether what waits takes all the memory that it may. */
    synchronized boolean isFull() {
        Marker oldest = underWay.peek();
        return oldest != null && octets - oldest.octets >= mostOctets;
    }
}
