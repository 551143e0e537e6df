package javax.slee.profile;

import javax.slee.Address;

/** A profile was removed from a table. */
public interface ProfileRemovedEvent {

    ProfileID getProfile();

    Address getProfileAddress();

    Object getRemovedProfile();

    ProfileLocalObject getRemovedProfileLocal();
}
