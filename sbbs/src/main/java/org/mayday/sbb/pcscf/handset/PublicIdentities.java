package org.mayday.sbb.pcscf.handset;

import static org.mayday.ims.hss.PublicIdentity.canonical;
import static org.mayday.ims.sip.HeaderName.P_ASSERTED_IDENTITY;
import static org.mayday.ims.sip.HeaderName.P_PREFERRED_IDENTITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mayday.ims.sip.NameAddress;
import org.mayday.ims.sip.Parameters;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Syntax;

/** The public user identities of a registration, the default first, some perhaps wildcarded (TS 23.003 13.4A). */
public final class PublicIdentities {
    /** Each NOTIFY may add to them. */
    private static final int MOST = 255;

    private final List<NameAddress> all;

    PublicIdentities(List<NameAddress> all) {
        this.all = all;
    }

    /** Whether two URIs name one identity: parameters, visual separators and the host's letter case do not count. */
    public static boolean same(String one, String other) {
        return canonical(one).equals(canonical(other));
    }

    /** TS 24.229 5.2.6.3.1: a P-Asserted-Identity from a handset is only a preference. */
    public static List<NameAddress> preferredIn(SipRequest request) {
        List<NameAddress> preferred = request.addresses(P_PREFERRED_IDENTITY);
        preferred.addAll(request.addresses(P_ASSERTED_IDENTITY));
        return preferred.subList(0, Math.min(preferred.size(), 4));
    }

    public List<NameAddress> all() {
        return all;
    }

    public Optional<NameAddress> defaultIdentity() {
        return distinct().findFirst();
    }

    public boolean includes(NameAddress identity) {
        return registered(identity).isPresent();
    }

    /**
     * TS 24.229 5.2.6.3.1, 5.2.10.4 step 3: the preferred identity if it is registered, or else the default, and then
     * one of the other scheme. Display names are the network's, never the handset's.
     */
    public List<NameAddress> toAssert(List<NameAddress> preferred) {
        List<NameAddress> choices = new ArrayList<>();
        preferred.forEach(identity -> registered(identity).ifPresent(choices::add));
        distinct().forEach(choices::add);
        List<NameAddress> asserted = new ArrayList<>();
        for (NameAddress choice : choices) {
            if (asserted.stream().noneMatch(earlier -> earlier.isTel() == choice.isTel())) {
                asserted.add(choice.withParameters(Parameters.NONE));
            }
        }
        return asserted;
    }

    /** The wildcarded identity that alone covers this one, for P-Profile-Key. */
    public Optional<NameAddress> wildcardFor(NameAddress identity) {
        if (distinct().anyMatch(each -> same(each.uri(), identity.uri()))) {
            return Optional.empty();
        }
        return all.stream()
                .filter(each -> isWildcard(each) && covers(each.uri(), identity.uri()))
                .findFirst();
    }

    public PublicIdentities with(String uri) {
        List<NameAddress> more = new ArrayList<>(all);
        if (all.size() < MOST && NameAddress.isUri(uri) && all.stream().noneMatch(each -> same(each.uri(), uri))) {
            more.add(NameAddress.of(uri));
        }
        return new PublicIdentities(more);
    }

    public PublicIdentities without(String uri) {
        return new PublicIdentities(
                all.stream().filter(each -> !same(each.uri(), uri)).collect(Collectors.toList()));
    }

    private Optional<NameAddress> registered(NameAddress identity) {
        Optional<NameAddress> listed =
                distinct().filter(each -> same(each.uri(), identity.uri())).findFirst();
        return listed.isPresent()
                ? listed
                : wildcardFor(identity).map(wildcard -> NameAddress.of(canonical(identity.uri())));
    }

    private Stream<NameAddress> distinct() {
        return all.stream().filter(identity -> !isWildcard(identity));
    }

    private static boolean isWildcard(NameAddress identity) {
        return identity.uri().indexOf('!') != identity.uri().lastIndexOf('!');
    }

    /** What stands between the exclamation marks is a regular expression. */
    private static boolean covers(String wildcard, String uri) {
        int first = wildcard.indexOf('!');
        int last = wildcard.lastIndexOf('!');
        String expression = Syntax.unescape(wildcard.substring(first + 1, last));
        String suffix = wildcard.substring(last + 1).split(";", 2)[0];
        String pattern =
                Pattern.quote(wildcard.substring(0, first)) + "(?:" + expression + ")(?i)" + Pattern.quote(suffix);
        String candidate = canonical(uri);
        try {
            return candidate.length() <= 255 && NameAddress.isUri(candidate) && Pattern.matches(pattern, candidate);
        } catch (PatternSyntaxException unusable) {
            return false;
        }
    }
}
