package org.mayday.sbb.ecscf;

import java.net.URI;
import java.util.List;
import javax.slee.ActivityContextInterface;
import javax.slee.ChildRelation;
import javax.slee.SbbContext;
import org.mayday.ims.Initializer;
import org.mayday.ims.Role;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.location.type.HeldAnswer;
import org.mayday.ra.location.type.LocationActivityContextInterfaceFactory;
import org.mayday.ra.location.type.LocationService;
import org.mayday.ra.location.type.LostAnswer;
import org.mayday.ra.media.type.MediaActivityContextInterfaceFactory;
import org.mayday.ra.media.type.MediaRelay;
import org.mayday.ra.media.type.RelayedSdp;
import org.mayday.sbb.RoleSbb;
import org.mayday.sbb.callback.Callback;
import org.mayday.sbb.ecscf.events.DialogNotifier;
import org.mayday.sbb.ecscf.location.LocationLookups;
import org.mayday.sbb.ecscf.media.RelayAccess;
import org.mayday.sbb.ecscf.trunk.TrunkSbbLocal;
import org.mayday.sbb.pipeline.RoleSteps;
import org.mayday.sbb.probe.ProbeSbbLocal;

/** The root SBB of the E-CSCF's service. The P-CSCF's extends it, since it runs the node's own E-CSCF too. */
public abstract class EcscfSbb extends RoleSbb implements LocationLookups {
    private LocationService locations;
    private LocationActivityContextInterfaceFactory lookups;
    private RelayAccess relay;

    public abstract ChildRelation getProbes();

    public abstract ChildRelation getTrunks();

    @Override
    @Initializer
    public void setSbbContext(SbbContext context) {
        super.setSbbContext(context);
        locations = node().lookUp("location/provider", LocationService.class);
        lookups = node().lookUp("location/lookups", LocationActivityContextInterfaceFactory.class);
        MediaActivityContextInterfaceFactory exchanges =
                node().lookUp("media/exchanges", MediaActivityContextInterfaceFactory.class);
        relay = new RelayAccess(
                node().lookUp("media/provider", MediaRelay.class),
                exchange -> exchanges.getActivityContextInterface(exchange).attach(self()),
                node().records());
    }

    @Override
    protected Role role() {
        return Role.ECSCF;
    }

    @Override
    protected Role servingRole(Received<SipRequest> request) {
        return Callback.roleFor(request, node());
    }

    @Override
    protected RoleSteps steps() {
        return ecscfSteps();
    }

    protected EcscfSteps ecscfSteps() {
        return new EcscfSteps(node(), this, relay);
    }

    @Override
    protected boolean serveOutsideCalls(Received<SipRequest> request, ActivityContextInterface aci) {
        return new DialogNotifier(node()).serve(request, environment().topology());
    }

    @Override
    protected void serviceStarted() {
        create(getProbes(), ProbeSbbLocal.class).start(role());
        if (role() == Role.ECSCF) {
            create(getTrunks(), TrunkSbbLocal.class).start();
        }
    }

    @Override
    public void dereference(URI location, int waitMillis) {
        lookups.getActivityContextInterface(locations.dereference(location, waitMillis))
                .attach(self());
    }

    @Override
    public void findService(List<URI> servers, ServiceUrn service, PidfLo location, int waitMillis) {
        lookups.getActivityContextInterface(locations.findService(servers, service, location, waitMillis))
                .attach(self());
    }

    public void onHeldAnswer(HeldAnswer answer, ActivityContextInterface aci) {
        drive(call -> call.resume(answer));
    }

    public void onLostAnswer(LostAnswer answer, ActivityContextInterface aci) {
        drive(call -> call.resume(answer));
    }

    public void onRelayedSdp(RelayedSdp result, ActivityContextInterface aci) {
        drive(call -> call.resume(result));
    }
}
