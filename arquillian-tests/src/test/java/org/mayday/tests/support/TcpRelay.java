package org.mayday.tests.support;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.mayday.ops.lab.FreePorts;

/** Passes TCP connections on to a server, until it is told to hang. */
public final class TcpRelay implements AutoCloseable {
    public final InetSocketAddress address = FreePorts.next();

    private final ServerSocket listener = new ServerSocket(address.getPort(), 50, address.getAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile CountDownLatch open = new CountDownLatch(0);

    public TcpRelay(InetSocketAddress server) throws IOException {
        threads.execute(() -> accept(server));
    }

    /** Connections stay open and new ones are taken, but nothing passes. */
    public void hang() {
        open = new CountDownLatch(1);
    }

    public void resume() {
        open.countDown();
    }

    private void accept(InetSocketAddress server) {
        while (!listener.isClosed()) {
            try {
                connect(listener.accept(), server);
            } catch (IOException refusedOrClosed) {
                // The client has been told by the end of its connection.
            }
        }
    }

    private void connect(Socket client, InetSocketAddress server) throws IOException {
        try {
            Socket onward = new Socket(server.getAddress(), server.getPort());
            threads.execute(() -> copy(client, onward));
            threads.execute(() -> copy(onward, client));
        } catch (IOException refused) {
            client.close();
        }
    }

    private void copy(Socket from, Socket to) {
        byte[] buffer = new byte[1 << 16];
        try (from;
                to) {
            to.setTcpNoDelay(true);
            for (int length; (length = from.getInputStream().read(buffer)) >= 0; ) {
                open.await();
                to.getOutputStream().write(buffer, 0, length);
            }
        } catch (IOException | InterruptedException ended) {
            // Both sockets are closed, which ends the other direction too.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
