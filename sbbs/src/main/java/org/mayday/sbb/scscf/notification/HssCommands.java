package org.mayday.sbb.scscf.notification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mayday.ims.hss.UserProfile;
import org.mayday.ims.xml.UnreadableXmlException;
import org.mayday.ra.diameter.cx.type.PushProfile;
import org.mayday.ra.diameter.cx.type.RegistrationTermination;
import org.mayday.sbb.scscf.registrar.Binding;
import org.mayday.sbb.scscf.registrar.Change;
import org.mayday.sbb.scscf.registrar.Registrar;

/** What the S-CSCF does on the HSS's word. Each method answers the HSS, and gives the changes to announce. */
public final class HssCommands {
    private HssCommands() {}

    /** TS 24.229 5.4.1.5. An emergency binding is left to expire (5.4.8.2 note 5). */
    public static List<Change> terminate(RegistrationTermination command, Registrar registrar) {
        List<String> named = command.publicIdentities();
        Predicate<Binding> meant = binding -> named.isEmpty() || named.stream().anyMatch(binding::covers);
        Change.Cause cause = command.isPermanent() ? Change.Cause.REJECTED : Change.Cause.DEACTIVATED;
        List<Change> changes = registrar
                .bindings()
                .change(
                        command.privateIdentity(),
                        bindings -> Change.remove(bindings, meant.and(binding -> !binding.isEmergency()), cause));
        List<Binding> spared = registrar.bindings().ofUser(command.privateIdentity());
        spared.removeIf(meant.negate());
        boolean othersEnded = changes.stream()
                .anyMatch(change -> spared.stream()
                        .noneMatch(binding -> binding.covers(change.binding().publicIdentity())));
        registrar.challenges().closeAll(command.privateIdentity());
        command.answer(spared.stream().map(Binding::publicIdentity).collect(Collectors.toList()), othersEnded);
        return changes;
    }

    /** 5.4.1.8. A profile that is pushed replaces those with which it shares an identity. */
    public static List<Change> push(PushProfile command, Registrar registrar) {
        if (command.changesPassword()) {
            registrar.challenges().closeAll(command.privateIdentity());
        }
        List<Binding> held = registrar.bindings().ofUser(command.privateIdentity());
        Map<String, UserProfile> pushed = new HashMap<>();
        try {
            for (Binding binding : held) {
                UserProfile profile = command.applyTo(binding.profile());
                if (profile.overlaps(binding.profile())) {
                    pushed.put(keyOf(binding), profile);
                }
            }
        } catch (UnreadableXmlException unusable) {
            command.refuseAsUnusable();
            return Collections.emptyList();
        }
        if (pushed.isEmpty()) {
            command.refuseAsUnknownUser();
            return Collections.emptyList();
        }
        List<Change> changes =
                registrar.bindings().change(command.privateIdentity(), bindings -> replace(bindings, pushed));
        command.accept();
        return changes;
    }

    private static List<Change> replace(List<Binding> bindings, Map<String, UserProfile> pushed) {
        List<Change> changes = new ArrayList<>();
        bindings.replaceAll(binding -> {
            UserProfile profile = pushed.get(keyOf(binding));
            if (profile == null) {
                return binding;
            }
            changes.add(new Change(binding, Change.Cause.PROFILE_PUSHED));
            return new Binding(binding, profile);
        });
        return changes;
    }

    private static String keyOf(Binding binding) {
        return binding.id() + binding.isEmergency() + binding.publicIdentity();
    }
}
