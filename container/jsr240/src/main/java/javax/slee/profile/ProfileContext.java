package javax.slee.profile;

import javax.slee.facilities.Tracer;

/** A profile object's access to its profile and to the SLEE. */
public interface ProfileContext {

    ProfileLocalObject getProfileLocalObject();

    String getProfileName();

    ProfileTable getProfileTable();

    ProfileTable getProfileTable(String profileTableName) throws UnrecognizedProfileTableNameException;

    String getProfileTableName();

    boolean getRollbackOnly();

    Tracer getTracer(String tracerName);

    void setRollbackOnly();
}
