package javax.slee.profile;

import java.io.Serializable;
import java.util.Objects;
import javax.slee.Address;
import javax.slee.AddressPlan;

/** Names a profile by its table and its own name. */
public class ProfileID implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String profileTableName;
    private final String profileName;

    public ProfileID(String profileTableName, String profileName) {
        this.profileTableName = Objects.requireNonNull(profileTableName, "profileTableName");
        this.profileName = Objects.requireNonNull(profileName, "profileName");
    }

    public final String getProfileTableName() {
        return profileTableName;
    }

    public final String getProfileName() {
        return profileName;
    }

    public Address toAddress() {
        return new Address(AddressPlan.SLEE_PROFILE, toString());
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof ProfileID)) {
            return false;
        }
        ProfileID that = (ProfileID) other;
        return profileTableName.equals(that.profileTableName) && profileName.equals(that.profileName);
    }

    @Override
    public int hashCode() {
        return Objects.hash(profileTableName, profileName);
    }

    @Override
    public String toString() {
        return profileTableName + "/" + profileName;
    }
}
