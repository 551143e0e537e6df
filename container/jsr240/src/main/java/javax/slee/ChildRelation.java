package javax.slee;

import java.util.Collection;

/** The children that an SBB entity has of one SBB. */
public interface ChildRelation extends Collection<Object> {

    SbbLocalObject create() throws CreateException;
}
