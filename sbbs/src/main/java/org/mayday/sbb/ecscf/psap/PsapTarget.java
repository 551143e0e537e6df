package org.mayday.sbb.ecscf.psap;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.DialledNumber;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipUri;
import org.mayday.ims.sip.Syntax;
import org.mayday.profiles.model.Snapshot;
import org.mayday.profiles.rows.Psap;
import org.mayday.profiles.rows.Trunk;
import org.mayday.sbb.proxy.Topology;

/** One answering point that a call is to be offered to: a row of {@code psaps}, or a URI that a lookup has named. */
public final class PsapTarget implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final String uri;
    /** The name of its row, or nothing. */
    private final String row;

    private final boolean together;
    private final Lrf.@Nullable Additions additions;
    private final int position;
    private final boolean withPrevious;
    /** How many redirections have led to it. */
    private final int depth;

    private PsapTarget(String name, String uri, String row, boolean together, Lrf.@Nullable Additions additions) {
        this.name = name;
        this.uri = uri;
        this.row = row;
        this.together = together;
        this.additions = additions;
        position = 0;
        withPrevious = false;
        depth = 0;
    }

    private PsapTarget(PsapTarget target, int position, boolean withPrevious, int depth) {
        name = target.name;
        uri = target.uri;
        row = target.row;
        together = target.together;
        additions = target.additions;
        this.position = position;
        this.withPrevious = withPrevious;
        this.depth = depth;
    }

    static PsapTarget of(Psap psap, boolean together) {
        return new PsapTarget(psap.name(), keyOf(psap), psap.name(), together, null);
    }

    private static String keyOf(Psap psap) {
        return psap.trunk().map(trunk -> psap.uri() + " through " + trunk).orElse(psap.uri());
    }

    /** One that an LRF, a LoST server or a PSAP has named. If {@code psaps} has its URI, it is reached as that row says. */
    static PsapTarget named(String uri, Lrf.@Nullable Additions additions, Snapshot snapshot) {
        String bare = uri.split("\\?", 2)[0];
        String address = addressOf(bare);
        Optional<Psap> row = snapshot.psaps().stream()
                .filter(psap -> addressOf(psap.uri()).equals(address))
                .findFirst();
        return new PsapTarget(
                bare,
                row.map(PsapTarget::keyOf).orElse(bare),
                row.map(Psap::name).orElse(""),
                false,
                additions);
    }

    /** Without its parameters, which say how it is reached and not who it is. */
    private static String addressOf(String uri) {
        return SipUri.parse(uri)
                .map(sip -> Syntax.unescape(sip.user())
                        + '@'
                        + sip.hostPort().toString().toLowerCase(Locale.ROOT).replaceFirst(":5060$", ""))
                .orElseGet(() -> DialledNumber.digitsOf(uri).orElse(uri));
    }

    PsapTarget redirectedTo(PsapTarget other) {
        return new PsapTarget(other, position, false, depth + 1);
    }

    int depth() {
        return depth;
    }

    /** One that fails its probes is tried last, unless it rings together with others and so delays nobody. */
    static List<PsapTarget> answeringFirst(List<PsapTarget> targets, Topology topology) {
        return topology.answeringFirst(targets, target -> target.together ? "" : target.probed(topology.snapshot()));
    }

    private String probed(Snapshot snapshot) {
        return row(snapshot).flatMap(snapshot::trunkOf).map(Trunk::uri).orElse(uri);
    }

    PsapTarget at(int place, boolean atOnce) {
        return new PsapTarget(this, place, atOnce, depth);
    }

    String name() {
        return name;
    }

    /** The same for two targets that are the same answering point, reached in the same way. */
    String key() {
        return uri;
    }

    /** Its row as the tables have it now. */
    public Optional<Psap> row(Snapshot snapshot) {
        return row.isEmpty() ? Optional.empty() : snapshot.psap(row);
    }

    /** Its place in the search, from 1. */
    public int position() {
        return position;
    }

    boolean ringsTogether() {
        return together;
    }

    boolean isWithPrevious() {
        return withPrevious;
    }

    SipRequest withAdditions(SipRequest request) {
        return additions == null ? request : additions.applyTo(request);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PsapTarget && uri.equals(((PsapTarget) other).uri);
    }

    @Override
    public int hashCode() {
        return uri.hashCode();
    }
}
