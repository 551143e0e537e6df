package org.mobicents.ha.javax.sip;

import gov.nist.javax.sip.EventScanner;
import gov.nist.javax.sip.EventWrapper;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.stack.MessageProcessor;
import gov.nist.javax.sip.stack.SIPTransaction;
import java.util.Locale;
import java.util.Properties;
import javax.sip.PeerUnavailableException;
import org.jspecify.annotations.Nullable;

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

    /** NIST's own compares a CANCEL with every transaction. The adaptor gives all of them a branch of RFC 3261. */
    @Override
    public @Nullable SIPTransaction findCancelTransaction(SIPRequest cancel, boolean isServer) {
        return findTransaction(cancel.getTopmostVia().getBranch().toLowerCase(Locale.ROOT), isServer);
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
