package org.mayday.sbb.proxy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Destination;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.Transport;
import org.mayday.sbb.Samples;
import org.mayday.sbb.dialog.Relay;

/** A wire with a clock of its own, that notes what is sent. Names other than {@link #resolved} are not yet known. */
final class FakeWire implements Wire {
    final List<String> events = new ArrayList<>();
    final List<Received<SipRequest>> requests = new ArrayList<>();
    final Map<String, List<Flow>> resolved = new HashMap<>();
    long now;

    @Override
    public long now() {
        return now;
    }

    @Override
    public Relay relay() {
        return new Relay(Samples.SIGNER);
    }

    @Override
    public Optional<List<Flow>> locate(Role role, Destination destination) {
        String host = destination.hostPort().host();
        boolean numeric = destination.hostPort().address().isPresent();
        return numeric
                ? Optional.of(List.of(Samples.flow(Samples.ECSCF, host, 5060)))
                : Optional.ofNullable(resolved.get(host));
    }

    @Override
    public void lookUp(Destination destination) {
        events.add("DNS " + destination);
    }

    @Override
    public void request(SipRequest request, Flow flow, boolean tentative) {
        requests.add(new Received<>(request, flow));
        send(request, flow);
    }

    @Override
    public void requestAndForget(SipRequest request, Flow flow) {
        send(request, flow);
    }

    @Override
    public void send(SipRequest request, Flow flow) {
        events.add(request.method() + " " + flow.remote().getHostString()
                + (flow.transport() == Transport.TCP ? " TCP" : ""));
    }

    @Override
    public void stopRepeating(String branch) {}

    @Override
    public void terminate(String branch) {
        events.add("forget");
    }
}
