package org.mayday.sbb.ecscf.events;

import static org.mayday.ims.sip.HeaderName.CALL_ID;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EVENT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.FROM;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.sip.Via;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.Network;
import org.mayday.ra.store.type.Store;
import org.mayday.sbb.Charging;
import org.mayday.sbb.NodeResources;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.records.ListRecords;
import org.mayday.sbb.scscf.registrar.Watcher;

/** The notifier of the dialog event package. A subscription is for all calls, or with {@code call-id} for one. */
public final class DialogNotifier {
    private static final String ALL_CALLS = "";
    private static final long LONGEST_SECONDS = 3600;
    private static final int MOST_WATCHERS = 16;
    private static final int MOST_LISTED = 200;
    private static final int MOST_SEARCHED = 20_000;
    private static final int LONGEST_STORED = 8192;
    private static final ListRecords<Watcher> WATCHERS = new ListRecords<>(
            "dialog-watchers",
            Watcher::writeTo,
            Watcher::new,
            Watcher::expiry,
            Watcher::callId,
            Comparator.comparingLong(Watcher::notified));
    private static final ListRecords<DialogState> DIALOGS = new ListRecords<>(
            "dialogs",
            DialogState::writeTo,
            DialogState::readFrom,
            dialog -> dialog.expiry,
            dialog -> dialog.id,
            Comparator.comparingLong(dialog -> dialog.expiry));

    private final NodeResources node;
    private final Store store;

    public DialogNotifier(NodeResources node) {
        this.node = node;
        store = node.store();
    }

    /** Answers a SUBSCRIBE for this package. False for any other request. */
    public boolean serve(Received<SipRequest> received, Topology topology) {
        SipRequest request = received.message();
        String event = request.header(EVENT).orElse("");
        if (!request.is("SUBSCRIBE") || !event.split(";", 2)[0].trim().equalsIgnoreCase("dialog")) {
            return false;
        }
        if (!isLrf(received, topology)
                || request.lengthOf(CONTACT, RECORD_ROUTE, CALL_ID, FROM, TO, EVENT) > LONGEST_STORED) {
            node.sip()
                    .respond(
                            received,
                            request.response(Status.FORBIDDEN).because("only the network's own LRFs may subscribe"));
        } else {
            subscribe(
                    received,
                    Parameters.parse(event).get("call-id").orElse(ALL_CALLS),
                    topology.snapshot().network());
        }
        return true;
    }

    private boolean isLrf(Received<SipRequest> received, Topology topology) {
        return topology.trusts(received)
                || topology.snapshot().nextHops(HopRole.LRF).stream()
                        .map(hop -> SipUri.parse(hop.uri())
                                .flatMap(uri -> node.sip().locate(Role.ECSCF, Destination.of(uri))))
                        .flatMap(flows -> flows.orElse(Collections.emptyList()).stream())
                        .anyMatch(flow -> flow.remote().getAddress().equals(received.source()));
    }

    private void subscribe(Received<SipRequest> received, String callId, Network network) {
        SipRequest request = received.message();
        long now = System.currentTimeMillis();
        long seconds = Math.min(request.number(EXPIRES).orElse(LONGEST_SECONDS), LONGEST_SECONDS);
        Parameters vector =
                Charging.vectorOf(Charging.withIcid(request)).with(Charging.TERM_IOI, Charging.type3(network));
        SipResponse accepted = Charging.with(request.response(Status.OK), vector)
                .withLinesOf(request, RECORD_ROUTE)
                .with(CONTACT, NameAddress.of(received.flow().sharedUri("").toString()))
                .with(EXPIRES, seconds);
        List<DialogState> dialogs = dialogsOf(callId, now);
        List<Candidate> notifications = new ArrayList<>();
        WATCHERS.change(store, callId, now, watchers -> {
            Optional<Watcher> watcher = request.isInDialog()
                    ? watchers.stream().filter(each -> each.isDialogOf(request)).findFirst()
                    : Optional.of(new Watcher(received, accepted, now));
            watcher.ifPresent(each -> {
                watchers.remove(each);
                each.renewUntil(now + TimeUnit.SECONDS.toMillis(seconds));
                notifications.add(notification(
                        each, dialogs, true, seconds > 0 ? "active;expires=" + seconds : "terminated;reason=timeout"));
                watchers.add(each);
                watchers.subList(0, Math.max(watchers.size() - MOST_WATCHERS, 0))
                        .clear();
            });
        });
        node.sip().respond(received, notifications.isEmpty() ? request.response(Status.DOES_NOT_EXIST) : accepted);
        notifications.forEach(this::send);
    }

    private List<DialogState> dialogsOf(String callId, long now) {
        return store.keys(DIALOGS, MOST_SEARCHED).stream()
                .flatMap(name -> DIALOGS.get(store, name, now).stream())
                .filter(dialog -> callId.equals(ALL_CALLS) || dialog.callId.equals(callId))
                .limit(MOST_LISTED)
                .collect(Collectors.toList());
    }

    /** A node that has no LRF and no subscriber keeps nothing. */
    void report(DialogState dialog, Snapshot snapshot) {
        long now = System.currentTimeMillis();
        boolean watched = !snapshot.nextHops(HopRole.LRF).isEmpty()
                || !WATCHERS.get(store, ALL_CALLS, now).isEmpty()
                || !WATCHERS.get(store, dialog.callId, now).isEmpty();
        if (watched && dialog.callId.length() + dialog.callerTag.length() + dialog.psapTag.length() <= LONGEST_STORED) {
            store.update(DIALOGS, dialog.id, earlier -> Optional.of(Collections.singletonList(dialog)));
            announce(dialog, now);
        }
    }

    void reportEnd(Dialog dialog) {
        long now = System.currentTimeMillis();
        for (DialogState known : DIALOGS.get(store, dialog.name(), now)) {
            store.update(DIALOGS, dialog.name(), earlier -> Optional.empty());
            announce(known.terminated(), now);
        }
    }

    /** A subscription for one call ends with it. */
    private void announce(DialogState dialog, long now) {
        List<Candidate> notifications = new ArrayList<>();
        for (String key : Arrays.asList(ALL_CALLS, dialog.callId)) {
            boolean last = dialog.isTerminated() && !key.equals(ALL_CALLS);
            if (!WATCHERS.get(store, key, now).isEmpty()) {
                WATCHERS.change(store, key, now, watchers -> {
                    for (Watcher each : watchers) {
                        String state = last
                                ? "terminated;reason=noresource"
                                : "active;expires=" + (each.expiry() - now + 999) / 1000;
                        notifications.add(
                                notification(each, Collections.singletonList(dialog), !key.equals(ALL_CALLS), state));
                    }
                    watchers.removeIf(each -> last);
                });
            }
        }
        notifications.forEach(this::send);
    }

    private Candidate notification(Watcher watcher, List<DialogState> dialogs, boolean full, String state) {
        String entity = "sip:" + node.snapshot().network().domain();
        return watcher.notify(
                DialogState.MEDIA_TYPE, version -> DialogState.document(dialogs, version, full, entity), state);
    }

    /** Its transaction repeats it until it is answered. The answer changes nothing: a subscriber that is gone runs out. */
    private void send(Candidate notify) {
        node.sip()
                .locate(Role.ECSCF, notify.destination())
                .flatMap(flows -> flows.stream().findFirst())
                .ifPresent(flow -> {
                    Parameters vector = Charging.newVector()
                            .with(
                                    Charging.ORIG_IOI,
                                    Charging.type3(node.snapshot().network()));
                    Via via = flow.via(Via.MAGIC_COOKIE + Syntax.uniqueToken());
                    node.sip()
                            .requestAndForget(
                                    Charging.with(notify.request(), vector).withTop(VIA, via), flow);
                });
    }
}
