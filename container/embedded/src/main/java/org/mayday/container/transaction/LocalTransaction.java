package org.mayday.container.transaction;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.slee.transaction.CommitListener;
import javax.slee.transaction.RollbackListener;
import javax.slee.transaction.SleeTransaction;
import javax.transaction.RollbackException;
import javax.transaction.Status;
import javax.transaction.Synchronization;
import javax.transaction.xa.XAResource;
import org.jspecify.annotations.Nullable;
import org.mayday.container.descriptor.NotImplemented;

/** A transaction over memory, which is undone step by step, and at most one durable store. */
public final class LocalTransaction implements SleeTransaction {
    /** Changes that are kept aside until the commit. */
    public interface Participant {
        void commit() throws SQLException;
    }

    private final Transactions manager;
    private final List<Runnable> undo = new ArrayList<>();
    private final List<Runnable> afterCommit = new ArrayList<>();
    private @Nullable Participant participant;
    private int status = Status.STATUS_ACTIVE;

    LocalTransaction(Transactions manager) {
        this.manager = manager;
    }

    public void onRollback(Runnable step) {
        undo.add(step);
    }

    public void afterCommit(Runnable step) {
        afterCommit.add(step);
    }

    public <P extends Participant> P participant(Class<P> type, Supplier<P> first) {
        if (participant == null) {
            participant = first.get();
        }
        return type.cast(participant);
    }

    public boolean isRollbackOnly() {
        return status == Status.STATUS_MARKED_ROLLBACK;
    }

    @Override
    public void commit() throws RollbackException {
        if (isRollbackOnly()) {
            rollback();
            throw new RollbackException("The transaction was marked for rollback");
        }
        requireOpen();
        try {
            if (participant != null) {
                participant.commit();
            }
        } catch (SQLException | RuntimeException e) {
            rollback();
            RollbackException failure = new RollbackException(e.getMessage());
            failure.initCause(e);
            throw failure;
        }
        end(Status.STATUS_COMMITTED);
        afterCommit.forEach(Runnable::run);
    }

    @Override
    public void rollback() {
        requireOpen();
        end(Status.STATUS_ROLLEDBACK);
        for (int i = undo.size() - 1; i >= 0; i--) {
            undo.get(i).run();
        }
    }

    @Override
    public void setRollbackOnly() {
        requireOpen();
        status = Status.STATUS_MARKED_ROLLBACK;
    }

    @Override
    public int getStatus() {
        return status;
    }

    private void requireOpen() {
        if (status != Status.STATUS_ACTIVE && !isRollbackOnly()) {
            throw new IllegalStateException("The transaction is over");
        }
    }

    private void end(int outcome) {
        status = outcome;
        participant = null;
        manager.ended(this);
    }

    @Override
    public void registerSynchronization(Synchronization synchronization) {
        throw new NotImplemented("registerSynchronization");
    }

    @Override
    public boolean enlistResource(XAResource resource) {
        throw new NotImplemented("enlistResource");
    }

    @Override
    public boolean delistResource(XAResource resource, int flag) {
        throw new NotImplemented("delistResource");
    }

    @Override
    public void asyncCommit(CommitListener listener) {
        throw new NotImplemented("asyncCommit");
    }

    @Override
    public void asyncRollback(RollbackListener listener) {
        throw new NotImplemented("asyncRollback");
    }
}
