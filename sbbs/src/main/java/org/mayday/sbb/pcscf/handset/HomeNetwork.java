package org.mayday.sbb.pcscf.handset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mayday.ims.Imsi;
import org.mayday.ims.Plmn;
import org.mayday.ims.Role;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.HopRole;
import org.mayday.profiles.rows.Partner;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.proxy.Attempt;
import org.mayday.sbb.proxy.Candidate;
import org.mayday.sbb.proxy.Topology;

/** TS 24.229 5.2.10.1 notes 2 and 3: a user's home network, told by the domain that the handset registers with. */
public final class HomeNetwork {
    private final String domain;
    private final boolean roaming;
    private final Optional<Partner> partner;

    private HomeNetwork(String domain, boolean roaming, Optional<Partner> partner) {
        this.domain = domain;
        this.roaming = roaming;
        this.partner = partner;
    }

    /** A phone that is given the node's IP address in place of a domain is at home. */
    public static HomeNetwork of(String registrarUri, Snapshot snapshot) {
        Optional<HostPort> registrar = SipUri.parse(registrarUri).map(SipUri::hostPort);
        String domain = registrar.map(HostPort::host).orElse("");
        List<Plmn> readings = snapshot.networksOf(domain);
        boolean named = !readings.isEmpty()
                && snapshot.partner(readings.get(0))
                        .filter(row -> row.domain().equalsIgnoreCase(domain))
                        .isPresent()
                && Plmn.readingsOf(domain).isEmpty();
        boolean home = !named
                && (snapshot.isHomeDomain(domain)
                        || registrar.flatMap(HostPort::address).isPresent());
        Optional<Partner> partner = Optional.empty();
        for (Plmn reading : readings) {
            partner = partner.isPresent() ? partner : snapshot.partner(reading);
        }
        return new HomeNetwork(domain, !home, partner);
    }

    /** TS 23.003 2.2: an IMSI does not show the length of its MNC, so the tables or the handset's domain must. */
    public static Plmn of(Imsi imsi, String domainHint, Snapshot snapshot) {
        List<Plmn> readings = imsi.readings();
        for (Plmn reading : readings) {
            if (snapshot.network().homePlmns().contains(reading)
                    || snapshot.partner(reading).isPresent()) {
                return reading;
            }
        }
        return readings.stream()
                .filter(each -> each.homeDomain().equalsIgnoreCase(domainHint))
                .findFirst()
                .orElse(readings.get(0));
    }

    public String domain() {
        return domain;
    }

    public boolean isRoaming() {
        return roaming;
    }

    /** Whether a REGISTER can get there. */
    public boolean isReachable() {
        return !roaming || partner.filter(Partner::iiNni).isPresent();
    }

    /** 5.2.2.1 steps 5 to 7: the I-CSCFs, the exit IBCFs or the partner's entry points. */
    public List<Candidate> entries(SipRequest request, Dialog dialog, Topology topology) {
        if (!roaming) {
            List<Candidate> entries = topology.candidates(HopRole.ICSCF, request, dialog);
            if (entries.isEmpty()) {
                topology.ownCandidate(Role.SCSCF, request, dialog).ifPresent(entries::add);
            }
            return entries;
        }
        if (partner.filter(Partner::viaIbcf).isPresent()) {
            return topology.candidates(HopRole.IBCF, request, dialog);
        }
        List<String> uris = partner.map(Partner::entryPoints).orElse(Collections.emptyList());
        List<Candidate> entries = new ArrayList<>();
        for (String uri : uris.isEmpty()
                ? Collections.singletonList("sip:" + domain)
                : topology.answeringFirst(uris, each -> each)) {
            SipUri.parse(uri).ifPresent(entry -> entries.add(Candidate.via(uri, entry, request, dialog)));
        }
        return entries;
    }

    /** The node's own S-CSCF has answered 503. That is no silent entry point, and the handset should wait and try again. */
    public boolean isOwnScscfBusy(List<Attempt> attempts) {
        return attempts.stream()
                .anyMatch(attempt -> attempt.name().equals(Topology.nameOfOwn(Role.SCSCF))
                        && attempt.status() == Status.SERVICE_UNAVAILABLE.code());
    }

    /** For alarms. */
    public String describeEntries() {
        return roaming ? "the entry points of " + domain : "the I-CSCFs";
    }
}
