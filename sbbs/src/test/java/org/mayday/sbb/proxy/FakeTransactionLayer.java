package org.mayday.sbb.proxy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Transport;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.dialog.Relay;

/** A wire with a clock of its own, that notes what is sent. Names other than {@link #resolved} are not yet known. */
public class FakeTransactionLayer implements TransactionLayer {
    public final List<String> events = new ArrayList<>();
    /** Every request that has left, with or without a transaction. */
    public final List<Received<SipRequest>> requests = new ArrayList<>();

    public final List<SipResponse> responses = new ArrayList<>();
    public final Map<String, List<Flow>> resolved = new HashMap<>();
    public long now;

    @Override
    public long now() {
        return now;
    }

    @Override
    public Relay relay() {
        return new Relay(CallSamples.SIGNER);
    }

    @Override
    public Optional<List<Flow>> locate(Role role, Destination destination) {
        HostPort target = destination.hostPort();
        Listener own = role == Role.PCSCF ? CallSamples.PCSCF : CallSamples.ECSCF;
        return target.address().isPresent()
                ? Optional.of(List.of(CallSamples.flow(own, target.host(), target.portOr(5060))))
                : Optional.ofNullable(resolved.get(target.host()));
    }

    @Override
    public void lookUp(Destination destination) {
        events.add("DNS " + destination);
    }

    @Override
    public void redeliverOnceLocated(Received<SipRequest> request, Destination destination) {
        lookUp(destination);
    }

    @Override
    public void request(SipRequest request, Flow flow, boolean tentative) {
        send(request, flow);
    }

    @Override
    public void requestAndForget(SipRequest request, Flow flow) {
        send(request, flow);
    }

    @Override
    public void send(SipMessage<?> message, Flow flow) {
        if (message instanceof SipRequest request) {
            requests.add(new Received<>(request, flow));
            events.add(request.method() + " " + flow.remote().getHostString()
                    + (flow.transport() == Transport.TCP ? " TCP" : ""));
        } else {
            responses.add((SipResponse) message);
        }
    }

    @Override
    public void respond(Received<SipRequest> request, SipResponse response) {
        responses.add(response);
    }

    @Override
    public void stopRepeating(String branch) {}

    @Override
    public void terminate(String branch) {
        events.add("forget");
    }

    @Override
    public void closeIfSilent(Flow flow, long millis) {
        events.add("close " + flow);
    }
}
