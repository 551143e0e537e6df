package javax.slee.profile;

import java.util.Collection;

/** Gives an SBB the profile tables. */
public interface ProfileFacility {
    String JNDI_NAME = "java:comp/env/slee/facilities/profile";

    ProfileTable getProfileTable(String profileTableName) throws UnrecognizedProfileTableNameException;

    ProfileTableActivity getProfileTableActivity(String profileTableName) throws UnrecognizedProfileTableNameException;

    Collection<?> getProfiles(String profileTableName) throws UnrecognizedProfileTableNameException;
}
