package javax.slee.profile;

import javax.slee.Address;

/** A profile was changed. */
public interface ProfileUpdatedEvent {

    Object getAfterUpdateProfile();

    ProfileLocalObject getAfterUpdateProfileLocal();

    Object getBeforeUpdateProfile();

    ProfileLocalObject getBeforeUpdateProfileLocal();

    ProfileID getProfile();

    Address getProfileAddress();
}
