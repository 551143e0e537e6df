package org.mayday.ra.sip.stack;

import gov.nist.core.HostPort;
import gov.nist.javax.sip.stack.MessageChannel;
import gov.nist.javax.sip.stack.MessageProcessor;
import gov.nist.javax.sip.stack.MessageProcessorFactory;
import gov.nist.javax.sip.stack.SIPTransactionStack;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.mayday.ims.Initializer;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.SipParser;
import org.mayday.ims.sip.Transport;
import org.mayday.ra.sip.transport.Sockets;

/** Stands for a {@link Listener} inside JAIN SIP. It opens no socket: those belong to {@link Sockets}. */
public final class ListenerProcessor extends MessageProcessor {
    private Listener listener;
    private Sockets sockets;

    private ListenerProcessor(SIPTransactionStack stack, InetAddress address, int port, String transport) {
        super(address, port, transport, stack);
    }

    @Initializer
    void serve(Listener served, Sockets through) {
        listener = served;
        sockets = through;
    }

    /** A server transaction asks for this to answer over UDP. */
    @Override
    public MessageChannel createMessageChannel(InetAddress host, int port) {
        return new FlowChannel(this, sockets, new Flow(Transport.UDP, listener, new InetSocketAddress(host, port)));
    }

    @Override
    public MessageChannel createMessageChannel(HostPort target) throws IOException {
        return createMessageChannel(target.getInetAddress(), target.getPort());
    }

    @Override
    public SIPTransactionStack getSIPStack() {
        return sipStack;
    }

    @Override
    public void start() {}

    @Override
    public void stop() {}

    @Override
    public int getDefaultTargetPort() {
        return Transport.UDP.defaultPort();
    }

    @Override
    public boolean isSecure() {
        return false;
    }

    @Override
    public int getMaximumMessageSize() {
        return SipParser.LIMIT;
    }

    @Override
    public boolean inUse() {
        return false;
    }

    /** Named in {@code sipra.properties}. */
    public static final class Factory implements MessageProcessorFactory {
        @Override
        public MessageProcessor createMessageProcessor(
                SIPTransactionStack stack, InetAddress address, int port, String transport) {
            return new ListenerProcessor(stack, address, port, transport);
        }
    }
}
