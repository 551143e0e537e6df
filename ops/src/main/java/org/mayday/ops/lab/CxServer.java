package org.mayday.ops.lab;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.net.InetAddress;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.cx.Cx;

/** The lab HSS's end of one connection. */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails shows as an answer that does not come.
final class CxServer extends SimpleChannelInboundHandler<DiameterMessage> {
    private static final Origin ORIGIN = new Origin(LabHss.HOST, LabPcrf.REALM);

    private final LabHss hss;
    private final Channel channel;
    private final Greeting greeting;
    private final Map<Long, CompletableFuture<DiameterMessage>> pending = new ConcurrentHashMap<>();
    private final AtomicInteger hopByHop = new AtomicInteger();
    private volatile Origin client = new Origin("", "");

    CxServer(LabHss hss, Channel channel) {
        this.hss = hss;
        this.channel = channel;
        greeting = new Greeting(channel, ORIGIN);
    }

    /** Sends an RTR or a PPR, and gives its answer. */
    CompletableFuture<DiameterMessage> send(int command, String privateIdentity, Consumer<Avps> content) {
        int number = hopByHop.incrementAndGet();
        DiameterMessage request = Cx.complete(
                DiameterMessage.sessionRequest(command, Cx.APPLICATION, LabHss.HOST + ";0;" + number, ORIGIN));
        content.accept(request.avps()
                .add(BaseProtocol.DESTINATION_HOST, client.host())
                .add(BaseProtocol.DESTINATION_REALM, client.realm())
                .add(Cx.USER_NAME, privateIdentity));
        request.setHopByHop(number);
        CompletableFuture<DiameterMessage> answer = new CompletableFuture<>();
        pending.put(request.hopByHop(), answer);
        channel.writeAndFlush(request);
        return answer;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DiameterMessage message) {
        if (!message.isRequest()) {
            answered(message);
            return;
        }
        switch (message.command()) {
            case BaseProtocol.CAPABILITIES_EXCHANGE -> exchangeCapabilities(message);
            case Cx.USER_AUTHORIZATION, Cx.MULTIMEDIA_AUTH, Cx.SERVER_ASSIGNMENT -> serve(message);
            case BaseProtocol.DEVICE_WATCHDOG, BaseProtocol.DISCONNECT_PEER ->
                channel.writeAndFlush(message.answer(ORIGIN, BaseProtocol.SUCCESS));
            default -> channel.writeAndFlush(message.answer(ORIGIN, BaseProtocol.COMMAND_UNSUPPORTED));
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        channel.close();
    }

    private void serve(DiameterMessage message) {
        Optional<HssRequest> request = HssMessages.read(message);
        Optional<Open5gsCx> open5gs = hss.open5gs();
        if (open5gs.isPresent()) {
            channel.writeAndFlush(open5gs.get().answer(message, ORIGIN));
        } else if (message.command() == Cx.USER_AUTHORIZATION) {
            hss.authorise(message).ifPresent(code -> channel.writeAndFlush(Cx.refusal(message, ORIGIN, code)));
        } else if (request.isEmpty()) {
            channel.writeAndFlush(Cx.complete(message.answer(ORIGIN, Cx.UNABLE_TO_COMPLY)));
        } else {
            hss.answer(request.get())
                    .ifPresent(answer -> channel.writeAndFlush(HssMessages.write(answer, message, ORIGIN)));
        }
    }

    private void answered(DiameterMessage answer) {
        if (answer.command() == BaseProtocol.DEVICE_WATCHDOG) {
            greeting.answered(() -> hss.connected(this));
        } else {
            Optional.ofNullable(pending.remove(answer.hopByHop())).ifPresent(result -> result.complete(answer));
        }
    }

    private void exchangeCapabilities(DiameterMessage request) {
        Avps avps = request.avps();
        client = new Origin(
                avps.text(BaseProtocol.ORIGIN_HOST).orElse(""),
                avps.text(BaseProtocol.ORIGIN_REALM).orElse(""));
        channel.writeAndFlush(request.answer(ORIGIN, BaseProtocol.SUCCESS)
                .withCapabilities(InetAddress.getLoopbackAddress(), Cx.APPLICATION));
        greeting.begin();
    }
}
