package javax.slee;

import java.io.Serializable;
import java.util.Objects;

/** The address that an event is fired to. */
public class Address implements Serializable {
    private static final long serialVersionUID = 1L;

    private final AddressPlan addressPlan;
    private final String addressString;

    public Address(AddressPlan addressPlan, String addressString) {
        this.addressPlan = Objects.requireNonNull(addressPlan, "addressPlan");
        this.addressString = Objects.requireNonNull(addressString, "addressString");
    }

    public AddressPlan getAddressPlan() {
        return addressPlan;
    }

    public String getAddressString() {
        return addressString;
    }

    @Override
    public boolean equals(Object other) {
        if (!(other instanceof Address)) {
            return false;
        }
        Address that = (Address) other;
        return addressPlan.equals(that.addressPlan) && addressString.equals(that.addressString);
    }

    @Override
    public int hashCode() {
        return addressString.hashCode();
    }

    @Override
    public String toString() {
        return addressPlan + ": " + addressString;
    }
}
