package org.mayday.ops.lab;

import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import java.io.IOException;
import java.net.InetAddress;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.mayday.ra.diameter.base.Avps;
import org.mayday.ra.diameter.base.BaseProtocol;
import org.mayday.ra.diameter.base.DiameterMessage;
import org.mayday.ra.diameter.base.Origin;
import org.mayday.ra.diameter.rx.Rx;

/** The lab PCRF's end of one connection. */
@SuppressWarnings("FutureReturnValueIgnored") // A write that fails shows as an answer that does not come.
final class RxServer extends SimpleChannelInboundHandler<DiameterMessage> {
    private final LabPcrf pcrf;
    private final Origin origin;
    private final Channel channel;
    private final Greeting greeting;
    private final Map<Long, CompletableFuture<Long>> pending = new ConcurrentHashMap<>();
    private final AtomicInteger hopByHop = new AtomicInteger();
    private volatile Origin client = new Origin("", "");

    RxServer(LabPcrf pcrf, Origin origin, Channel channel) {
        this.pcrf = pcrf;
        this.origin = origin;
        this.channel = channel;
        greeting = new Greeting(channel, origin);
    }

    /** Sends an RAR or ASR, and gives the Result-Code of its answer. */
    CompletableFuture<Long> send(int command, String sessionId, String summary, Consumer<Avps> content) {
        DiameterMessage request = DiameterMessage.sessionRequest(command, Rx.APPLICATION, sessionId, origin);
        content.accept(request.avps()
                .add(BaseProtocol.DESTINATION_REALM, client.realm())
                .add(BaseProtocol.DESTINATION_HOST, client.host())
                .add(BaseProtocol.AUTH_APPLICATION_ID, Rx.APPLICATION));
        request.setHopByHop(hopByHop.incrementAndGet());
        CompletableFuture<Long> result = new CompletableFuture<>();
        pending.put(request.hopByHop(), result);
        write(request, summary);
        return result;
    }

    @Override
    protected void channelRead0(ChannelHandlerContext context, DiameterMessage message) {
        if (pcrf.isFrozen()) {
            return;
        }
        if (!message.isRequest()) {
            answered(message);
            return;
        }
        switch (message.command()) {
            case BaseProtocol.CAPABILITIES_EXCHANGE -> exchangeCapabilities(message);
            case Rx.AA -> authorize(message);
            case BaseProtocol.SESSION_TERMINATION -> {
                pcrf.received(message);
                int result = pcrf.forget(message.sessionId()) ? BaseProtocol.SUCCESS : BaseProtocol.UNKNOWN_SESSION_ID;
                write(message.answer(origin, result), "STA " + result);
            }
            case BaseProtocol.DEVICE_WATCHDOG, BaseProtocol.DISCONNECT_PEER ->
                channel.writeAndFlush(message.answer(origin, BaseProtocol.SUCCESS));
            default -> channel.writeAndFlush(message.answer(origin, BaseProtocol.COMMAND_UNSUPPORTED));
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        pcrf.disconnected(this);
        pending.values().forEach(result -> result.completeExceptionally(new IOException("the connection ended")));
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable failure) {
        channel.close();
    }

    private void answered(DiameterMessage answer) {
        if (answer.command() == BaseProtocol.DEVICE_WATCHDOG) {
            greeting.answered(() -> pcrf.connected(this));
            return;
        }
        pcrf.passed(true, (answer.command() == BaseProtocol.RE_AUTH ? "RAA " : "ASA ") + answer.result());
        CompletableFuture<Long> result = pending.remove(answer.hopByHop());
        if (result != null) {
            result.complete(answer.result());
        }
    }

    private void exchangeCapabilities(DiameterMessage request) {
        channel.writeAndFlush(request.answer(origin, BaseProtocol.SUCCESS)
                .withCapabilities(InetAddress.getLoopbackAddress(), Rx.APPLICATION));
        greeting.begin();
    }

    private void authorize(DiameterMessage aar) {
        boolean unknown =
                aar.avps().has(Rx.RX_REQUEST_TYPE, 1) && !pcrf.sessions().contains(aar.sessionId());
        RxRequest request = pcrf.received(aar);
        client = originOf(aar);
        if (unknown) {
            write(aar.answer(origin, BaseProtocol.UNKNOWN_SESSION_ID), "AAA " + BaseProtocol.UNKNOWN_SESSION_ID);
            return;
        }
        IpCanSession known = request.ue().map(pcrf::handset).orElseGet(() -> new IpCanSession().detached());
        if (known.isSilent()) {
            return;
        }
        IpCanSession handset = pcrf.isOpen5gs() ? known.asOpen5gs(request) : known;
        DiameterMessage answer = handset.answer(aar, request, origin);
        if (answer.isSuccess()) {
            request.ue().ifPresent(ue -> pcrf.keep(request.sessionId(), ue));
        }
        write(answer, handset.summary(answer, request));
        if (answer.isSuccess() && request.asksLocation()) {
            handset.location()
                    .ifPresent(location -> send(
                            BaseProtocol.RE_AUTH,
                            request.sessionId(),
                            "RAR location",
                            avps -> avps.add(Rx.SPECIFIC_ACTION, Rx.ACCESS_NETWORK_INFO_REPORT)
                                    .add(Rx.USER_LOCATION_INFO, location)));
        }
    }

    /** Behind an agent it is not the peer's. */
    private static Origin originOf(DiameterMessage request) {
        return new Origin(
                request.avps().text(BaseProtocol.ORIGIN_HOST).orElse(""),
                request.avps().text(BaseProtocol.ORIGIN_REALM).orElse(""));
    }

    private void write(DiameterMessage message, String summary) {
        pcrf.passed(false, summary);
        channel.writeAndFlush(message);
    }
}
