package org.mobicents.ha.javax.sip;

import gov.nist.javax.sip.EventScanner;
import gov.nist.javax.sip.EventWrapper;
import gov.nist.javax.sip.stack.MessageProcessor;
import java.util.Properties;
import javax.sip.PeerUnavailableException;

/** The stack that Restcomm's adaptor asks for by this name. Restcomm's own class belongs to JBoss 5 and its cluster. */
public final class SipStackImpl extends ClusteredSipStackImpl {
    public SipStackImpl(Properties properties) throws PeerUnavailableException {
        super(properties);
    }

    @Override
    public void stop() {
        EventScanner scanner = getEventScanner();
        super.stop();
        // Its thread sees that it was stopped only after one more event.
        scanner.addEvent(new EventWrapper(null, null));
    }

    @Override
    public void passivateDialog(HASipDialog dialog) {
        throw new UnsupportedOperationException("the stack keeps no dialogs");
    }

    @Override
    public MessageProcessor[] getStackMessageProcessors() {
        return getMessageProcessors();
    }
}
