package org.mayday.ra.sip.overload;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.mayday.ra.sip.type.Marker;

/**
 * How far the SLEE is behind the sockets. A SLEE does not show its queue, so markers are sent through it. A level needs
 * both length and age: neither a short burst nor a pause alone is overload.
 */
public final class Backlog {
    enum Level {
        /** Ordinary requests are refused. */
        BUSY(256, 100),
        /** So are the answers to challenges. Anyone can write one, so they get only this little more. */
        BUSIER(512, 200),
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
    private final Deque<Mark> underWay = new ArrayDeque<>();
    private final long mostOctets;
    private long count;
    private long octets;

    public Backlog(LongSupplier clock, Consumer<Marker> slee, long mostOctets) {
        this.mostOctets = mostOctets;
        this.clock = clock;
        this.slee = slee;
    }

    /** A message was handed to the SLEE. */
    public void grew(int length) {
        Mark mark;
        synchronized (this) {
            octets += OCTETS_PER_MESSAGE + length;
            if (++count % MESSAGES_PER_MARKER != 0) {
                return;
            }
            mark = new Mark(count, octets, clock.getAsLong());
            underWay.add(mark);
        }
        slee.accept(new Marker(() -> passed(mark)));
    }

    private synchronized void passed(Mark mark) {
        while (!underWay.isEmpty() && underWay.element().position <= mark.position) {
            underWay.remove();
        }
    }

    synchronized boolean is(Level level) {
        Mark oldest = underWay.peek();
        if (oldest == null) {
            return false;
        }
        long waiting = count - oldest.position;
        boolean old = clock.getAsLong() - oldest.firedAt >= level.nanos;
        return waiting >= (old ? level.messages : SURGE * level.messages);
    }

    /** Whether what waits takes all the memory that it may. */
    public synchronized boolean isFull() {
        Mark oldest = underWay.peek();
        return oldest != null && octets - oldest.octets >= mostOctets;
    }

    /** How much had been handed over when a marker was. */
    private static final class Mark {
        private final long position;
        private final long octets;
        private final long firedAt;

        Mark(long position, long octets, long firedAt) {
            this.position = position;
            this.octets = octets;
            this.firedAt = firedAt;
        }
    }
}
