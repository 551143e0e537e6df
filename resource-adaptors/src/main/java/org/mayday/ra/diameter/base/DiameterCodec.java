package org.mayday.ra.diameter.base;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageCodec;
import java.io.IOException;
import java.util.List;

/** Cuts a TCP stream into Diameter messages. */
public final class DiameterCodec extends ByteToMessageCodec<DiameterMessage> {
    private static final int VERSION = 1;
    private static final int HEADER_OCTETS = 20;
    private static final int MAX_OCTETS = 1 << 20;

    public DiameterCodec() {
        super(DiameterMessage.class);
    }

    @Override
    protected void encode(ChannelHandlerContext context, DiameterMessage message, ByteBuf out) {
        out.writeBytes(message.encode());
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) throws IOException {
        if (in.readableBytes() < Integer.BYTES) {
            return;
        }
        int length = in.getUnsignedMedium(in.readerIndex() + 1);
        if (in.getByte(in.readerIndex()) != VERSION || length < HEADER_OCTETS || length > MAX_OCTETS) {
            in.skipBytes(in.readableBytes());
            throw new IOException("what it sent is not a Diameter message of at most 1 MiB");
        }
        if (in.readableBytes() >= length) {
            out.add(DiameterMessage.decode(ByteBufUtil.getBytes(in.readSlice(length))));
        }
    }
}
