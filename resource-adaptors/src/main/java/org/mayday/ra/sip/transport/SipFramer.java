package org.mayday.ra.sip.transport;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipParser;

/** Cuts a stream into messages (RFC 3261 18.3) and answers its keep-alives (RFC 5626 4.4.1). */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
final class SipFramer extends ByteToMessageDecoder {
    /** Hears what a connection is used for. */
    interface Meter {
        void read(SipMessage<?> message);

        /** After each read: the memory that a message takes whose end is still to come. */
        void holds(int octets);
    }

    private static final short PONG = 0x0D0A;

    /** Timer F: by then the sender of half a message has given up, so the connection is closed. */
    private static final long PATIENCE_SECONDS = 32;

    private final Flow flow;
    private final Receiver receiver;
    private final Meter meter;

    /** The lengths of the message whose body is awaited. Parsed, its head could take many times the memory. */
    private int headLength;

    private int wholeLength;
    private int pings;
    private int searched;
    private int lineEnds;
    private long toDiscard;
    private @Nullable Future<?> deadline;

    SipFramer(Flow flow, Receiver receiver, Meter meter) {
        this.meter = meter;
        this.flow = flow;
        this.receiver = receiver;
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> unused) {
        if (toDiscard > 0) {
            int skipped = (int) Math.min(toDiscard, in.readableBytes());
            in.skipBytes(skipped);
            toDiscard -= skipped;
        } else if (!isMidMessage() && isLineEnd(in.getByte(in.readerIndex()))) {
            keepAlives(in);
        } else {
            lineEnds = 0;
            if (wholeLength > 0 ? in.readableBytes() >= wholeLength : findHead(in)) {
                readMessage(context, in);
            }
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) throws Exception {
        if (isMidMessage() && deadline == null) {
            deadline = context.executor().schedule(() -> context.close(), PATIENCE_SECONDS, TimeUnit.SECONDS);
        }
        answerPings(context);
        super.channelReadComplete(context);
        meter.holds(internalBuffer().capacity());
    }

    private boolean isMidMessage() {
        return wholeLength > 0 || searched > 0;
    }

    private void endOfMessage() {
        searched = 0;
        wholeLength = 0;
        if (deadline != null) {
            deadline.cancel(false);
            deadline = null;
        }
    }

    @Override
    protected void handlerRemoved0(ChannelHandlerContext context) {
        endOfMessage();
    }

    private static boolean isLineEnd(byte octet) {
        return octet == '\r' || octet == '\n';
    }

    private void keepAlives(ByteBuf in) {
        while (in.isReadable() && isLineEnd(in.getByte(in.readerIndex()))) {
            if (in.readByte() == '\n' && ++lineEnds == 2) {
                lineEnds = 0;
                pings++;
            }
        }
    }

    /** In one write, however many there were. */
    private void answerPings(ChannelHandlerContext context) {
        if (pings > 0 && context.channel().isWritable()) {
            ByteBuf pongs = Unpooled.buffer(pings * Short.BYTES);
            for (int i = 0; i < pings; i++) {
                pongs.writeShort(PONG);
            }
            context.writeAndFlush(pongs);
        }
        pings = 0;
    }

    /** Whether the head has come, or as much of it as is allowed. Then its length is set, or -1. */
    private boolean findHead(ByteBuf in) {
        int available = Math.min(in.readableBytes(), SipParser.LIMIT);
        int from = Math.max(0, searched - 2);
        byte[] fresh = ByteBufUtil.getBytes(in, in.readerIndex() + from, available - from);
        int end = SipParser.endOfHead(fresh, 0, fresh.length);
        searched = available;
        headLength = end < 0 ? -1 : from + end;
        return end >= 0 || available == SipParser.LIMIT;
    }

    private void readMessage(ChannelHandlerContext context, ByteBuf in) {
        int length = headLength < 0 ? SipParser.LIMIT : headLength;
        SipParser.Head head;
        try {
            head = SipParser.head(ByteBufUtil.getBytes(in, in.readerIndex(), length), 0, length);
        } catch (MalformedSipException fault) {
            receiver.malformed(fault, flow);
            giveUp(context, in);
            return;
        }
        if (headLength < 0) {
            receiver.malformed(head.tooLarge(), flow);
            giveUp(context, in);
        } else if (length + head.contentLength() > SipParser.LIMIT) {
            endOfMessage();
            in.skipBytes(length);
            toDiscard = head.contentLength();
            receiver.malformed(head.tooLarge(), flow);
        } else if (length + head.contentLength() > in.readableBytes()) {
            wholeLength = length + (int) head.contentLength();
        } else {
            endOfMessage();
            serve(head, ByteBufUtil.getBytes(in.skipBytes(length).readSlice((int) head.contentLength())));
        }
    }

    /** Where the next message starts is unknown. The close waits its turn behind a refusal that is on its way. */
    private void giveUp(ChannelHandlerContext context, ByteBuf in) {
        endOfMessage();
        in.skipBytes(in.readableBytes());
        toDiscard = Long.MAX_VALUE;
        context.executor().execute(context::close);
    }

    private void serve(SipParser.Head head, byte[] body) {
        try {
            SipMessage<?> message = head.withBody(body);
            meter.read(message);
            receiver.received(message, flow);
        } catch (MalformedSipException fault) {
            receiver.malformed(fault, flow);
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (!(cause instanceof IOException || cause.getCause() instanceof IOException)) {
            receiver.failed(cause);
        }
        context.close();
    }
}
