package org.mayday.sbb.scscf.registration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mayday.ims.sip.HeaderName.CONTACT;
import static org.mayday.ims.sip.HeaderName.EXPIRES;
import static org.mayday.ims.sip.HeaderName.PATH;
import static org.mayday.ims.sip.HeaderName.SUPPORTED;
import static org.mayday.ims.sip.HeaderName.VIA;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mayday.ims.Role;
import org.mayday.ims.hss.HssAnswer;
import org.mayday.ims.hss.HssRequest;
import org.mayday.ims.hss.ServerAssignment;
import org.mayday.ims.sip.HostPort;
import org.mayday.ims.sip.Listener;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.profiles.model.Snapshot;
import org.mayday.sbb.CallSamples;
import org.mayday.sbb.MemoryStore;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.scscf.notification.Announcements;
import org.mayday.sbb.scscf.registrar.Change;
import org.mayday.sbb.scscf.registrar.Notice;
import org.mayday.sbb.scscf.registrar.Register;
import org.mayday.sbb.scscf.registrar.Registrar;

/** An S-CSCF without a container, on a clock that tests set, behind another vendor's P-CSCF. */
public abstract class RegistrarTestBase {
    public static final String K = "465b5ce8b199b49faa5f0a2ee238a6bc";
    public static final String OPC = "cd63cb71954a9f4e48a5994e37a02baf";
    public static final String PATH_VALUE = "<sip:flow@192.0.2.50:5060;lr;ob>";
    public static final String INSTANCE = ";+sip.instance=\"<urn:gsma:imei:35209900-176148-0>\"";
    public static final String NORMAL = "<sip:198.51.100.7:5070>" + INSTANCE;
    public static final String SOS = "<sip:198.51.100.7:5070;sos>" + INSTANCE;

    private static final InetSocketAddress ADDRESS =
            new InetSocketAddress(CallSamples.PCSCF.bound().getAddress(), 5064);
    private static final Listener SCSCF = new Listener(Role.SCSCF, ADDRESS, HostPort.of(ADDRESS));

    public final MemoryStore store = new MemoryStore();
    public final List<HssRequest> toHss = new ArrayList<>();
    public final List<Notice> notices = new ArrayList<>();
    public Snapshot tables = CallSamples.TABLES.withCsv("subscribers", """
            name,publicIds,barredIds,auth,password,k,opc,address,displayName,ccf,debug,applicationServers,referenceLocation
            usim@lab.example,sip:usim@lab.example,,aka,,%s,%s,,,,,,
            phone@lab.example,sip:phone@lab.example,,digest,secret,,,,,,,,
            line@lab.example,sip:line@lab.example,,nass,,,,port-3,,,,,port-3
            001@lab.example,sip:ada@lab.example tel:+15550100,sip:001@lab.example,giba,,,,198.51.100.7,Ada,ccf.lab.example,true,sip:192.0.2.60,
            out@lab.example,sip:out@lab.example,sip:out@lab.example,giba,,,,198.51.100.7,,,,,
            """.formatted(K, OPC));
    public long now = System.currentTimeMillis();
    public boolean hssIsAway;

    private long sequence;

    public Registrar registrar() {
        return new Registrar(
                new Topology(tables, List.of(CallSamples.PCSCF, CallSamples.ECSCF, SCSCF), uri -> false),
                store,
                CallSamples.SIGNER,
                now);
    }

    public void policy(String column, String value) {
        tables = tables.withCsv("scscf", "name," + column + "\ndefault," + value);
    }

    public static Received<SipRequest> fromPcscf(SipRequest request) {
        return new Received<>(request, CallSamples.flow(SCSCF, "192.0.2.50", 5060));
    }

    public SipRequest register(String user, String contact) {
        String identity = "<sip:" + user + "@lab.example>";
        return SipRequest.of("REGISTER", "sip:lab.example", identity + ";tag=1", identity, "call-" + user, ++sequence)
                .withTop(VIA, "SIP/2.0/UDP 10.0.0.7:5070;branch=z9hG4bKue;received=198.51.100.7")
                .withTop(VIA, "SIP/2.0/UDP 192.0.2.50:5060;branch=z9hG4bK" + sequence)
                .with(CONTACT, contact)
                .with(PATH, PATH_VALUE)
                .with(SUPPORTED, "path, gruu, outbound")
                .with(EXPIRES, 7200);
    }

    /** Ada registers her barred temporary identity, and is known by her address. */
    public SipResponse registerAda(String contact) {
        return serve(register("001", contact));
    }

    public SipResponse serve(SipRequest request) {
        RegistrationProcedure registration = new RegistrationProcedure(
                new Register(fromPcscf(request), registrar().topology()));
        List<Verdict> verdicts = new ArrayList<>();
        registration.begin(registrar()).carryOut(new RegistrationStep.Actions() {
            @Override
            public void ask(HssRequest question) {
                tell(question);
                HssAnswer answer = hssIsAway
                        ? HssAnswer.failure(HssAnswer.Result.AWAY, "away")
                        : registrar().tableHss().answer(question);
                registration.after(answer, registrar()).carryOut(this);
            }

            @Override
            public void tell(HssRequest question) {
                toHss.add(question);
            }

            @Override
            public void conclude(Verdict verdict) {
                verdicts.add(verdict);
            }
        });
        assertThat(verdicts).hasSize(1);
        announce(verdicts.get(0).changes(), request);
        return verdicts.get(0).response();
    }

    public void announce(List<Change> changes, @Nullable SipRequest cause) {
        Announcements announcements = new Announcements(changes, cause, registrar());
        toHss.addAll(announcements.forHss());
        notices.addAll(announcements.notices());
    }

    /** The requests with that method that the S-CSCF has sent on its own account. */
    public List<SipRequest> sent(String method) {
        return notices.stream()
                .map(notice -> notice.candidate().request())
                .filter(request -> request.is(method))
                .toList();
    }

    public List<Integer> assignmentTypes() {
        return toHss.stream()
                .filter(ServerAssignment.class::isInstance)
                .map(each -> ((ServerAssignment) each).type().code())
                .toList();
    }

    public static String contactParameter(SipResponse response, String name) {
        return response.address(CONTACT).orElseThrow().parameters().get(name).orElse("");
    }
}
