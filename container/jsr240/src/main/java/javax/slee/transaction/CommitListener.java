package javax.slee.transaction;

import javax.transaction.HeuristicMixedException;
import javax.transaction.HeuristicRollbackException;
import javax.transaction.RollbackException;
import javax.transaction.SystemException;

/** Learns the outcome of an asynchronous commit. */
public interface CommitListener {

    void committed();

    void heuristicMixed(HeuristicMixedException hme);

    void heuristicRollback(HeuristicRollbackException hrbe);

    void rolledBack(RollbackException rbe);

    void systemException(SystemException se);
}
