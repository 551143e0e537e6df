package org.mayday.tests.fuzz;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.settings.DiameterPeer;
import org.mayday.tests.support.FlowTest;

/** Stands between the node and a lab Diameter peer, and spoils what the peer sends when told to. */
final class MutatingRelay implements AutoCloseable {
    private static final int COMMAND_BITS = 0xFFFFFF;
    private static final Set<Integer> OF_THE_LINK =
            Set.of(BaseProtocol.CAPABILITIES_EXCHANGE, BaseProtocol.DEVICE_WATCHDOG);

    final AtomicInteger mutants = new AtomicInteger();
    private final ServerSocket server;
    private final Supplier<DiameterPeer> peer;
    private volatile Optional<Random> mutation = Optional.empty();
    private volatile Socket node = new Socket();

    MutatingRelay(Supplier<DiameterPeer> peer) {
        this.peer = peer;
        try {
            server = new ServerSocket(0, 1, FlowTest.LOOPBACK);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        inBackground(() -> {
            while (!server.isClosed()) {
                join(server.accept());
            }
        });
    }

    String setting() {
        return "relay.lab.example@127.0.0.1:" + server.getLocalPort();
    }

    void mutate(Optional<Random> random) {
        mutation = random;
    }

    /** Sends the node a mutant of a request. Its flags, command or application may be wrong too. */
    void inject(DiameterMessage request, Random random) throws IOException {
        byte[] mutant = AvpMutator.mutate(request.encode(), random);
        if (random.nextInt(8) == 0) {
            mutant[4 + random.nextInt(8)] = (byte) random.nextInt();
        }
        mutants.incrementAndGet();
        send(mutant);
    }

    private void join(Socket accepted) throws IOException {
        Socket lab = new Socket(FlowTest.LOOPBACK, peer.get().address().getPort());
        lab.setTcpNoDelay(true);
        accepted.setTcpNoDelay(true);
        node = accepted;
        inBackground(() -> {
            try (lab) {
                accepted.getInputStream().transferTo(lab.getOutputStream());
            }
        });
        inBackground(() -> {
            try (accepted) {
                DataInputStream in = new DataInputStream(new BufferedInputStream(lab.getInputStream()));
                while (!lab.isClosed()) {
                    send(perhapsMutated(read(in)));
                }
            }
        });
    }

    private static byte[] read(DataInputStream in) throws IOException {
        int first = in.readInt();
        byte[] message = ByteBuffer.allocate(first & COMMAND_BITS).putInt(first).array();
        in.readFully(message, Integer.BYTES, message.length - Integer.BYTES);
        return message;
    }

    /** One in two, so that an exchange also gets as far as its later messages. */
    private byte[] perhapsMutated(byte[] message) {
        int command = ByteBuffer.wrap(message).getInt(Integer.BYTES) & COMMAND_BITS;
        return mutation.filter(random -> !OF_THE_LINK.contains(command) && random.nextBoolean())
                .map(random -> {
                    mutants.incrementAndGet();
                    return AvpMutator.mutate(message, random);
                })
                .orElse(message);
    }

    private synchronized void send(byte[] message) throws IOException {
        node.getOutputStream().write(message);
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // The connection has ended, and its copying with it.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
        node.close();
    }

    private interface Work {
        void run() throws IOException;
    }
}
