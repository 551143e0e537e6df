package org.mayday.sbb.scscf;

import java.util.Optional;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import javax.slee.SbbContext;
import org.mayday.ims.Initializer;
import org.mayday.ims.Role;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ims.sip.Status;
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.ra.diameter.cx.type.PushProfile;
import org.mayday.ra.diameter.cx.type.RegistrationTermination;
import org.mayday.sbb.RoleSbb;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Returning;
import org.mayday.sbb.proxy.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;
import org.mayday.sbb.proxy.Search;

/** The S-CSCF (TS 24.229 5.4): the registrar, and the proxy between its users. */
public abstract class ScscfSbb extends RoleSbb {
    private CxProvider cx;

    public abstract ChildRelation getRegistrars();

    public abstract ChildRelation getAnnouncers();

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        cx = node().lookUp("cx/provider", CxProvider.class);
    }

    @Override
    protected Role role() {
        return Role.SCSCF;
    }

    @Override
    protected void serviceStarted() {
        if (node().topology().runs(role())) {
            announcer().watchExpiries();
        }
    }

    @Override
    protected void initialRequest(Received<SipRequest> received, Dialog dialog, ActivityContextInterface aci) {
        Registrar registrar = Registrar.of(node());
        SipRequest request = received.message();
        if (!registrar.topology().trusts(received)) {
            refuse(received, Status.FORBIDDEN, "the sender is not among the trusted peers");
        } else if (request.is("REGISTER")) {
            create(getRegistrars(), RegistrarSbbLocal.class).register(received, aci);
        } else if (RegEventNotifier.isFor(request)) {
            RegEventNotifier notifier = new RegEventNotifier(registrar);
            node().sip().respond(received, notifier.subscribe(received, Routing.isOriginating(request)));
            announcer().send(notifier.notices());
        } else {
            route(received, new Routing(request, dialog, registrar, cx.hasHss()).decide(), dialog, aci);
        }
    }

    private void route(
            Received<SipRequest> received, Routing.Decision decision, Dialog dialog, ActivityContextInterface aci) {
        Optional<Search> search = decision.search();
        if (search.isPresent()) {
            logDetail("The S-CSCF sends " + received.message().startLine() + " " + decision.reason());
            accept(received, dialog, aci).forward(search.get());
        } else {
            refuse(received, decision.status(), decision.reason());
        }
    }

    /** The refreshes of subscriptions to the reg event package. */
    @Override
    protected boolean ownDialogRequest(Received<SipRequest> received) {
        if (!RegEventNotifier.isFor(received.message())) {
            return false;
        }
        RegEventNotifier notifier = new RegEventNotifier(Registrar.of(node()));
        Optional<SipResponse> response = notifier.refresh(received.message());
        if (response.isPresent()) {
            node().sip().respond(received, response.get());
            announcer().send(notifier.notices());
        }
        return response.isPresent();
    }

    public void onRegistrationTermination(RegistrationTermination command, ActivityContextInterface aci) {
        log("The HSS ends the registration of " + command.privateIdentity());
        announcer().announce(HssCommands.terminate(command, Registrar.of(node())), null);
    }

    public void onPushProfile(PushProfile command, ActivityContextInterface aci) {
        announcer().announce(HssCommands.push(command, Registrar.of(node())), null);
    }

    /** RFC 5626 11.5: a failed flow concerns the registrar alone. */
    @Override
    public Optional<Report> consider(ProxySbbLocal proxy, Report report) {
        SipResponse response = report.response();
        return Optional.of(
                response.is(Status.FLOW_FAILED)
                        ? report.with(response.withStatus(Status.TEMPORARILY_UNAVAILABLE))
                        : report);
    }

    @Override
    public SipRequest passRequest(SipRequest request, Dialog dialog, Direction direction) {
        return request;
    }

    @Override
    public SipResponse passResponse(Returning returning) {
        return returning.response();
    }

    /** The S-CSCF holds nothing for a call. */
    @Override
    public void callEnded(String cause) {}

    private AnnouncerSbbLocal announcer() {
        return create(getAnnouncers(), AnnouncerSbbLocal.class);
    }
}
