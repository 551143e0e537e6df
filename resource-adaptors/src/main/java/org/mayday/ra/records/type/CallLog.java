package org.mayday.ra.records.type;

import java.net.InetAddress;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mayday.ims.ServiceUrn;

/**
 * The records of the emergency calls in progress, by the names of their dialogs. A call that leaves the node and comes
 * back, as through an EATF or an S-CSCF, makes two passes and one record.
 */
public interface CallLog {
    /** Begins a pass. An EATF that sends a request back may have given it another Call-ID. */
    void arrived(String dialog, CallRecord record, boolean fromEatf);

    /** The request goes to a hop that may send it to this node again. */
    void mayComeBack(String dialog);

    /** Notes how far a call has come. Returns its whole record, for the log, when it has just had its final response. */
    Optional<CallRecord> update(String dialog, UnaryOperator<CallRecord> change);

    /** Changes a record at any time. What changes after the final response is stored with the call's end. */
    void amend(String dialog, UnaryOperator<CallRecord> change);

    /** Records and counts a request that has its final response. */
    CallRecord conclude(CallRecord record);

    /** A request past the limit of its address is only counted, or a flood would displace the records. */
    void limited(ServiceUrn service, InetAddress source);

    /** The node has seen the call end. */
    void ended(String dialog, String cause);

    /** The node stops following a call that may go on. Its record is stored as it stands, and gets no end. */
    void forget(String dialog);

    /** Messages under this name, such as a relay session's, belong in the call's trace. */
    default void traceAlso(String dialog, String name) {}
}
