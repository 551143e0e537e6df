package org.mayday.ra.sip.ipsec;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mayday.ims.secagree.SaEnd;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ims.sip.Protection;
import org.mayday.ra.sip.ipsec.type.SaProposal;

/** TS 24.229 5.2.2.2, TS 33.203 7.4.2a: the P-CSCF's sets of security associations and their lifetimes. */
final class SaTable {
    /** reg-await-auth. */
    static final long TEMPORARY_MILLIS = 240_000;
    /** 64 times T1: the transactions on a set that has been succeeded may finish. */
    static final long DRAIN_MILLIS = 32_000;

    private static final int MOST_TEMPORARY = 10_000;
    private static final long LOWEST_SPI = 1 << 16;

    private final Random random = new SecureRandom();
    private final Map<Long, Entry> byId = new HashMap<>();
    private final Map<InetAddress, List<Entry>> byUe = new HashMap<>();
    /** Sets whose lifetime has changed, and so their record. */
    private final Consumer<Entry> changed;

    private final Consumer<SaSet> removed;
    private int temporary;

    SaTable(Consumer<Entry> changed, Consumer<SaSet> removed) {
        this.changed = changed;
        this.removed = removed;
    }

    /**
     * Makes a temporary set, in place of the user's earlier temporary one. Empty if the handset's port or SPIs are in
     * use by a set that stands, since the request that asks for it is not yet authenticated.
     */
    synchronized Optional<SaSet> propose(
            SaProposal proposal, InetSocketAddress server, List<Integer> clientPorts, long now) {
        SaEnd ue = proposal.ue();
        Predicate<Entry> collides = entry ->
                entry.set.ue().client().equals(ue.client()) || entry.set.ue().sharesAnSpiWith(ue);
        Predicate<Entry> sameUser = entry -> entry.set.isEmergency() == proposal.isEmergency()
                && entry.set.privateIdentity().equals(proposal.privateIdentity());
        of(ue.address()).stream()
                .filter(entry -> entry.temporary)
                .filter(collides.or(sameUser))
                .forEach(this::remove);
        List<Entry> standing = of(ue.address());
        // The kernel tells sets apart by their ports, and the handset's server port never changes.
        Optional<Integer> port = clientPorts.stream()
                .filter(each -> standing.stream()
                        .noneMatch(entry -> entry.set.pcscf().client().getPort() == each
                                && entry.set.ue().server().equals(ue.server())))
                .findFirst();
        if (standing.stream().anyMatch(collides) || !port.isPresent() || temporary >= MOST_TEMPORARY) {
            return Optional.empty();
        }
        SaEnd pcscf;
        do {
            long spi = (LOWEST_SPI + random.nextInt(Integer.MAX_VALUE)) & ~1L;
            pcscf = new SaEnd(server.getAddress(), port.get(), server.getPort(), spi, spi + 1);
        } while (byId.containsKey(pcscf.clientSpi()) || pcscf.sharesAnSpiWith(ue));
        SaSet set = new SaSet(ue, pcscf, proposal.cipher(), proposal.privateIdentity(), proposal.isEmergency());
        add(new Entry(set, true, proposal.isInitial(), now + TEMPORARY_MILLIS));
        return Optional.of(set);
    }

    /** A set that the kernel still held at the node's start. */
    synchronized void adopt(SaSet set, long expiry) {
        add(new Entry(set, false, false, expiry));
    }

    /** The registration over this set was accepted, to last until then. */
    synchronized void establish(SaSet set, long until) {
        Entry entry = byId.get(set.id());
        if (entry == null) {
            return;
        }
        long longest = entry.temporary ? until : Math.max(until, entry.expiry);
        for (Entry old : siblings(entry)) {
            longest = old.temporary ? longest : Math.max(longest, old.expiry);
            if (entry.temporary && entry.initial) {
                remove(old);
            }
        }
        if (entry.temporary) {
            temporary--;
            entry.temporary = false;
            entry.awaitsUse = true;
        }
        entry.expiry = longest;
        changed.accept(entry);
    }

    /** The registration over this set has ended, or its authentication has failed. */
    synchronized void release(SaSet set, long now) {
        Entry entry = byId.get(set.id());
        if (entry != null) {
            drain(entry, now);
        }
    }

    /** What vouches for a message that came from there to that protected port; empty if nothing does. */
    synchronized Optional<Protection> received(InetSocketAddress source, InetSocketAddress local, long now) {
        for (Entry entry : of(source.getAddress())) {
            SaSet set = entry.set;
            boolean toServer =
                    set.ue().client().equals(source) && set.pcscf().server().equals(local);
            if (toServer
                    || (set.ue().server().equals(source) && set.pcscf().client().equals(local))) {
                if (entry.awaitsUse) {
                    entry.awaitsUse = false;
                    siblings(entry).stream().filter(old -> !old.temporary).forEach(old -> drain(old, now));
                }
                return Optional.of(Protection.of(set, entry.temporary));
            }
        }
        return Optional.empty();
    }

    /** The set for a request to a handset's server port: the old one until the handset has used the new. */
    synchronized Optional<SaSet> towards(InetSocketAddress ueServer, int preferredClientPort) {
        Comparator<Entry> best = Comparator.<Entry, Boolean>comparing(entry -> entry.draining)
                .thenComparing(entry -> entry.awaitsUse)
                .thenComparing(entry -> entry.set.pcscf().client().getPort() != preferredClientPort);
        return of(ueServer.getAddress()).stream()
                .filter(entry -> !entry.temporary && entry.set.ue().server().equals(ueServer))
                .min(best)
                .map(entry -> entry.set);
    }

    synchronized void discard(SaSet set) {
        Optional.ofNullable(byId.get(set.id())).ifPresent(this::remove);
    }

    synchronized void expire(long now) {
        byId.values().stream()
                .filter(entry -> entry.expiry <= now)
                .collect(Collectors.toList())
                .forEach(this::remove);
    }

    private void drain(Entry entry, long now) {
        entry.draining = true;
        entry.expiry = Math.min(entry.expiry, now + DRAIN_MILLIS);
        if (!entry.temporary) {
            changed.accept(entry);
        }
    }

    private List<Entry> of(InetAddress ue) {
        return new ArrayList<>(byUe.getOrDefault(ue, Collections.emptyList()));
    }

    private List<Entry> siblings(Entry entry) {
        return of(entry.set.ue().address()).stream()
                .filter(other -> other.set.isSiblingOf(entry.set))
                .collect(Collectors.toList());
    }

    private void add(Entry entry) {
        temporary += entry.temporary ? 1 : 0;
        byId.put(entry.set.id(), entry);
        byUe.computeIfAbsent(entry.set.ue().address(), ue -> new ArrayList<>(2)).add(entry);
    }

    private void remove(Entry entry) {
        temporary -= entry.temporary ? 1 : 0;
        byId.remove(entry.set.id());
        byUe.computeIfPresent(entry.set.ue().address(), (ue, all) -> all.remove(entry) && all.isEmpty() ? null : all);
        removed.accept(entry.set);
    }

    static final class Entry {
        private final SaSet set;
        /** Whether the REGISTER that asked for it came unprotected, so that the handset has no older set. */
        private final boolean initial;

        private boolean temporary;
        private boolean awaitsUse;
        private boolean draining;
        private long expiry;

        private Entry(SaSet set, boolean temporary, boolean initial, long expiry) {
            this.set = set;
            this.temporary = temporary;
            this.initial = initial;
            this.expiry = expiry;
        }

        SaSet set() {
            return set;
        }

        long expiry() {
            return expiry;
        }
    }
}
