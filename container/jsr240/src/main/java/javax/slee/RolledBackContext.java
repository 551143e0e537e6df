package javax.slee;

/** What an SBB was doing when its transaction was rolled back. */
public interface RolledBackContext {

    ActivityContextInterface getActivityContextInterface();

    Object getEvent();

    boolean isRemoveRolledBack();
}
