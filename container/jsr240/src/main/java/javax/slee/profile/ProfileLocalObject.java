package javax.slee.profile;

/** A reference to a profile. */
public interface ProfileLocalObject {

    String getProfileName();

    ProfileTable getProfileTable();

    String getProfileTableName();

    boolean isIdentical(ProfileLocalObject obj);

    void remove();
}
