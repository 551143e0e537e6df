package javax.slee.profile;

import javax.slee.InvalidStateException;
import javax.slee.management.ManagementException;

/** Edits one profile over JMX. */
public interface ProfileMBean {
    String BASE_OBJECT_NAME = "javax.slee.profile:type=Profile";
    String PROFILE_TABLE_NAME_KEY = "profileTableName";
    String PROFILE_NAME_KEY = "profileName";

    void closeProfile() throws InvalidStateException, ManagementException;

    void commitProfile() throws InvalidStateException, ProfileVerificationException, ManagementException;

    void editProfile() throws ManagementException;

    boolean isProfileDirty() throws ManagementException;

    boolean isProfileWriteable() throws ManagementException;

    void restoreProfile() throws InvalidStateException, ManagementException;
}
