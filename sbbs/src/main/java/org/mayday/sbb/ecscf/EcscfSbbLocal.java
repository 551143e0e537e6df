package org.mayday.sbb.ecscf;

import java.util.Optional;
import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ims.sip.SipResponse;
import org.mayday.ra.records.type.Arrival;
import org.mayday.sbb.dialog.Dialog;
import org.mayday.sbb.dialog.Direction;
import org.mayday.sbb.dialog.Returning;
import org.mayday.sbb.proxy.ProxyClient;
import org.mayday.sbb.proxy.ProxySbbLocal;
import org.mayday.sbb.proxy.Report;

/** The E-CSCF as the P-CSCF of the same node uses it: inside the container, on the P-CSCF's own proxy. */
public interface EcscfSbbLocal extends ProxyClient {
    /**
     * Finds the PSAP for a request. The proxy reports to the P-CSCF, which shows each report to {@link #consider}.
     *
     * @param arrival when the request came, and how its caller is known, for the record
     */
    void route(Received<SipRequest> request, Dialog dialog, ProxySbbLocal proxy, Arrival arrival);

    Optional<Report> consider(ProxySbbLocal proxy, Report report);

    SipRequest passRequest(SipRequest request, Dialog dialog, Direction direction);

    SipResponse passResponse(Returning returning);

    void callEnded(String cause);
}
