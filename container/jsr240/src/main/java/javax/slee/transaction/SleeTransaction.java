package javax.slee.transaction;

import javax.transaction.Transaction;

/** A transaction of the SLEE. */
public interface SleeTransaction extends Transaction {

    void asyncCommit(CommitListener listener);

    void asyncRollback(RollbackListener listener);
}
