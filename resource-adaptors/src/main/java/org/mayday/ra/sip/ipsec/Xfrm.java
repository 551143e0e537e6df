package org.mayday.ra.sip.ipsec;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.auth.Octets;
import org.mayday.ims.secagree.Cipher;
import org.mayday.ims.secagree.SaEnd;
import org.mayday.ims.secagree.SaSet;

/** The XFRM states and policies of a set of security associations, as commands of iproute2 (TS 33.203 7.1, annex I). */
public final class Xfrm {
    private static final List<String> PROTOCOLS = Arrays.asList("udp", "tcp");
    /** A lower number wins. */
    private static final int PROTECT_PRIORITY = 1000;

    private static final int BLOCK_PRIORITY = 2000;
    private static final Pattern POLICY =
            Pattern.compile("^(src \\S+ dst \\S+ proto \\w+ sport (\\d+) dport (\\d+)).*?dir (in|out).*reqid (\\d+)");

    private Xfrm() {}

    /** For either party. Policies come first, so that whatever a crash leaves behind can be found by them. */
    public static List<String> add(SaSet set, boolean atPcscf, byte[] ck, byte[] ik) {
        String integrity = " auth-trunc hmac(sha1) 0x" + Octets.hex(Arrays.copyOf(ik, 20)) + " 96";
        String secrecy =
                set.cipher() == Cipher.AES_CBC ? " enc cbc(aes) 0x" + Octets.hex(ck) : " enc ecb(cipher_null) \"\"";
        List<String> commands = new ArrayList<>();
        for (Association each : associations(set, atPcscf)) {
            for (String protocol : PROTOCOLS) {
                commands.add("xfrm policy add " + each.policy(protocol) + " priority " + PROTECT_PRIORITY + " tmpl "
                        + each.state() + " reqid " + set.id() + " mode transport");
            }
        }
        for (Association each : associations(set, atPcscf)) {
            commands.add("xfrm state add " + each.state() + " reqid " + set.id() + " mode transport replay-window 32"
                    + integrity + secrecy);
        }
        return commands;
    }

    public static List<String> delete(SaSet set, boolean atPcscf) {
        List<String> commands = new ArrayList<>();
        associations(set, atPcscf).forEach(each -> commands.add("xfrm state delete " + each.state()));
        for (Association each : associations(set, atPcscf)) {
            PROTOCOLS.forEach(protocol -> commands.add("xfrm policy delete " + each.policy(protocol)));
        }
        return commands;
    }

    /** Nothing but ESP enters or leaves by a protected port. */
    static List<String> block(InetSocketAddress port) {
        String local = IpLiteral.format(port.getAddress());
        String rule = " action block priority " + BLOCK_PRIORITY;
        List<String> commands = new ArrayList<>();
        for (String protocol : PROTOCOLS) {
            commands.add("xfrm policy update dst " + local + " proto " + protocol + " dport " + port.getPort()
                    + " dir in" + rule);
            commands.add("xfrm policy update src " + local + " proto " + protocol + " sport " + port.getPort()
                    + " dir out" + rule);
        }
        return commands;
    }

    /** Adds and deletes one state, which fails without the privilege or the algorithms. */
    static List<String> probe(InetAddress local, long spi) {
        String state = "src " + IpLiteral.format(local) + " dst " + IpLiteral.format(local) + " proto esp spi " + spi;
        String zeros = " 0x" + Octets.hex(new byte[16]);
        return Arrays.asList(
                "xfrm state add " + state + " mode transport auth-trunc hmac(sha1)" + zeros + " 96 enc cbc(aes)"
                        + zeros,
                "xfrm state delete " + state);
    }

    /** For each set that the kernel holds on these ports, the commands that delete it. */
    static Map<Long, List<String>> found(String policyListing, Collection<InetSocketAddress> ports) {
        Map<Long, List<String>> sets = new HashMap<>();
        for (String line : policyListing.split("\n", -1)) {
            Matcher policy = POLICY.matcher(line);
            if (policy.find() && ports.contains(localEnd(policy))) {
                long id = Long.parseLong(policy.group(5));
                sets.computeIfAbsent(
                                id, first -> new ArrayList<>(Collections.singleton("xfrm state deleteall reqid " + id)))
                        .add("xfrm policy delete " + policy.group(1) + " dir " + policy.group(4));
            }
        }
        return sets;
    }

    private static InetSocketAddress localEnd(Matcher policy) {
        boolean inbound = policy.group(4).equals("in");
        String network = policy.group(1).split(" ", -1)[inbound ? 3 : 1];
        InetAddress address = IpLiteral.parse(network.split("/", -1)[0]).orElse(InetAddress.getLoopbackAddress());
        return new InetSocketAddress(address, Integer.parseInt(policy.group(inbound ? 3 : 2)));
    }

    private static List<Association> associations(SaSet set, boolean atPcscf) {
        SaEnd local = atPcscf ? set.pcscf() : set.ue();
        SaEnd remote = atPcscf ? set.ue() : set.pcscf();
        return Arrays.asList(
                new Association(remote.client(), local.server(), local.serverSpi(), "in"),
                new Association(local.server(), remote.client(), remote.clientSpi(), "out"),
                new Association(local.client(), remote.server(), remote.serverSpi(), "out"),
                new Association(remote.server(), local.client(), local.clientSpi(), "in"));
    }

    private static final class Association {
        private final String addresses;
        private final String ports;
        private final long spi;
        private final String direction;

        Association(InetSocketAddress from, InetSocketAddress to, long spi, String direction) {
            this.addresses = "src " + IpLiteral.format(from.getAddress()) + " dst " + IpLiteral.format(to.getAddress());
            this.ports = " sport " + from.getPort() + " dport " + to.getPort();
            this.spi = spi;
            this.direction = direction;
        }

        String state() {
            return addresses + " proto esp spi " + spi;
        }

        String policy(String protocol) {
            return addresses + " proto " + protocol + ports + " dir " + direction;
        }
    }
}
