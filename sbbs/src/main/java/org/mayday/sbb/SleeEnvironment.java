package org.mayday.sbb;

import java.util.List;
import java.util.Optional;
import javax.sip.ClientTransaction;
import javax.slee.SbbContext;
import net.java.slee.resource.sip.SipActivityContextInterfaceFactory;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.records.type.LiveCalls;
import org.mayday.ra.sip.type.SipNode;
import org.mayday.ra.sip.type.SipNodeActivityContextInterfaceFactory;
import org.mayday.sbb.dialog.Hangups;
import org.mayday.sbb.dialog.Relay;
import org.mayday.sbb.pipeline.Environment;
import org.mayday.sbb.proxy.Topology;

/** The node's adaptors as one SBB's proxy and driver use them. The SBB is attached to each activity that they start. */
final class SleeEnvironment implements Environment {
    private final NodeResources node;
    private final SipNode sip;
    private final SbbContext sbb;
    private final SipActivityContextInterfaceFactory transactions;
    private final SipNodeActivityContextInterfaceFactory lookups;

    SleeEnvironment(NodeResources node, SbbContext sbb) {
        this.node = node;
        this.sbb = sbb;
        sip = node.sip();
        transactions = node.lookUp("sip/transactions", SipActivityContextInterfaceFactory.class);
        lookups = node.lookUp("sip/lookups", SipNodeActivityContextInterfaceFactory.class);
    }

    @Override
    public long now() {
        return NodeResources.ticks();
    }

    @Override
    public Relay relay() {
        return new Relay(node.signer());
    }

    @Override
    public Optional<List<Flow>> locate(Role role, Destination destination) {
        return sip.locate(role, destination);
    }

    @Override
    public void lookUp(Destination destination) {
        lookups.getActivityContextInterface(sip.lookUp(destination)).attach(sbb.getSbbLocalObject());
    }

    @Override
    public void redeliverOnceLocated(Received<SipRequest> request, Destination destination) {
        sip.redeliverOnceLocated(request, destination);
    }

    @Override
    public void request(SipRequest request, Flow flow, boolean tentative) {
        ClientTransaction transaction = sip.request(request, flow, tentative);
        transactions.getActivityContextInterface(transaction).attach(sbb.getSbbLocalObject());
    }

    @Override
    public void requestAndForget(SipRequest request, Flow flow) {
        sip.requestAndForget(request, flow);
    }

    @Override
    public void send(SipMessage<?> message, Flow flow) {
        sip.send(message, flow);
    }

    @Override
    public void respond(Received<SipRequest> request, SipResponse response) {
        sip.respond(request, response);
    }

    @Override
    public void stopRepeating(String branch) {
        sip.stopRepeating(branch);
    }

    @Override
    public void terminate(String branch) {
        sip.terminate(branch);
    }

    @Override
    public void closeIfSilent(Flow flow, long millis) {
        sip.closeIfSilent(flow, millis);
    }

    @Override
    public Topology topology() {
        return node.topology();
    }

    @Override
    public boolean isWarmUp(Received<SipRequest> request) {
        return sip.isWarmUp(request);
    }

    @Override
    public Topology warmUpTopology() {
        return Topology.forWarmUp(sip.warmUpTables(), sip.listeners());
    }

    @Override
    public CallLog records() {
        return node.records().callLog();
    }

    @Override
    public LiveCalls liveCalls() {
        return node.records().liveCalls();
    }

    @Override
    public Hangups hangups() {
        return new Hangups(node.store());
    }

    @Override
    public void internalFault(String where, Throwable cause) {
        node.records().internalFault(where, cause);
    }

    @Override
    public void log(String line) {
        node.log(line);
    }

    @Override
    public void logDetail(String line) {
        node.logDetail(line);
    }
}
