package javax.slee;

/** The life cycle of a service building block. */
public interface Sbb {

    void sbbActivate();

    void sbbCreate() throws CreateException;

    void sbbExceptionThrown(Exception exception, Object event, ActivityContextInterface aci);

    void sbbLoad();

    void sbbPassivate();

    void sbbPostCreate() throws CreateException;

    void sbbRemove();

    void sbbRolledBack(RolledBackContext context);

    void sbbStore();

    void setSbbContext(SbbContext context);

    void unsetSbbContext();
}
