package org.mayday.ra.sip.stack;

import gov.nist.javax.sip.SipStackImpl;
import gov.nist.javax.sip.message.SIPMessage;
import gov.nist.javax.sip.stack.MessageChannel;
import gov.nist.javax.sip.stack.MessageProcessor;
import gov.nist.javax.sip.stack.RawMessageChannel;
import gov.nist.javax.sip.stack.SIPTransactionStack;
import java.net.InetAddress;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.MalformedSipException;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.Transport;
import org.mayday.ra.sip.transport.SendListener;
import org.mayday.ra.sip.transport.Sockets;

/** Stands for a {@link Flow} inside JAIN SIP: what a transaction sends goes out on it. */
class FlowChannel extends MessageChannel implements RawMessageChannel {
    private final Sockets sockets;
    private final Flow flow;

    private volatile Runnable clock = () -> {};

    FlowChannel(MessageProcessor processor, Sockets sockets, Flow flow) {
        this.messageProcessor = processor;
        this.sockets = sockets;
        this.flow = flow;
    }

    /** Work that starts the transaction's clock, so that {@link #release} can ring it. */
    void starting(SipStackImpl stack, Runnable work) {
        ((WheelTimer) stack.getTimer()).whileStarting(work, started -> clock = started);
    }

    /** The stack would hold a terminated transaction for up to T1, and those were most of what the collector copied. */
    void release() {
        clock.run();
    }

    void write(byte[] octets) {
        sockets.send(callIdOf(octets), octets, flow, SendListener.UNWATCHED);
    }

    /** The stack repeats a failure from its octets alone. */
    private static String callIdOf(byte[] octets) {
        try {
            return SipParser.datagram(octets, octets.length).callId();
        } catch (MalformedSipException unreadable) {
            return "";
        }
    }

    @Override
    public void sendMessage(SIPMessage message) {
        write(message.encodeAsBytes(getTransport()));
    }

    @Override
    public void sendMessage(SIPMessage message, InetAddress address, int port) {
        sendMessage(message);
    }

    @Override
    protected void sendMessage(byte[] octets, InetAddress address, int port, boolean reconnect) {
        write(octets);
    }

    @Override
    public void processMessage(SIPMessage message) {
        throw new UnsupportedOperationException("messages between the node's roles use the sockets");
    }

    /** No real transport, or the stack would hand a message for another of the node's listeners over by itself. */
    @Override
    protected String getPeerProtocol() {
        return "flow";
    }

    @Override
    public void close() {}

    @Override
    public SIPTransactionStack getSIPStack() {
        return messageProcessor.getSIPStack();
    }

    @Override
    public String getTransport() {
        return flow.transport().name();
    }

    @Override
    public boolean isReliable() {
        return flow.transport().isReliable();
    }

    @Override
    public boolean isSecure() {
        return flow.transport() == Transport.TLS;
    }

    @Override
    public String getPeerAddress() {
        return getPeerInetAddress().getHostAddress();
    }

    @Override
    protected InetAddress getPeerInetAddress() {
        return flow.remote().getAddress();
    }

    @Override
    public int getPeerPort() {
        return flow.remote().getPort();
    }

    @Override
    public int getPeerPacketSourcePort() {
        return getPeerPort();
    }

    @Override
    public InetAddress getPeerPacketSourceAddress() {
        return getPeerInetAddress();
    }

    @Override
    public String getKey() {
        return flow.toString();
    }

    @Override
    public String getViaHost() {
        return getHost();
    }

    @Override
    public int getViaPort() {
        return getPort();
    }
}
