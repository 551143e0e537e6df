package org.mayday.ra.sip.stack;

import gov.nist.javax.sip.ListeningPointImpl;
import gov.nist.javax.sip.SipStackImpl;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TooManyListenersException;
import javax.sip.InvalidArgumentException;
import javax.sip.SipException;
import javax.sip.SipListener;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Listener;
import org.mayday.ra.sip.transport.Sockets;

/** Gives JAIN SIP a listening point for each of our sockets. Their events go through Restcomm's adaptor to the SBBs. */
public final class ListenerProcessors {
    private final Map<Listener, ListenerProcessor> processors = new HashMap<>();

    public ListenerProcessors(SipStackImpl stack, SipListener adaptor, Sockets sockets)
            throws SipException, InvalidArgumentException, TooManyListenersException {
        for (Listener listener : sockets.listeners()) {
            InetSocketAddress bound = listener.bound();
            ListeningPointImpl point = (ListeningPointImpl)
                    stack.createListeningPoint(bound.getAddress().getHostAddress(), bound.getPort(), "udp");
            if (point.getProvider() == null) {
                stack.createSipProvider(point).addSipListener(adaptor);
            }
            ListenerProcessor processor = (ListenerProcessor) point.getMessageProcessor();
            processor.serve(listener, sockets);
            processors.put(listener, processor);
        }
    }

    ListenerProcessor of(Flow flow) {
        return Objects.requireNonNull(processors.get(flow.listener()));
    }
}
