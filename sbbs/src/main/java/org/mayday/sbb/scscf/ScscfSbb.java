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
import org.mayday.ra.diameter.cx.type.CxProvider;
import org.mayday.ra.diameter.cx.type.PushProfile;
import org.mayday.ra.diameter.cx.type.RegistrationTermination;
import org.mayday.sbb.RoleSbb;
import org.mayday.sbb.callback.Callback;
import org.mayday.sbb.pipeline.RoleSteps;
import org.mayday.sbb.scscf.notification.AnnouncerSbbLocal;
import org.mayday.sbb.scscf.notification.HssCommands;
import org.mayday.sbb.scscf.notification.RegEventNotifier;
import org.mayday.sbb.scscf.registrar.Registrar;
import org.mayday.sbb.scscf.registration.RegistrarSbbLocal;
import org.mayday.sbb.scscf.routing.UserRouting;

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
    protected Role servingRole(Received<SipRequest> request) {
        return Callback.roleFor(request, node());
    }

    @Override
    protected RoleSteps steps() {
        return new ScscfSteps(node(), cx);
    }

    @Override
    protected boolean serveOutsideCalls(Received<SipRequest> received, ActivityContextInterface aci) {
        SipRequest request = received.message();
        if (!request.isInDialog() && !node().topology().trusts(received)) {
            return false;
        }
        if (request.is("REGISTER") && !request.isInDialog()) {
            create(getRegistrars(), RegistrarSbbLocal.class).register(received, aci);
            return true;
        }
        return RegEventNotifier.isFor(request) && serveSubscription(received);
    }

    /** The reg event package (RFC 3680). False for the refresh of a subscription that is not known. */
    private boolean serveSubscription(Received<SipRequest> received) {
        SipRequest request = received.message();
        RegEventNotifier notifier = new RegEventNotifier(Registrar.of(node()));
        Optional<SipResponse> response = request.isInDialog()
                ? notifier.refresh(request)
                : Optional.of(notifier.subscribe(received, UserRouting.isOriginating(request)));
        if (response.isPresent()) {
            node().sip().respond(received, response.get());
            announcer().send(notifier.notices());
        }
        return response.isPresent();
    }

    public void onRegistrationTermination(RegistrationTermination command, ActivityContextInterface aci) {
        node().log("The HSS ends the registration of " + command.privateIdentity());
        announcer().announce(HssCommands.terminate(command, Registrar.of(node())), null);
    }

    public void onPushProfile(PushProfile command, ActivityContextInterface aci) {
        announcer().announce(HssCommands.push(command, Registrar.of(node())), null);
    }

    private AnnouncerSbbLocal announcer() {
        return create(getAnnouncers(), AnnouncerSbbLocal.class);
    }
}
