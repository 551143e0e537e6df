package org.mayday.sbb.scscf.notification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.RegistrationType;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.SipRequest;
import org.mayday.sbb.scscf.registrar.Binding;
import org.mayday.sbb.scscf.registrar.Change;
import org.mayday.sbb.scscf.registrar.Notice;
import org.mayday.sbb.scscf.registrar.Registrar;

/** Who hears of changed bindings: watchers (TS 24.229 5.4.2.1.2), application servers (5.4.1.7) and the HSS (5.4.1.4). */
public final class Announcements {
    private final Registrar registrar;
    private final List<Notice> notices = new ArrayList<>();
    private final List<HssRequest> forHss = new ArrayList<>();

    /** The REGISTER is the one that caused the changes, if one did. */
    public Announcements(List<Change> changes, @Nullable SipRequest register, Registrar registrar) {
        this.registrar = registrar;
        List<Change> left = new ArrayList<>(changes);
        while (!left.isEmpty()) {
            Binding first = left.get(0).binding();
            List<Change> ofOneSet = left.stream()
                    .filter(change -> isSameSet(change.binding(), first))
                    .collect(Collectors.toList());
            left.removeAll(ofOneSet);
            tellHss(ofOneSet.get(ofOneSet.size() - 1));
            // 5.4.8.2 step 7: nobody else hears of an emergency binding.
            ofOneSet.removeIf(change -> change.binding().isEmergency());
            if (!ofOneSet.isEmpty()) {
                RegEventNotifier notifier = new RegEventNotifier(registrar);
                notifier.report(ofOneSet);
                notices.addAll(notifier.notices());
                tellApplicationServers(ofOneSet, register);
            }
        }
    }

    public List<Notice> notices() {
        return notices;
    }

    public List<HssRequest> forHss() {
        return forHss;
    }

    private static boolean isSameSet(Binding one, Binding other) {
        return one.privateIdentity().equals(other.privateIdentity())
                && one.profile().overlaps(other.profile());
    }

    private void tellApplicationServers(List<Change> changes, @Nullable SipRequest register) {
        Change change = changes.stream()
                .filter(each -> each.cause().binds())
                .findFirst()
                .orElse(changes.get(0));
        Binding binding = change.binding();
        long seconds = registrar.bindings().normal(binding.publicIdentity()).stream()
                .mapToLong(each -> each.secondsLeft(registrar.now()))
                .max()
                .orElse(0);
        if (seconds > 0 && !change.cause().binds()) {
            return;
        }
        RegistrationType kind =
                change.cause() == Change.Cause.REFRESHED ? RegistrationType.REFRESH : RegistrationType.INITIAL;
        NameAddress user = NameAddress.of(binding.publicIdentity());
        SipRequest trigger = register != null
                ? register
                : SipRequest.initial("REGISTER", "sip:" + registrar.network().domain(), user, user);
        notices.addAll(ThirdPartyRegister.allFor(
                binding, trigger, seconds == 0 ? RegistrationType.DEREGISTRATION : kind, seconds, registrar));
    }

    /** TS 29.228 annex G: while an emergency binding remains, the HSS keeps this S-CSCF's name for a callback. */
    private void tellHss(Change last) {
        Binding ended = last.binding();
        List<Binding> remaining = registrar.bindings().ofUser(ended.privateIdentity());
        remaining.removeIf(binding -> !isSameSet(binding, ended));
        if (remaining.stream().allMatch(binding -> binding.isEmergency() && !ended.isEmergency())) {
            deregistration(last.cause(), !remaining.isEmpty())
                    .ifPresent(type -> forHss.add(
                            new ServerAssignment(ended.privateIdentity(), ended.publicIdentity(), false, type)));
        }
    }

    private static Optional<ServerAssignment.Type> deregistration(Change.Cause cause, boolean keepName) {
        switch (cause) {
            case UNREGISTERED:
                return Optional.of(
                        keepName
                                ? ServerAssignment.Type.USER_DEREGISTRATION_STORE_SERVER_NAME
                                : ServerAssignment.Type.USER_DEREGISTRATION);
            case EXPIRED:
                return Optional.of(
                        keepName
                                ? ServerAssignment.Type.TIMEOUT_DEREGISTRATION_STORE_SERVER_NAME
                                : ServerAssignment.Type.TIMEOUT_DEREGISTRATION);
            case SERVER_FAILED:
                return Optional.of(
                        keepName
                                ? ServerAssignment.Type.USER_DEREGISTRATION_STORE_SERVER_NAME
                                : ServerAssignment.Type.ADMINISTRATIVE_DEREGISTRATION);
            default:
                return Optional.empty();
        }
    }
}
