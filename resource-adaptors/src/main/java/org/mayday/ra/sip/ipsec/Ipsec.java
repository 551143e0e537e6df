package org.mayday.ra.sip.ipsec;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mayday.ims.secagree.SaSet;
import org.mayday.ims.sip.Protection;
import org.mayday.ra.common.Alarms;
import org.mayday.ra.sip.ipsec.type.SaProposal;

/** The P-CSCF's security associations: decided in memory, and carried into the kernel on a thread of their own. */
public final class Ipsec implements AutoCloseable {
    /** A handset may have an old, a new and a temporary set, and an emergency registration beside its normal one. */
    private static final int CLIENT_PORTS = 6;

    /** Tasks that wait for the kernel. An emergency registration may find twice as many. */
    private static final int MOST_WAITING = 1000;

    private static final long SWEEP_SECONDS = 2;
    private static final long PROBE_SPI = 0xFFFFFF00L;

    private final Kernel kernel;
    private final SaFolder folder;
    private final Consumer<String> warnings;
    private final List<InetSocketAddress> servers;
    private final SaTable table = new SaTable(this::record, this::removeFromKernel);
    private final ScheduledThreadPoolExecutor worker = new ScheduledThreadPoolExecutor(1, task -> {
        Thread thread = new Thread(task, "mayday-ipsec");
        thread.setDaemon(true);
        return thread;
    });

    private Ipsec(Kernel kernel, Path folder, List<InetSocketAddress> servers, Consumer<String> warnings) {
        this.kernel = kernel;
        this.folder = new SaFolder(folder);
        this.servers = servers;
        this.warnings = warnings;
    }

    /** Empty, after one warning, if this process cannot have the kernel do ESP. */
    public static Optional<Ipsec> on(
            List<InetSocketAddress> servers, Kernel kernel, Path folder, Consumer<String> warnings) {
        if (servers.isEmpty()) {
            return Optional.empty();
        }
        try {
            kernel.run(
                    Xfrm.probe(
                            servers.get(0).getAddress(),
                            PROBE_SPI + ThreadLocalRandom.current().nextInt(255)),
                    false);
            return Optional.of(new Ipsec(kernel, folder, servers, warnings));
        } catch (IOException e) {
            warnings.accept("IPsec is not offered, as the kernel took no ESP state (" + e.getMessage()
                    + "). It needs Linux with esp4, iproute2 and CAP_NET_ADMIN; ipsec.port=off ends this warning");
            return Optional.empty();
        }
    }

    /** The protected client ports, which follow a protected server port. */
    public static List<InetSocketAddress> clientPortsOf(InetSocketAddress server) {
        return IntStream.rangeClosed(1, CLIENT_PORTS)
                .mapToObj(offset -> new InetSocketAddress(server.getAddress(), server.getPort() + offset))
                .collect(Collectors.toList());
    }

    /** Closes the ports to clear text, keeps the sets that both kernel and folder have, and removes all others. */
    @SuppressWarnings("FutureReturnValueIgnored") // It ends with the worker.
    public void start(Alarms alarms) throws IOException {
        List<InetSocketAddress> ports = new ArrayList<>(servers);
        servers.forEach(server -> ports.addAll(clientPortsOf(server)));
        kernel.run(ports.stream().flatMap(port -> Xfrm.block(port).stream()).collect(Collectors.toList()), false);
        Map<Long, List<String>> inKernel =
                Xfrm.found(kernel.run(Collections.singletonList("xfrm policy list"), false), ports);
        for (Map.Entry<SaSet, Long> stored : folder.read(alarms).entrySet()) {
            if (inKernel.remove(stored.getKey().id()) != null) {
                table.adopt(stored.getKey(), stored.getValue());
            } else {
                folder.delete(stored.getKey());
            }
        }
        kernel.run(inKernel.values().stream().flatMap(List::stream).collect(Collectors.toList()), true);
        worker.scheduleWithFixedDelay(
                alarms.guarded("the expiry of security associations", () -> table.expire(System.currentTimeMillis())),
                0,
                SWEEP_SECONDS,
                TimeUnit.SECONDS);
    }

    /** Whether a handset that sends to this address of the P-CSCF can have IPsec. */
    public boolean serves(InetAddress local) {
        return serverAt(local).isPresent();
    }

    /** Makes a temporary set, which {@link #install} must follow. Empty also while the kernel is far behind. */
    public Optional<SaSet> propose(SaProposal proposal, InetAddress local) {
        if (worker.getQueue().size() > (proposal.isEmergency() ? 2 : 1) * MOST_WAITING) {
            return Optional.empty();
        }
        return serverAt(local).flatMap(server -> {
            List<Integer> ports = clientPortsOf(server).stream()
                    .map(InetSocketAddress::getPort)
                    .collect(Collectors.toList());
            return table.propose(proposal, server, ports, System.currentTimeMillis());
        });
    }

    /** Hands the keys to the kernel, and then says on the worker's thread whether it took them. */
    public void install(SaSet set, byte[] ck, byte[] ik, Consumer<Boolean> done) {
        worker.execute(() -> {
            boolean taken =
                    attempt("set up security associations", () -> kernel.run(Xfrm.add(set, true, ck, ik), false));
            if (!taken) {
                table.discard(set);
            }
            done.accept(taken);
        });
    }

    public void establish(SaSet set, long until) {
        table.establish(set, until);
    }

    public void release(SaSet set) {
        table.release(set, System.currentTimeMillis());
    }

    public Optional<Protection> received(InetSocketAddress source, InetSocketAddress local) {
        return table.received(source, local, System.currentTimeMillis());
    }

    public Optional<SaSet> towards(InetSocketAddress ueServer, int preferredClientPort) {
        return table.towards(ueServer, preferredClientPort);
    }

    private Optional<InetSocketAddress> serverAt(InetAddress local) {
        return servers.stream()
                .filter(server -> server.getAddress().equals(local))
                .findFirst();
    }

    private void record(SaTable.Entry entry) {
        long expiry = entry.expiry();
        worker.execute(() -> attempt("record security associations", () -> folder.write(entry.set(), expiry)));
    }

    private void removeFromKernel(SaSet set) {
        worker.execute(() -> attempt("remove security associations", () -> {
            kernel.run(Xfrm.delete(set, true), true);
            folder.delete(set);
        }));
    }

    private boolean attempt(String what, Work work) {
        try {
            work.run();
            return true;
        } catch (IOException e) {
            warnings.accept("Could not " + what + ": " + e.getMessage());
            return false;
        }
    }

    /** The sets stay in the kernel, so that handsets stay registered across a restart. */
    @Override
    public void close() {
        worker.shutdown();
        try {
            worker.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private interface Work {
        void run() throws IOException;
    }
}
