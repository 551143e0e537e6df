package org.mayday.ops.lab;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.mayday.ims.sip.SipMessage;

/** The messages that a lab peer has received and not yet been asked for. */
public final class Inbox {
    private final List<SipMessage<?>> messages = new ArrayList<>();

    public synchronized void add(SipMessage<?> message) {
        messages.add(message);
        notifyAll();
    }

    public synchronized <M> Optional<M> take(Class<M> kind, Predicate<M> wanted, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            Optional<M> found = messages.stream()
                    .filter(kind::isInstance)
                    .map(kind::cast)
                    .filter(wanted)
                    .findFirst();
            long left = deadline - System.nanoTime();
            if (found.isPresent() || left <= 0) {
                found.ifPresent(message -> messages.remove((SipMessage<?>) message));
                return found;
            }
            try {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return Optional.empty();
            }
        }
    }

    @Override
    public synchronized String toString() {
        return messages.stream().map(SipMessage::startLine).toList().toString();
    }
}
