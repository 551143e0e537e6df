package org.mayday.ra.media;

import io.netty.channel.EventLoop;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.media.type.MediaSession;
import org.mayday.ra.records.type.RecordText;

/** Asks the relays how much audio the answered calls carry, and raises {@code media.one-way}. Used on the socket's thread. */
final class CallWatcher {
    private static final String ONE_WAY = "media.one-way";
    private static final int MOST_ALARMS = 100;

    private final Map<String, Watch> watches = new HashMap<>();
    private final Set<Watch> alarmed = new HashSet<>();
    private final EventLoop loop;
    private final Duration interval;
    private final Alarms alarms;

    CallWatcher(EventLoop loop, Duration interval, Alarms alarms) {
        this.loop = loop;
        this.interval = interval;
        this.alarms = alarms;
    }

    void begin(Rtpengine relay, MediaSession session, String callId, Consumer<AudioReport> reports) {
        if (!watches.containsKey(session.id())) {
            Watch watch = new Watch(relay, session, callId, reports);
            watches.put(session.id(), watch);
            watch.lookLater();
        }
    }

    /** Takes the last report of a session that is watched, and then goes on. */
    void end(MediaSession session, Runnable next) {
        Watch watch = watches.get(session.id());
        if (watch == null) {
            next.run();
            return;
        }
        watch.stop();
        watch.relay.send(NgCommands.query(session), reply -> {
            next.run();
            if (reply.isSuccess()) {
                watch.reports.accept(new AudioReport(reply.content));
            }
        });
    }

    private final class Watch {
        final Rtpengine relay;
        final Consumer<AudioReport> reports;
        private final MediaSession session;
        private final String callId;
        private @Nullable AudioReport last;
        private @Nullable ScheduledFuture<?> timer;

        Watch(Rtpengine relay, MediaSession session, String callId, Consumer<AudioReport> reports) {
            this.relay = relay;
            this.session = session;
            this.callId = RecordText.clipped(callId);
            this.reports = reports;
        }

        void lookLater() {
            Runnable look = () -> relay.send(NgCommands.query(session), this::looked);
            timer = loop.schedule(look, interval.toMillis(), TimeUnit.MILLISECONDS);
        }

        void stop() {
            watches.remove(session.id());
            clearAlarm();
            if (timer != null) {
                timer.cancel(false);
            }
        }

        private void looked(NgReply reply) {
            if (!watches.containsKey(session.id())) {
                return;
            }
            if (reply.isSuccess()) {
                lookLater();
                judge(new AudioReport(reply.content));
            } else if (reply.answered || relay.isDown()) {
                // Another node has deleted the session, or the relay has lost it.
                stop();
            } else {
                lookLater();
            }
        }

        private void judge(AudioReport now) {
            boolean handsetSilent = now.fromHandset.packets == (last == null ? 0 : last.fromHandset.packets);
            boolean psapSilent = now.fromPsap.packets == (last == null ? 0 : last.fromPsap.packets);
            boolean expected = now.expectsBothWays && (last == null || last.expectsBothWays);
            last = now;
            reports.accept(now);
            if (!expected || !(handsetSilent || psapSilent)) {
                clearAlarm();
            } else if (alarmed.size() < MOST_ALARMS && alarmed.add(this)) {
                String silent = handsetSilent ? "the handset" : "the PSAP";
                alarms.raise(
                        ONE_WAY,
                        callId,
                        "the relay " + relay + " has had no audio from "
                                + (handsetSilent && psapSilent ? "either end" : silent) + " for "
                                + TimeUnit.MILLISECONDS.toSeconds(interval.toMillis()) + " s",
                        "the caller and the PSAP do not both hear each other",
                        "check the routes and firewalls to the relay's media ports, and the address of its interface");
            }
        }

        private void clearAlarm() {
            if (alarmed.remove(this)) {
                alarms.clear(ONE_WAY, callId);
            }
        }
    }
}
