package org.mayday.ra.records.trace;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest messages, in blocks that are used again and again. As objects they would live just long enough for the
 * collector to copy them, which made its pauses three times as long. Not for use by several threads.
 */
final class MessageRing {
    /** The position before a trace's first message. */
    static final long NONE = -1;

    /** It holds the longest SIP message. */
    private static final int BLOCK = 128 << 10;

    private static final int MOST_HEADER_OCTETS = 64;
    private static final TracedMessage.Protocol[] PROTOCOLS = TracedMessage.Protocol.values();

    private final @Nullable ByteBuffer[] blocks;
    private long end;

    MessageRing(long capacity) {
        blocks = new ByteBuffer[(int) Math.max(capacity / BLOCK, 2)];
    }

    static boolean takes(TracedMessage message) {
        return message.octets.length + MOST_HEADER_OCTETS <= BLOCK;
    }

    /** Returns the message's position, from which {@link #readBack} finds it and those before it. */
    @SuppressWarnings("EnumOrdinal") // Only this object reads it again.
    long append(TracedMessage message, long previous) {
        if (end % BLOCK + MOST_HEADER_OCTETS + message.octets.length > BLOCK) {
            end += BLOCK - end % BLOCK;
        }
        long position = end;
        ByteBuffer block = at(position).putLong(previous).putLong(message.millis);
        block.put((byte) message.protocol.ordinal()).put((byte) (message.sent ? 1 : 0));
        write(message.local, block);
        write(message.remote, block);
        block.putInt(message.octets.length).put(message.octets);
        end += block.position() - position % BLOCK;
        return position;
    }

    long end() {
        return end;
    }

    /** Whether nothing from that position on has been written over. */
    boolean holds(long position) {
        return end - position <= (long) blocks.length * BLOCK;
    }

    /** Oldest first. The ring must hold them all. */
    List<TracedMessage> readBack(long last) {
        List<TracedMessage> messages = new ArrayList<>();
        long position = last;
        while (position != NONE) {
            ByteBuffer block = at(position);
            position = block.getLong();
            long millis = block.getLong();
            TracedMessage.Protocol protocol = PROTOCOLS[block.get()];
            boolean sent = block.get() == 1;
            InetSocketAddress local = readAddress(block);
            InetSocketAddress remote = readAddress(block);
            messages.add(new TracedMessage(millis, protocol, local, remote, sent, read(block, block.getInt())));
        }
        Collections.reverse(messages);
        return messages;
    }

    private ByteBuffer at(long position) {
        int index = (int) (position / BLOCK % blocks.length);
        ByteBuffer block = blocks[index];
        if (block == null) {
            block = ByteBuffer.allocate(BLOCK);
            blocks[index] = block;
        }
        ((Buffer) block).position((int) (position % BLOCK));
        return block;
    }

    private static void write(InetSocketAddress address, ByteBuffer block) {
        byte[] ip = address.getAddress().getAddress();
        block.put((byte) ip.length).put(ip).putChar((char) address.getPort());
    }

    private static InetSocketAddress readAddress(ByteBuffer block) {
        try {
            return new InetSocketAddress(InetAddress.getByAddress(read(block, block.get())), block.getChar());
        } catch (UnknownHostException wrongLength) {
            throw new IllegalStateException("a traced message was written over", wrongLength);
        }
    }

    private static byte[] read(ByteBuffer block, int length) {
        byte[] octets = new byte[length];
        block.get(octets);
        return octets;
    }
}
