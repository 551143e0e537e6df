package org.mayday.sbb;

import static org.mayday.ims.sip.HeaderName.CSEQ;
import static org.mayday.ims.sip.HeaderName.RECORD_ROUTE;
import static org.mayday.ims.sip.HeaderName.ROUTE;
import static org.mayday.ims.sip.HeaderName.TO;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.slee.facilities.Tracer;
import org.mayday.ims.Role;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.Flow;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipMessage;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.profiles.model.Snapshot;
import org.mayday.ra.config.type.ConfigProvider;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.records.type.LiveCalls;
import org.mayday.ra.records.type.RecordsProvider;
import org.mayday.ra.sip.type.SipNode;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Hangups;
import org.mayday.sbb.ecscf.EcscfSteps;
import org.mayday.sbb.ecscf.location.LocationLookups;
import org.mayday.sbb.ecscf.media.RelayAccess;
import org.mayday.sbb.pcscf.PcscfSteps;
import org.mayday.sbb.pcscf.policy.PcrfAnswer;
import org.mayday.sbb.pcscf.policy.PolicySession;
import org.mayday.sbb.pcscf.policy.RxQuery;
import org.mayday.sbb.pipeline.CallEvents;
import org.mayday.sbb.pipeline.CallState;
import org.mayday.sbb.pipeline.Environment;
import org.mayday.sbb.pipeline.Pipelines;
import org.mayday.sbb.pipeline.RoleSteps;
import org.mayday.sbb.proxy.FakeTransactionLayer;
import org.mayday.sbb.proxy.Topology;
import org.mayday.settings.NodeSettings;

/** One call through the steps of the P-CSCF and its own E-CSCF, without a container, on a clock that the test sets. */
public final class SimulatedCall extends FakeTransactionLayer implements Environment, PolicySession, LocationLookups {
    public final MemoryStore store = new MemoryStore();
    public final MemoryCallLog log = new MemoryCallLog();
    /** The steps that have raised the alarm. */
    public final List<String> faults = new ArrayList<>();

    /** With these, the call is one of the warm-up. */
    public Snapshot warmUpTables;

    public final List<String> down = new ArrayList<>();
    public final FakeMediaRelay mediaRelay = new FakeMediaRelay();
    public Snapshot tables;
    public boolean hasPcrf;
    public RoleSteps steps;
    public CallState state = CallState.NONE;

    public SimulatedCall(Snapshot tables) {
        this.tables = tables;
        NodeResources node = new NodeResources(this::adaptor, idle(Tracer.class));
        steps = new PcscfSteps(
                node, this, new EcscfSteps(node, this, new RelayAccess(mediaRelay, exchange -> {}, node.records())));
    }

    private Object adaptor(String name) {
        return switch (name) {
            case "resources/sip/node" -> idle(SipNode.class);
            case "resources/config/provider" -> idle(ConfigProvider.class);
            case "resources/records/provider" -> idle(RecordsProvider.class);
            default -> store;
        };
    }

    /** An adaptor that agrees to everything and does nothing. */
    private static <T> T idle(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    Class<?> result = method.getReturnType();
                    if (result == NodeSettings.class) {
                        return NodeSettings.of(Map.of("held.url", "https://lis.example/"));
                    }
                    return result.isInterface() ? idle(result) : result == boolean.class ? true : null;
                }));
    }

    public SimulatedCall drive(Consumer<CallEvents> event) {
        state = CallEvents.after(state, event, new Pipelines(steps), this);
        return this;
    }

    public SimulatedCall dial(SipRequest invite) {
        return drive(call -> call.initialRequest(CallSamples.fromHandset(invite), Dialog.begunBy(invite, Role.PCSCF)));
    }

    /** Lets the clock pass each deadline up to that time. */
    public SimulatedCall at(long millis) {
        while (state.nextDeadline() <= millis) {
            now = Math.max(now, state.nextDeadline());
            drive(CallEvents::wake);
        }
        now = millis;
        return this;
    }

    /** The requests of that method that have left the node. */
    public List<SipRequest> sent(String method) {
        return requests.stream()
                .map(Received::message)
                .filter(request -> request.is(method))
                .toList();
    }

    public SipRequest last(String method) {
        List<SipRequest> all = sent(method);
        return all.get(all.size() - 1);
    }

    public SipResponse lastResponse() {
        return responses.get(responses.size() - 1);
    }

    public SimulatedCall answer(SipRequest request, Status status) {
        return answer(request, CallSamples.answer(request, status));
    }

    public SimulatedCall answer(SipRequest request, SipResponse response) {
        Flow flow = requests.stream()
                .filter(each -> each.message() == request)
                .findFirst()
                .orElseThrow()
                .flow();
        return drive(call -> call.response(new Received<>(response, flow)));
    }

    /** The caller's request in the dialog of a response. */
    public SimulatedCall inDialog(String method, long sequence, SipResponse response) {
        return inDialog(method, sequence, response, UnaryOperator.identity());
    }

    public SimulatedCall inDialog(
            String method, long sequence, SipResponse response, UnaryOperator<SipRequest> change) {
        List<String> routes = response.values(RECORD_ROUTE);
        Collections.reverse(routes);
        SipRequest request = change.apply(CallSamples.request(method, "sip:desk@192.0.2.99"))
                .with(VIA, "SIP/2.0/UDP 198.51.100.7:5070;branch=z9hG4bK" + method + sequence)
                .with(TO, response.header(TO).orElseThrow())
                .with(CSEQ, sequence + " " + method)
                .withAll(ROUTE, routes);
        return drive(call -> call.requestInDialog(
                CallSamples.fromHandset(request), relay().route(request).orElseThrow(), false));
    }

    @Override
    public Topology topology() {
        return CallSamples.topology(tables, down.toArray(String[]::new));
    }

    @Override
    public boolean isWarmUp(Received<SipRequest> request) {
        return warmUpTables != null;
    }

    @Override
    public Topology warmUpTopology() {
        return Topology.forWarmUp(
                warmUpTables, topology().own(Role.PCSCF).stream().toList());
    }

    @Override
    public CallLog records() {
        return log;
    }

    @Override
    public LiveCalls liveCalls() {
        return log;
    }

    @Override
    public Hangups hangups() {
        return new Hangups(store);
    }

    @Override
    public void internalFault(String where, Throwable cause) {
        faults.add(where + ": " + cause);
    }

    @Override
    public void log(String line) {}

    @Override
    public void logDetail(String line) {}

    @Override
    public boolean ask(RxQuery query) {
        return hasPcrf;
    }

    @Override
    public Optional<PcrfAnswer> stopWaiting() {
        return Optional.of(PcrfAnswer.NOT_CONNECTED);
    }

    @Override
    public void observe(SipMessage<?> message, boolean fromHandset) {}

    @Override
    public void close() {
        if (hasPcrf) {
            events.add("STR");
        }
    }

    @Override
    public void closeStored(String dialog) {
        events.add("stored STR");
    }

    @Override
    public void dereference(URI location, int waitMillis) {
        events.add("HELD " + location);
    }

    @Override
    public void findService(List<URI> servers, ServiceUrn service, PidfLo location, int waitMillis) {
        events.add("LoST " + servers);
    }
}
