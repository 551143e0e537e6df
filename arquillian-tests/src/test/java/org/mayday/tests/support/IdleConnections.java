package org.mayday.tests.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import org.mayday.ims.IpLiteral;

/** Plain TCP connections to one of the node's ports, which say only what a test makes them say. */
public final class IdleConnections implements AutoCloseable {
    private static final int PATIENCE_MILLIS = 20_000;

    private final InetSocketAddress target;
    private final List<Socket> sockets = new ArrayList<>();

    public IdleConnections(InetSocketAddress target) {
        this.target = target;
    }

    /** Opens connections, each from a loopback address of its own, and writes the text on each. */
    public IdleConnections fromMany(int count, String text) throws IOException {
        for (int i = 0; i < count; i++) {
            write(open("127.2." + sockets.size() / 200 + "." + (sockets.size() % 200 + 1)), text);
        }
        return this;
    }

    public Socket open(String source) throws IOException {
        Socket socket = new Socket();
        sockets.add(socket);
        socket.setReceiveBufferSize(4096);
        socket.bind(new InetSocketAddress(IpLiteral.parse(source).orElseThrow(), 0));
        socket.connect(target, PATIENCE_MILLIS);
        socket.setSoTimeout(PATIENCE_MILLIS);
        return socket;
    }

    /** False if the node has closed the connection. */
    public static boolean write(Socket socket, String text) {
        try {
            socket.getOutputStream().write(text.getBytes(ISO_8859_1));
            return true;
        } catch (IOException closed) {
            return false;
        }
    }

    /** Reads what the node has sent, and says whether its end came after that. */
    public static boolean isClosed(Socket socket) {
        try {
            socket.setSoTimeout(1);
            socket.getInputStream().readAllBytes();
            return true;
        } catch (SocketTimeoutException open) {
            return false;
        } catch (IOException reset) {
            return true;
        }
    }

    public long stillOpen() {
        return sockets.stream().filter(socket -> !isClosed(socket)).count();
    }

    @Override
    public void close() throws IOException {
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
