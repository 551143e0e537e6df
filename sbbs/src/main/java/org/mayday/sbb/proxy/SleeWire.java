package org.mayday.sbb.proxy;

import java.util.List;
import java.util.Optional;
import javax.sip.ClientTransaction;
import javax.slee.SbbContext;
import net.java.slee.resource.sip.SipActivityContextInterfaceFactory;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.sip.type.SipNodeActivityContextInterfaceFactory;
import org.mayday.sbb.Node;
import org.mayday.sbb.dialog.Relay;

/** The {@link Wire} of a proxy SBB: the SIP resource adaptor, with the SBB attached to each activity that it starts. */
final class SleeWire implements Wire {
    private final Node node;
    private final SbbContext sbb;
    private final SipActivityContextInterfaceFactory transactions;
    private final SipNodeActivityContextInterfaceFactory lookups;

    SleeWire(
            Node node,
            SbbContext sbb,
            SipActivityContextInterfaceFactory transactions,
            SipNodeActivityContextInterfaceFactory lookups) {
        this.node = node;
        this.sbb = sbb;
        this.transactions = transactions;
        this.lookups = lookups;
    }

    @Override
    public long now() {
        return Node.ticks();
    }

    @Override
    public Relay relay() {
        return node.relay();
    }

    @Override
    public Optional<List<Flow>> locate(Role role, Destination destination) {
        return node.sip().locate(role, destination);
    }

    @Override
    public void lookUp(Destination destination) {
        lookups.getActivityContextInterface(node.sip().lookUp(destination)).attach(sbb.getSbbLocalObject());
    }

    @Override
    public void request(SipRequest request, Flow flow, boolean tentative) {
        ClientTransaction transaction = node.sip().request(request, flow, tentative);
        transactions.getActivityContextInterface(transaction).attach(sbb.getSbbLocalObject());
    }

    @Override
    public void requestAndForget(SipRequest request, Flow flow) {
        node.sip().requestAndForget(request, flow);
    }

    @Override
    public void send(SipRequest request, Flow flow) {
        node.sip().send(request, flow);
    }

    @Override
    public void stopRepeating(String branch) {
        node.sip().stopRepeating(branch);
    }

    @Override
    public void terminate(String branch) {
        node.sip().terminate(branch);
    }
}
