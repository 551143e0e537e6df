package javax.slee.transaction;

import javax.transaction.NotSupportedException;
import javax.transaction.SystemException;
import javax.transaction.Transaction;
import javax.transaction.TransactionManager;

/** Lets a resource adaptor begin and end transactions. */
public interface SleeTransactionManager extends TransactionManager {

    SleeTransaction asSleeTransaction(Transaction tx) throws SystemException;

    void asyncCommit(CommitListener listener);

    void asyncRollback(RollbackListener listener);

    SleeTransaction beginSleeTransaction() throws NotSupportedException, SystemException;

    SleeTransaction getSleeTransaction() throws SystemException;
}
