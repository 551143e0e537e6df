package org.mayday.ra.sip;

import gov.nist.core.Host;
import gov.nist.javax.sip.address.AddressImpl;
import gov.nist.javax.sip.address.GenericURI;
import gov.nist.javax.sip.header.CSeq;
import gov.nist.javax.sip.header.CallID;
import gov.nist.javax.sip.header.Contact;
import gov.nist.javax.sip.header.From;
import gov.nist.javax.sip.header.MaxForwards;
import gov.nist.javax.sip.header.To;
import gov.nist.javax.sip.header.Via;
import gov.nist.javax.sip.message.SIPMessage;
import java.text.ParseException;
import javax.sip.InvalidArgumentException;
import org.mayday.ims.IpLiteral;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;

/**
 * What JAIN SIP is shown of a message: enough to match it to a transaction, and nothing that it could refuse. Its own
 * parser drops or rewrites header values that an emergency call must keep, so it never sees them.
 */
final class StackHeaders {
    private static final String PLACEHOLDER = "mayday";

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

    static GenericURI uri() throws ParseException {
        return new GenericURI("urn:" + PLACEHOLDER);
    }

    static void fill(SIPMessage shown, SipMessage<?> message, String branch, Flow flow) {
        try {
            AddressImpl address = new AddressImpl();
            address.setURI(uri());
            From from = new From();
            from.setAddress(address);
            To to = new To();
            to.setAddress(address);
            Contact contact = new Contact();
            contact.setAddress(address);
            MaxForwards maxForwards = new MaxForwards(SipRequest.INITIAL_HOPS);
            shown.setHeader(via(branch, flow));
            shown.setHeader(from);
            shown.setHeader(to);
            shown.setHeader(new CallID(PLACEHOLDER));
            shown.setHeader(new CSeq(1, method(message.method())));
            shown.setHeader(maxForwards);
            shown.setHeader(contact);
        } catch (ParseException | InvalidArgumentException e) {
            throw new IllegalStateException("JAIN SIP refused a fixed header", e);
        }
    }

    private static Via via(String branch, Flow flow) throws ParseException, InvalidArgumentException {
        Via via = new Via();
        via.setHost(new Host(PLACEHOLDER));
        via.setTransport("UDP");
        via.setBranch(branch);
        via.setReceived(IpLiteral.format(flow.remote().getAddress()));
        via.setParameter(Via.RPORT, Integer.toString(flow.remote().getPort()));
        return via;
    }
}
