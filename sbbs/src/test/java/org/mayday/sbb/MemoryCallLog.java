package org.mayday.sbb;

import java.net.InetAddress;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mayday.ims.ServiceUrn;
import org.mayday.ims.sip.SipRequest;
import org.mayday.ra.records.type.CallLog;
import org.mayday.ra.records.type.CallOutcome;
import org.mayday.ra.records.type.CallRecord;
import org.mayday.ra.records.type.LiveCalls;

/** The record of one call, and whether the node counts it as live. */
public final class MemoryCallLog implements CallLog, LiveCalls {
    public CallRecord record;
    public String endCause;
    public boolean live;

    @Override
    public void arrived(String dialog, CallRecord first, boolean fromEatf) {
        record = first;
    }

    @Override
    public void mayComeBack(String dialog) {}

    @Override
    public Optional<CallRecord> update(String dialog, UnaryOperator<CallRecord> change) {
        if (record.outcome() == CallOutcome.TRYING) {
            amend(dialog, change);
        }
        return Optional.empty();
    }

    @Override
    public void amend(String dialog, UnaryOperator<CallRecord> change) {
        record = change.apply(record);
    }

    @Override
    public CallRecord conclude(CallRecord whole) {
        record = whole;
        return whole;
    }

    @Override
    public void limited(ServiceUrn service, InetAddress source) {}

    @Override
    public void ended(String dialog, String cause) {
        endCause = cause;
    }

    @Override
    public void forget(String dialog) {}

    @Override
    public void began(String dialog, SipRequest invite, boolean atEcscf) {
        live = true;
    }

    @Override
    public void ended(String dialog) {
        live = false;
    }
}
