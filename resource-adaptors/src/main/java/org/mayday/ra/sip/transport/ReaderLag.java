package org.mayday.ra.sip.transport;

/**
 * Whether a socket's reader is falling behind. Java does not show a socket's queue, but a read that returns at once has
 * found a datagram waiting.
 */
final class ReaderLag {
    /** A read that has to wait takes longer, as its thread must be woken. */
    static final long AT_ONCE_NANOS = 8000;

    /** More than gathers in a pause of the JVM at any rate that the node can serve. */
    static final int BEHIND = 1024;

    /** One wait outweighs so many reads without, so the reader sheds no more than keeps its queue about that short. */
    static final int PER_WAIT = 64;

    private int score;

    boolean isBehindAfterRead(long nanos) {
        score = nanos < AT_ONCE_NANOS ? Math.min(score + 1, 2 * BEHIND) : Math.max(score - PER_WAIT, 0);
        return score > BEHIND;
    }
}
