package org.mayday.sbb.pipeline;

import org.mayday.ims.sip.Received;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.records.type.LiveCalls;
import org.mayday.sbb.dialog.Hangups;
import org.mayday.sbb.proxy.Topology;
import org.mayday.sbb.proxy.TransactionLayer;

/** What the driver needs of the node. No method blocks. */
public interface Environment extends TransactionLayer {
    Topology topology();

    /** Whether a request comes from the node's own warm-up. */
    boolean isWarmUp(Received<SipRequest> request);

    /** What the calls of the warm-up see in place of {@link #topology}. */
    Topology warmUpTopology();

    CallLog records();

    LiveCalls liveCalls();

    Hangups hangups();

    /** Raises {@code mayday.internal}, and logs the cause. */
    void internalFault(String where, Throwable cause);

    void log(String line);

    /** For what a flood of requests could cause at will. */
    void logDetail(String line);
}
