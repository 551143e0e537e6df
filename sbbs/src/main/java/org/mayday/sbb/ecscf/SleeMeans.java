package org.mayday.sbb.ecscf;

import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.location.PidfLo;
import org.mayday.ims.sip.Status;
import org.mayday.ra.location.type.LocationService;
import org.mayday.ra.location.type.Lookup;
import org.mayday.sbb.proxy.ProxySbbLocal;
import org.mayday.sbb.proxy.Search;

/** Carries out a call's steps with its proxy SBB and the location resource adaptor. */
final class SleeMeans implements Step.Means {
    private final ProxySbbLocal proxy;
    private final LocationService locations;
    private final Consumer<Lookup> attach;

    SleeMeans(ProxySbbLocal proxy, LocationService locations, Consumer<Lookup> attach) {
        this.proxy = proxy;
        this.locations = locations;
        this.attach = attach;
    }

    @Override
    public void search(Search search) {
        proxy.forward(search);
    }

    @Override
    public void refuse(Status status, String reason) {
        proxy.abort(status, reason);
    }

    @Override
    public void dereference(URI location, int waitMillis) {
        attach.accept(locations.dereference(location, waitMillis));
    }

    @Override
    public void findService(List<URI> servers, ServiceUrn service, PidfLo location, int waitMillis) {
        attach.accept(locations.findService(servers, service, location, waitMillis));
    }
}
