package org.mayday.sbb.scscf.registrar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.mayday.ims.hss.PublicIdentity;
import org.mayday.ims.sip.Syntax;
import org.mayday.ims.xml.Xml;

/** TS 24.229 5.4.2.1.2, RFC 3680 5: the full state of an implicit registration set. Emergency bindings are no part of it. */
public final class RegInfo {
    static final String MEDIA_TYPE = "application/reginfo+xml";

    private final Registrar registrar;
    private final List<Change> changes;
    private final boolean registered;
    private final StringBuilder registrations = new StringBuilder();

    /** The state that a watcher of the identity sees, with the contacts that those changes have ended. */
    public RegInfo(String identity, List<Change> changes, Registrar registrar) {
        this.registrar = registrar;
        this.changes = changes;
        List<Binding> live = registrar.bindings().normal(identity);
        registered = !live.isEmpty();
        Map<String, String> identities = new LinkedHashMap<>();
        Stream.concat(live.stream(), changes.stream().map(Change::binding))
                .flatMap(binding -> binding.profile().usableIdentities().stream())
                .forEach(each -> identities.putIfAbsent(PublicIdentity.canonical(each.uri()), each.uri()));
        identities.values().forEach(this::addRegistration);
    }

    public boolean isRegistered() {
        return registered;
    }

    byte[] document(long version) {
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<reginfo xmlns=\"urn:ietf:params:xml:ns:reginfo\""
                        + " xmlns:gr=\"urn:ietf:params:xml:ns:gruuinfo\" version=\"" + version + "\" state=\"full\">"
                        + registrations + "</reginfo>")
                .getBytes(UTF_8);
    }

    private void addRegistration(String identity) {
        List<Binding> live = registrar.bindings().normal(identity);
        live.removeIf(binding -> !binding.profile().canUse(identity));
        registrations
                .append("<registration")
                .append(attribute("aor", identity))
                .append(attribute("id", idOf(identity)))
                .append(attribute("state", live.isEmpty() ? "terminated" : "active"))
                .append('>');
        live.forEach(binding -> addContact(identity, binding, true, eventOf(binding, identity)));
        for (Change change : changes) {
            Binding binding = change.binding();
            if (binding.profile().canUse(identity)
                    && live.stream().noneMatch(each -> each.id().equals(binding.id()))) {
                addContact(
                        identity,
                        binding,
                        false,
                        change.cause().binds() ? "unregistered" : change.cause().event());
            }
        }
        registrations.append("</registration>");
    }

    /** An identity that came with another one's REGISTER was created, not registered. */
    private String eventOf(Binding binding, String identity) {
        if (changes.stream()
                .anyMatch(change -> change.cause() == Change.Cause.REFRESHED
                        && change.binding().id().equals(binding.id()))) {
            return Change.Cause.REFRESHED.event();
        }
        boolean explicit =
                PublicIdentity.canonical(identity).equals(PublicIdentity.canonical(binding.publicIdentity()));
        return explicit ? Change.Cause.REGISTERED.event() : "created";
    }

    private void addContact(String identity, Binding binding, boolean active, String event) {
        registrations
                .append("<contact")
                .append(attribute("id", idOf(identity + binding.id())))
                .append(attribute("state", active ? "active" : "terminated"))
                .append(attribute("event", event))
                .append(attribute("expires", Long.toString(active ? binding.secondsLeft(registrar.now()) : 0)))
                .append("><uri>")
                .append(Xml.escape(binding.contact().uri()))
                .append("</uri>");
        for (String parameter : Syntax.split(binding.contact().parameters().toString(), ';')) {
            String[] pair = Syntax.toText(parameter).split("=", 2);
            if (!pair[0].equalsIgnoreCase("q")) {
                registrations
                        .append("<unknown-param")
                        .append(attribute("name", pair[0]))
                        .append('>')
                        .append(Xml.escape(pair.length == 2 ? pair[1] : ""))
                        .append("</unknown-param>");
            }
        }
        registrar
                .gruus()
                .publicGruu(binding, identity)
                .filter(gruu -> active)
                .ifPresent(gruu -> registrations
                        .append("<gr:pub-gruu")
                        .append(attribute("uri", gruu))
                        .append("/>"));
        registrations.append("</contact>");
    }

    private static String idOf(String name) {
        return Long.toHexString(UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).getLeastSignificantBits());
    }

    private static String attribute(String name, String value) {
        return ' ' + name + "=\"" + Xml.escape(value) + '"';
    }
}
