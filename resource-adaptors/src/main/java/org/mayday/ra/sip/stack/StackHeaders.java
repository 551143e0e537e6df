package org.mayday.ra.sip.stack;

import gov.nist.core.Host;
import gov.nist.javax.sip.address.AddressImpl;
import gov.nist.javax.sip.address.GenericURI;
import gov.nist.javax.sip.header.AddressParametersHeader;
import gov.nist.javax.sip.header.CallID;
import gov.nist.javax.sip.header.Contact;
import gov.nist.javax.sip.header.From;
import gov.nist.javax.sip.header.MaxForwards;
import gov.nist.javax.sip.header.To;
import gov.nist.javax.sip.header.Via;
import java.net.URI;
import java.text.ParseException;
import java.util.Locale;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;

/**
 * What JAIN SIP is shown of a message: enough to match it to a transaction, and nothing that it could refuse. Its own
 * parser drops or rewrites header values that an emergency call must keep, so it never sees them. All messages share
 * the placeholders, which the stack only reads.
 */
final class StackHeaders {
    private static final String PLACEHOLDER = "mayday";

    static final GenericURI URI = uri();
    static final From FROM = addressed(new From());
    static final To TO = addressed(new To());
    static final Contact CONTACT = addressed(new Contact());
    static final CallID CALL_ID = new CallID(PLACEHOLDER);
    static final MaxForwards MAX_FORWARDS = new MaxForwards();

    private static final Host HOST = new Host(PLACEHOLDER);

    private StackHeaders() {}

    /** The stack has rules for SUBSCRIBE, NOTIFY and others that are meant for user agents, not for a proxy. */
    static String method(String method) {
        switch (method) {
            case "INVITE":
            case "ACK":
            case "CANCEL":
            case "REGISTER":
                return method;
            default:
                return "EXTENSION";
        }
    }

    /** The stack keys a transaction by the branch alone, so two peers that chose the same one would collide. */
    static String serverBranch(SipRequest request) {
        return org.mayday.ims.sip.Via.MAGIC_COOKIE + request.transactionKey();
    }

    /** The stack's key for a transaction. It would change the case by the rules of the JVM's language. */
    static String transactionId(String branch, String method) {
        String id = branch.toLowerCase(Locale.ROOT);
        return method.equals("CANCEL") ? id + ":cancel" : id;
    }

    static Via via(String branch) {
        try {
            Via via = new Via();
            via.setHost(HOST);
            via.setTransport("UDP");
            via.setBranch(branch);
            return via;
        } catch (ParseException e) {
            throw refused(e);
        }
    }

    /** The stack reads here where a response goes. */
    static void noteSource(Via via, Flow flow) {
        try {
            via.setReceived(IpLiteral.format(flow.remote().getAddress()));
            via.setParameter(Via.RPORT, Integer.toString(flow.remote().getPort()));
        } catch (ParseException e) {
            throw refused(e);
        }
    }

    private static GenericURI uri() {
        try {
            return new GenericURI("urn:" + PLACEHOLDER);
        } catch (ParseException e) {
            throw refused(e);
        }
    }

    private static <H extends AddressParametersHeader> H addressed(H header) {
        AddressImpl address = new AddressImpl();
        address.setURI(URI);
        header.setAddress(address);
        return header;
    }

    private static IllegalStateException refused(ParseException cause) {
        return new IllegalStateException("JAIN SIP refused a fixed header", cause);
    }
}
