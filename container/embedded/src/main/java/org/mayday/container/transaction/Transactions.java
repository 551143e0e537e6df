package org.mayday.container.transaction;

import javax.slee.TransactionRequiredLocalException;
import javax.slee.transaction.CommitListener;
import javax.slee.transaction.RollbackListener;
import javax.slee.transaction.SleeTransaction;
import javax.slee.transaction.SleeTransactionManager;
import javax.transaction.NotSupportedException;
import javax.transaction.RollbackException;
import javax.transaction.Status;
import javax.transaction.Transaction;
import org.jspecify.annotations.Nullable;

/** Binds transactions to threads. */
public final class Transactions implements SleeTransactionManager {
    @SuppressWarnings("ThreadLocalUsage") // Each container has its own transactions.
    private final ThreadLocal<@Nullable LocalTransaction> current = new ThreadLocal<>();

    /** Begins a transaction on a thread that is known to have none. */
    public LocalTransaction open() {
        LocalTransaction transaction = new LocalTransaction(this);
        current.set(transaction);
        return transaction;
    }

    public LocalTransaction required() {
        LocalTransaction transaction = current.get();
        if (transaction == null) {
            throw new TransactionRequiredLocalException("This thread has no transaction");
        }
        return transaction;
    }

    void ended(LocalTransaction transaction) {
        if (transaction.equals(current.get())) {
            current.set(null);
        }
    }

    @Override
    public SleeTransaction beginSleeTransaction() throws NotSupportedException {
        if (current.get() != null) {
            throw new NotSupportedException("This thread has a transaction already");
        }
        return open();
    }

    @Override
    public void begin() throws NotSupportedException {
        beginSleeTransaction();
    }

    @Override
    public void commit() throws RollbackException {
        active().commit();
    }

    @Override
    public void rollback() {
        active().rollback();
    }

    @Override
    public void setRollbackOnly() {
        active().setRollbackOnly();
    }

    @Override
    public int getStatus() {
        LocalTransaction transaction = current.get();
        return transaction == null ? Status.STATUS_NO_TRANSACTION : transaction.getStatus();
    }

    @Override
    public @Nullable LocalTransaction getTransaction() {
        return current.get();
    }

    @Override
    public @Nullable SleeTransaction getSleeTransaction() {
        return current.get();
    }

    @Override
    public SleeTransaction asSleeTransaction(Transaction transaction) {
        return (SleeTransaction) transaction;
    }

    @Override
    public @Nullable LocalTransaction suspend() {
        LocalTransaction transaction = current.get();
        current.set(null);
        return transaction;
    }

    @Override
    public void resume(@Nullable Transaction transaction) {
        if (current.get() != null) {
            throw new IllegalStateException("This thread has a transaction already");
        }
        current.set((LocalTransaction) transaction);
    }

    /** Transactions here never time out, so any limit is met. */
    @Override
    public void setTransactionTimeout(int seconds) {}

    @Override
    public void asyncCommit(CommitListener listener) {
        active().asyncCommit(listener);
    }

    @Override
    public void asyncRollback(RollbackListener listener) {
        active().asyncRollback(listener);
    }

    private LocalTransaction active() {
        LocalTransaction transaction = current.get();
        if (transaction == null) {
            throw new IllegalStateException("This thread has no transaction");
        }
        return transaction;
    }
}
