package org.mayday.container.resource;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.NotImplemented;
import org.mobicents.slee.resource.cluster.FaultTolerantResourceAdaptorContext;
import org.mobicents.slee.resource.cluster.FaultTolerantTimer;
import org.mobicents.slee.resource.cluster.MemberAddress;
import org.mobicents.slee.resource.cluster.ReplicatedData;
import org.mobicents.slee.resource.cluster.ReplicatedDataWithFailover;

/** Tells a resource adaptor written for Restcomm's clusters that it runs alone. */
final class SingleMemberCluster<K extends Serializable, V extends Serializable>
        implements FaultTolerantResourceAdaptorContext<K, V> {
    @Override
    public boolean isLocal() {
        return true;
    }

    @Override
    public boolean isSingleMember() {
        return true;
    }

    @Override
    public boolean isHeadMember() {
        return true;
    }

    @Override
    public @Nullable MemberAddress getLocalAddress() {
        return null;
    }

    @Override
    public MemberAddress[] getMembers() {
        return new MemberAddress[0];
    }

    @Override
    public ReplicatedData<K, V> getReplicateData(boolean removalCallback) {
        throw new NotImplemented("replicated data");
    }

    @Override
    public ReplicatedDataWithFailover<K, V> getReplicatedDataWithFailover(boolean removalCallback) {
        throw new NotImplemented("replicated data");
    }

    @Override
    public FaultTolerantTimer getFaultTolerantTimer() {
        throw new NotImplemented("fault-tolerant timers");
    }
}
