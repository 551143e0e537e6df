package javax.slee.profile;

import javax.slee.CreateException;

/** The life cycle of a profile's abstract class. */
public interface Profile {

    void profileActivate();

    void profileInitialize();

    void profileLoad();

    void profilePassivate();

    void profilePostCreate() throws CreateException;

    void profileRemove();

    void profileStore();

    void profileVerify() throws ProfileVerificationException;

    void setProfileContext(ProfileContext context);

    void unsetProfileContext();
}
