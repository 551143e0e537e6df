package javax.slee.profile;

import javax.slee.Address;

/** A profile was added to a table. */
public interface ProfileAddedEvent {

    Object getAddedProfile();

    ProfileLocalObject getAddedProfileLocal();

    ProfileID getProfile();

    Address getProfileAddress();
}
