package org.mayday.ra.sip;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipParser;

/** Cuts a stream into messages (RFC 3261 18.3) and answers its keep-alives (RFC 5626 4.4.1). */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
final class SipFramer extends ByteToMessageDecoder {
    private static final byte[] PONG = {'\r', '\n'};

    /** Timer F: by then the sender of half a message has given up, and its octets are only a burden. */
    private static final long PATIENCE_SECONDS = 32;

    private final Flow flow;
    private final Receiver receiver;
    private SipParser.@Nullable Head head;
    private int searched;
    private int lineEnds;
    private long toDiscard;
    private @Nullable Future<?> deadline;

    SipFramer(Flow flow, Receiver receiver) {
        this.flow = flow;
        this.receiver = receiver;
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> unused) {
        if (toDiscard > 0) {
            int skipped = (int) Math.min(toDiscard, in.readableBytes());
            in.skipBytes(skipped);
            toDiscard -= skipped;
        } else if (head == null && searched == 0 && isLineEnd(in.getByte(in.readerIndex()))) {
            keepAlive(context, in.readByte());
        } else {
            lineEnds = 0;
            readHead(context, in);
            readBody(in);
        }
    }

    @Override
    public void channelReadComplete(ChannelHandlerContext context) throws Exception {
        boolean midMessage = head != null || searched > 0;
        if (midMessage && deadline == null) {
            deadline = context.executor().schedule(() -> context.close(), PATIENCE_SECONDS, TimeUnit.SECONDS);
        }
        super.channelReadComplete(context);
    }

    private void endOfMessage() {
        head = null;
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

    private void keepAlive(ChannelHandlerContext context, byte octet) {
        if (octet == '\n' && ++lineEnds == 2) {
            lineEnds = 0;
            if (context.channel().isWritable()) {
                context.writeAndFlush(Unpooled.wrappedBuffer(PONG));
            }
        }
    }

    private void readHead(ChannelHandlerContext context, ByteBuf in) {
        if (head != null) {
            return;
        }
        int available = Math.min(in.readableBytes(), SipParser.LIMIT);
        int from = Math.max(0, searched - 2);
        byte[] fresh = ByteBufUtil.getBytes(in, in.readerIndex() + from, available - from);
        int end = SipParser.endOfHead(fresh, 0, fresh.length);
        searched = end < 0 ? available : 0;
        if (end < 0 && available < SipParser.LIMIT) {
            return;
        }
        int length = end < 0 ? available : from + end;
        try {
            SipParser.Head read = SipParser.head(ByteBufUtil.getBytes(in.readSlice(length)), 0, length);
            if (end < 0 || length + read.contentLength() > SipParser.LIMIT) {
                endOfMessage();
                toDiscard = read.contentLength();
                receiver.malformed(read.tooLarge(), flow);
            } else {
                head = read;
            }
        } catch (MalformedSipException fault) {
            receiver.malformed(fault, flow);
            giveUp(context);
        }
        if (end < 0) {
            giveUp(context);
        }
    }

    /** Where the next message starts is unknown. The close waits its turn behind a refusal that is on its way. */
    private void giveUp(ChannelHandlerContext context) {
        toDiscard = Long.MAX_VALUE;
        context.executor().execute(context::close);
    }

    private void readBody(ByteBuf in) {
        SipParser.Head complete = head;
        if (complete == null || in.readableBytes() < complete.contentLength()) {
            return;
        }
        endOfMessage();
        try {
            receiver.received(
                    complete.withBody(ByteBufUtil.getBytes(in.readSlice((int) complete.contentLength()))), flow);
        } catch (MalformedSipException fault) {
            receiver.malformed(fault, flow);
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        context.close();
    }
}
