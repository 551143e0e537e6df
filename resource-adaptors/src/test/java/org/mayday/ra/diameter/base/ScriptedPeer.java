package org.mayday.ra.diameter.base;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import org.mayday.settings.DiameterPeer;

/** A Diameter node on loopback that a test plays message by message. */
final class ScriptedPeer implements AutoCloseable {
    final Origin origin;
    private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private Socket socket = new Socket();

    ScriptedPeer(String host) throws IOException {
        origin = new Origin(host, "example");
        server.setSoTimeout(20_000);
    }

    DiameterPeer peer() {
        return new DiameterPeer(origin.host(), (InetSocketAddress) server.getLocalSocketAddress());
    }

    /** Takes a connection, and gives its CER. */
    DiameterMessage accept() throws IOException {
        socket = server.accept();
        socket.setSoTimeout(20_000);
        return read();
    }

    DiameterMessage read() throws IOException {
        DataInputStream in = new DataInputStream(socket.getInputStream());
        int first = in.readInt();
        int length = first & 0xFFFFFF;
        return DiameterMessage.decode(ByteBuffer.allocate(length)
                .putInt(first)
                .put(in.readNBytes(length - 4))
                .array());
    }

    void write(byte[] octets) throws IOException {
        socket.getOutputStream().write(octets);
    }

    void answer(DiameterMessage request, int result) throws IOException {
        write(request.answer(origin, result).encode());
    }

    void discardInput() throws IOException {
        socket.getInputStream().transferTo(OutputStream.nullOutputStream());
    }

    void hangUp() throws IOException {
        socket.close();
    }

    @Override
    public void close() throws IOException {
        socket.close();
        server.close();
    }
}
