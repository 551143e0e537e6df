package javax.slee.management;

import java.util.Collection;
import javax.management.ObjectName;
import javax.slee.InvalidArgumentException;
import javax.slee.profile.ProfileAlreadyExistsException;
import javax.slee.profile.ProfileSpecificationID;
import javax.slee.profile.ProfileTableAlreadyExistsException;
import javax.slee.profile.UnrecognizedProfileNameException;
import javax.slee.profile.UnrecognizedProfileSpecificationException;
import javax.slee.profile.UnrecognizedProfileTableNameException;

/** Creates and finds profile tables and profiles over JMX. */
public interface ProfileProvisioningMBean {
    String OBJECT_NAME = "javax.slee.management:name=ProfileProvisioning";

    ObjectName createProfile(String profileTableName, String newProfileName)
            throws UnrecognizedProfileTableNameException, InvalidArgumentException, ProfileAlreadyExistsException,
                    ManagementException;

    void createProfileTable(ProfileSpecificationID id, String newProfileTableName)
            throws UnrecognizedProfileSpecificationException, InvalidArgumentException,
                    ProfileTableAlreadyExistsException, ManagementException;

    ObjectName getProfile(String profileTableName, String profileName)
            throws UnrecognizedProfileTableNameException, UnrecognizedProfileNameException, ManagementException;

    ProfileSpecificationID getProfileSpecification(String profileTableName)
            throws UnrecognizedProfileTableNameException, ManagementException;

    Collection<?> getProfileTables() throws ManagementException;

    Collection<?> getProfileTables(ProfileSpecificationID id)
            throws UnrecognizedProfileSpecificationException, ManagementException;

    Collection<?> getProfiles(String profileTableName)
            throws UnrecognizedProfileTableNameException, ManagementException;

    void removeProfile(String profileTableName, String profileName)
            throws UnrecognizedProfileTableNameException, UnrecognizedProfileNameException, ManagementException;

    void removeProfileTable(String profileTableName) throws UnrecognizedProfileTableNameException, ManagementException;
}
