package org.mayday.ra.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TimerTask;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.slee.facilities.AlarmLevel;
import javax.slee.resource.ResourceAdaptorContext;
import org.jspecify.annotations.Nullable;

/** The alarms, peers and health of one adaptor entity. Alarms go to the SLEE's alarm facility too. */
public final class AdaptorStatus implements Alarms, AdaptorStatusMBean {
    private static final String INTERNAL = "mayday.internal";
    private static final long REVIEW_MILLIS = 10_000;
    private static final int LONGEST_TEXT = 300;

    private final ResourceAdaptorContext context;
    private final Map<List<String>, Alarm> raised = new HashMap<>();
    private final Map<Alarm, String> sleeIds = new HashMap<>();
    private final TransientAlarms transients = new TransientAlarms();
    private final Map<String, Boolean> peers = new ConcurrentHashMap<>();
    private volatile Supplier<Optional<String>> health = Optional::empty;
    private volatile Supplier<List<Finding>> diagnosis = Collections::emptyList;
    private volatile @Nullable Object offered;
    private volatile Runnable offerListener = () -> {};
    private @Nullable TimerTask review;

    public AdaptorStatus(ResourceAdaptorContext context) {
        this.context = context;
    }

    /** For {@code setResourceAdaptorContext}. */
    public void register() {
        Adaptors.register(this, objectName());
    }

    /** For {@code unsetResourceAdaptorContext}. */
    public void unregister() {
        offered = null;
        Adaptors.unregister(objectName());
    }

    private String objectName() {
        return Adaptors.TYPE + ",name=" + context.getEntityName();
    }

    /** Lets the other adaptors find this object through an {@link AdaptorLink}. */
    public void offer(Object service) {
        offered = service;
        Adaptors.all().forEach(each -> each.offerListener.run());
    }

    /** Runs the task once, when another adaptor offers what the link waits for. {@link #reset} ends the wait. */
    public void whenOffered(AdaptorLink<?> link, String where, Runnable task) {
        offerListener = () -> {
            if (link.find().isPresent()) {
                offerListener = () -> {};
                guarded(where, task).run();
            }
        };
    }

    @Nullable
    Object offered() {
        return offered;
    }

    /** The check says why the node cannot take calls, if so. */
    public void setHealthCheck(Supplier<Optional<String>> check) {
        health = check;
    }

    /** What the adaptor tells {@code mayday doctor} besides its alarms and peers. It may wait for a few seconds. */
    public void setDiagnosis(Supplier<List<Finding>> check) {
        diagnosis = check;
    }

    public List<Finding> diagnose() {
        return diagnosis.get();
    }

    @Override
    public String getFault() {
        return health.get().orElse("");
    }

    @Override
    public AdaptorStatus local() {
        return this;
    }

    @Override
    public synchronized void raise(String type, String instance, String cause, String effect, String action) {
        List<String> key = Arrays.asList(type, instance);
        if (!raised.containsKey(key)) {
            Alarm alarm = new Alarm(type, instance, cause, effect, action);
            sleeIds.put(
                    alarm, context.getAlarmFacility().raiseAlarm(type, instance, AlarmLevel.MAJOR, alarm.toString()));
            raised.put(key, alarm);
        }
    }

    @Override
    public synchronized void clear(String type, String instance) {
        Alarm alarm = raised.remove(Arrays.asList(type, instance));
        if (alarm != null) {
            context.getAlarmFacility().clearAlarm(sleeIds.remove(alarm));
        }
    }

    @Override
    public synchronized void raiseTransient(String type, String instance, String cause, String effect, String action) {
        raiseTransient(type, instance, cause, effect, action, null);
    }

    @Override
    public void internalFault(String where, Throwable cause) {
        raiseInternal(where, cause.toString(), cause);
    }

    /** For a fault that has no exception, such as a missed deadline. */
    public void internalFault(String where, String cause) {
        raiseInternal(where, cause, null);
    }

    private void raiseInternal(String where, String cause, @Nullable Throwable thrown) {
        raiseTransient(
                INTERNAL,
                where,
                where + " failed: " + cause,
                "the node went on without it; the call records show what became of each call",
                "report the fault, with the log",
                thrown);
    }

    /** Only the fault that raises the alarm is logged, so that a flood cannot fill the log. */
    private synchronized void raiseTransient(
            String type, String instance, String cause, String effect, String action, @Nullable Throwable thrown) {
        String counted = transients.note(type, oneLine(instance), System.nanoTime());
        if (raised.containsKey(Arrays.asList(type, counted))) {
            return;
        }
        context.getTracer("faults").severe(oneLine(cause), thrown);
        raise(type, counted, oneLine(cause), effect, action);
        if (review == null) {
            review = repeat("the clearing of alarms", REVIEW_MILLIS, this::clearQuiet);
        }
    }

    private synchronized void clearQuiet() {
        transients.removeQuiet(System.nanoTime(), this::clear);
    }

    private static String oneLine(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?");
    }

    /** Runs a short task on the entity's timer until it is cancelled, whatever it throws. */
    public TimerTask repeat(String where, long millis, Runnable task) {
        Runnable guarded = guarded(where, task);
        TimerTask repeated = new TimerTask() {
            @Override
            public void run() {
                guarded.run();
            }
        };
        context.getTimer().schedule(repeated, millis, millis);
        return repeated;
    }

    @Override
    public void peerIs(String peer, boolean up) {
        peers.put(peer, up);
    }

    public void forgetPeer(String peer) {
        peers.remove(peer);
    }

    /** Whether each peer that has been tried is up. */
    public Map<String, Boolean> peers() {
        return Collections.unmodifiableMap(peers);
    }

    public synchronized List<Alarm> alarms() {
        return new ArrayList<>(raised.values());
    }

    /** How often each place has failed since the start. */
    public synchronized Map<String, Long> internalFaults() {
        return transients.counts(INTERNAL);
    }

    /** For {@code raInactive}: clears the alarms and forgets the peers. */
    public synchronized void reset() {
        alarms().forEach(alarm -> clear(alarm.type, alarm.instance));
        peers.clear();
        offerListener = () -> {};
        diagnosis = Collections::emptyList;
        if (review != null) {
            review.cancel();
            review = null;
        }
    }
}
