package javax.slee.transaction;

import javax.transaction.SystemException;

/** Learns the outcome of an asynchronous rollback. */
public interface RollbackListener {

    void rolledBack();

    void systemException(SystemException se);
}
